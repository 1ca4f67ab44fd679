package org.taktline.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;

/** A plug-in that a test writes, and compiles against the product with the JDK's tools. */
final class PluginJar {
  private final Path folder;
  private final List<String> sources = new ArrayList<>();

  /** Begins a plug-in in a new folder. */
  PluginJar(Path folder, String manifest) throws IOException {
    this.folder = folder;
    Files.createDirectories(folder.resolve("content"));
    Files.writeString(folder.resolve("MANIFEST.MF"), manifest);
  }

  static PluginJar named(Path parent, String name, String headers) throws IOException {
    return new PluginJar(
        parent.resolve(name),
        "Bundle-ManifestVersion: 2\nBundle-SymbolicName: %s;singleton:=true\n%s\n"
            .formatted(name, headers));
  }

  PluginJar pluginXml(String text) throws IOException {
    return file("plugin.xml", text);
  }

  PluginJar file(String name, String text) throws IOException {
    Files.writeString(folder.resolve("content").resolve(name), text);
    return this;
  }

  PluginJar source(String className, String text) throws IOException {
    sources.add(Files.writeString(folder.resolve(className + ".java"), text).toString());
    return this;
  }

  /** Builds the jar, which takes its folder's name. */
  Path buildInto(Path destination) throws IOException {
    return buildInto(
        destination, Build.files(Build.PRODUCT.resolve("plugins"), "org.{taktline,eclipse}.*"));
  }

  /** The same, compiled against other jars than the product's. */
  Path buildInto(Path destination, List<Path> libraries) throws IOException {
    String content = folder.resolve("content").toString();
    if (!sources.isEmpty()) {
      String classPath =
          libraries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
      List<String> arguments = new ArrayList<>(List.of("--release", "17", "-proc:none"));
      arguments.addAll(List.of("-d", content, "-cp", classPath));
      arguments.addAll(sources);
      tool("javac", arguments.toArray(String[]::new));
    }
    Path jar = destination.resolve(folder.getFileName() + ".jar");
    tool("jar", "cfm", jar.toString(), folder + "/MANIFEST.MF", "-C", content, ".");
    return jar;
  }

  /** Runs a tool of the JDK, and returns what it prints. */
  static String tool(String name, String... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    int status = ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments);
    assertThat(status).as("%s: %s", name, text).isZero();
    return text.toString();
  }
}
