package org.taktline.launcher.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Copies a jar without its signature. Usage: {@code Unsigner JAR COPY}.
 *
 * <p>The start script runs Equinox from such a copy, because Java 17 cannot archive classes for a
 * quick start while a signed jar is on the class path.
 */
public final class Unsigner {
  private Unsigner() {}

  public static void main(String[] args) throws IOException {
    Path original = Path.of(args[0]);
    Path copy = Files.write(Path.of(args[1]), Files.readAllBytes(original));
    try (FileSystem jar = FileSystems.newFileSystem(copy);
        DirectoryStream<Path> signature =
            Files.newDirectoryStream(jar.getPath("META-INF"), "*.{SF,RSA,DSA,EC}")) {
      for (Path file : signature) {
        Files.delete(file);
      }
    }
    // An archive is tied to the jar's time, which must not depend on who made the copy last.
    Files.setLastModifiedTime(copy, Files.getLastModifiedTime(original));
  }
}
