package org.taktline.cli.internal.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.taktline.io.support.Words;

/** Writes the results as JUnit XML, so that a CI server shows each line as a test. */
final class JunitReport {
  private JunitReport() {}

  static void write(String title, List<Result> results, Set<Failure> failOn, OutputStream out)
      throws IOException {
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "taktline." + legal(title));
      xml.writeAttribute("tests", String.valueOf(results.size()));
      xml.writeAttribute(
          "failures",
          String.valueOf(
              results.stream().filter(result -> Failure.of(result, failOn).isPresent()).count()));
      xml.writeAttribute(
          "errors", String.valueOf(results.stream().filter(result -> !result.ran()).count()));
      xml.writeAttribute("skipped", "0");
      xml.writeAttribute(
          "time",
          Words.plain(
              results.stream().map(JunitReport::seconds).reduce(BigDecimal.ZERO, BigDecimal::add)));
      for (Result result : results) {
        xml.writeCharacters("\n  ");
        writeCase(xml, title, result, Failure.of(result, failOn));
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static void writeCase(
      XMLStreamWriter xml, String title, Result result, Optional<String> failure)
      throws XMLStreamException {
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", "taktline." + legal(title));
    xml.writeAttribute("name", legal(result.get("name")));
    xml.writeAttribute("time", Words.plain(seconds(result)));
    if (!result.ran() || failure.isPresent()) {
      xml.writeStartElement(result.ran() ? "failure" : "error");
      xml.writeAttribute("type", result.status());
      xml.writeAttribute(
          "message", legal(failure.orElse(result.get("message").lines().findFirst().orElse(""))));
      xml.writeCharacters(legal(result.get("message")));
      xml.writeEndElement();
    }
    xml.writeStartElement("system-out");
    xml.writeCharacters(legal(result.get("file") + ": " + result.brief()));
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private static BigDecimal seconds(Result result) {
    return result.number("seconds").orElse(BigDecimal.ZERO);
  }

  /** XML has no way to spell these characters, and the writer does not check for them. */
  private static String legal(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t]]", " ");
  }
}
