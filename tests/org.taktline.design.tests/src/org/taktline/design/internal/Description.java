package org.taktline.design.internal;

import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.ecore.EClassifier;
import org.taktline.model.balance.BalancePackage;
import org.taktline.model.line.LinePackage;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** An .odesign read as plain XML, because Sirius's own metamodel is not in the target platform. */
final class Description {
  private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\[name='([^']+)'\\]|\\.(\\d+))?");

  private final Element root;

  Description(String xml) throws Exception {
    root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)))
            .getDocumentElement();
  }

  Element root() {
    return root;
  }

  /** The element that a reference such as {@code //@a[name='x']/@b.0} leads to. */
  Optional<Element> resolve(String reference) {
    Optional<Element> found = Optional.of(root).filter(any -> reference.startsWith("//"));
    for (String step : reference.substring(2).split("/")) {
      found = found.flatMap(parent -> follow(parent, step));
    }
    return found;
  }

  /** The class that a name such as {@code line::Task} stands for. */
  static Optional<EClassifier> type(String name) {
    return Stream.of(LinePackage.eINSTANCE, BalancePackage.eINSTANCE)
        .flatMap(metamodel -> metamodel.getEClassifiers().stream())
        .filter(type -> name.equals(type.getEPackage().getName() + "::" + type.getName()))
        .findAny();
  }

  /** The elements under one that have the tag; * stands for any. */
  static List<Element> descendants(Element element, String tag) {
    NodeList nodes = element.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  /** The element and those around it, from the inside out. */
  static Stream<Element> upwards(Node node) {
    return Stream.iterate(node, Element.class::isInstance, Node::getParentNode)
        .map(Element.class::cast);
  }

  private static Optional<Element> follow(Element parent, String step) {
    Matcher parts = STEP.matcher(step);
    if (!parts.matches()) {
      return Optional.empty();
    }
    return descendants(parent, parts.group(1)).stream()
        .filter(child -> child.getParentNode() == parent)
        .filter(
            child -> parts.group(2) == null || parts.group(2).equals(child.getAttribute("name")))
        .skip(parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)))
        .findFirst();
  }
}
