package org.taktline.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the code in docs/java.md. */
class JavaPageTest {
  @Test
  void printsWhatThePageShows(@TempDir Path folder) throws Exception {
    String page = Files.readString(Build.ROOT.resolve("docs/java.md"));
    Product product = Product.copyInto(folder);
    new PluginJar(folder.resolve("stool"), block(page, "manifest"))
        .pluginXml(block(page, "xml"))
        .source("Stool", block(page, "java"))
        .buildInto(product.dropins());

    Command stool =
        product.command().env("JAVA_OPTS", "-Declipse.application=com.example.stool.run");

    assertThat(stool.in(folder).run().expect(0).out()).isEqualTo(block(page, "text"));
    assertThat(folder.resolve("stool.html")).content().contains("Glue the legs");
  }

  private static String block(String page, String language) {
    Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(page);
    assertThat(block.find()).as("a block of %s", language).isTrue();
    return block.group(1);
  }
}
