package org.taktline.product;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What scripts rely on: a product's commands and options, and the fields of what it writes. */
final class CommandFacts {
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z-]+)  ");

  /** The start of an option's entry in the help: its names, and what stands for its value. */
  private static final Pattern OPTION =
      Pattern.compile("(?m)^ {2,6}(-[\\w-]+(?:, -[\\w-]+)*)(?: (\\S+))?(?: {2}|$)");

  /** Lines so small that the fields of their results do not depend on the search. */
  private static final Path SAMPLES = Build.PRODUCT_TESTS.resolve("samples");

  private CommandFacts() {}

  static List<String> of(Product product, Path scratch) throws IOException {
    List<String> facts = new ArrayList<>();
    for (String command : commands(product.run("--help").expect(0).out())) {
      facts.add("command " + command);
      // The start script opens the workbench, whatever follows.
      if (!command.equals("workbench")) {
        facts.addAll(options(command, product.run(command, "--help").expect(0).out()));
      }
    }
    facts.addAll(fields("solvers", product.run("solvers", "--json").expect(0).out()));
    Command.Result broken =
        product
            .command("evaluate", "chain.csv", "--balance", "broken.csv", "--cycle", 10, "--json")
            .in(SAMPLES)
            .run();
    facts.addAll(fields("broken", broken.expect(1).out()));
    product.run("batch", SAMPLES.resolve("jobs.csv"), "--out", scratch, "--threads", 1).expect(2);
    for (Path result : Build.files(scratch, "[!.]*.json")) {
      String job = result.getFileName().toString().replace(".json", "");
      facts.addAll(fields(job, Files.readString(result)));
    }
    String header = Files.readAllLines(scratch.resolve("summary.csv")).get(0);
    Stream.of(header.replace("\uFEFF", "").split(","))
        .forEach(column -> facts.add("summary " + column));
    return facts;
  }

  static List<String> commands(String help) {
    return COMMAND.matcher(help).results().map(found -> found.group(1)).toList();
  }

  static List<String> options(String command, String help) {
    List<String> facts = new ArrayList<>();
    for (MatchResult entry : OPTION.matcher(help).results().toList()) {
      String value = entry.group(2);
      for (String name : entry.group(1).split(", ")) {
        String option = "option " + command + " " + name;
        facts.add(option + (value == null ? " is a flag" : " takes a value"));
        if (value != null && value.matches("[a-z|-]+")) {
          Stream.of(value.split("\\|")).forEach(choice -> facts.add(option + " may be " + choice));
        }
      }
    }
    return facts;
  }

  /** The path and type of every value. */
  static List<String> fields(String sample, String json) throws IOException {
    List<String> facts = new ArrayList<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue()) {
          String path = parser.getParsingContext().pathAsPointer().toString();
          facts.add(
              "json " + sample + " " + path.replaceAll("/\\d+(?=/|$)", "/*") + " " + type(token));
        }
      }
    }
    return facts;
  }

  private static String type(JsonToken token) {
    if (token.isNumeric()) {
      return "number";
    }
    return token.isBoolean() ? "boolean" : token == JsonToken.VALUE_NULL ? "null" : "string";
  }
}
