package org.taktline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeTheOldFile() throws IOException {
    file = Files.writeString(folder.resolve("plan.csv"), "the old and longer content");
  }

  @Test
  void aPrivateFileStaysPrivateWhileItIsWrittenToo() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    AtomicFile.write(
        file,
        out -> {
          try (Stream<Path> both = Files.list(folder)) {
            assertThat(both.toList()).hasSize(2).allSatisfy(each -> assertPrivate(each));
          }
          out.write('x');
        });
    assertPrivate(file);
    assertThat(file).hasContent("x");
    assertThat(folder.toFile().list()).containsExactly("plan.csv");
  }

  @Test
  void aFileKeepsItsOwnerAndGroup() throws IOException {
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 5678);
    AtomicFile.write(Files.createSymbolicLink(folder.resolve("link"), file), out -> out.write('x'));
    assertThat(Files.readAttributes(file, "unix:uid,gid"))
        .isEqualTo(Map.of("uid", 1234, "gid", 5678));
    assertThat(file).hasContent("x");
  }

  private static void assertPrivate(Path file) throws IOException {
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }
}
