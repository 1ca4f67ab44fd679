package org.taktline.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archives. The one for Linux is run read-only, under an awkward path, and not as root. */
class ArchiveTest {
  private static final int NOBODY = 65534;

  @TempDir static Path folder;
  private static Path installed;
  private static Path userHome;

  @BeforeAll
  static void unpack() throws Exception {
    assumeTrue(!Build.files(Build.PRODUCTS, "*.tar.gz").isEmpty(), "-Pdist builds the archives");
    Path parent = Files.createDirectory(folder.resolve("Plant tools, 2 (new)"));
    installed = parent.resolve("taktline");
    userHome = Files.createDirectory(folder.resolve("a user"));
    Command.of("tar", "-xzf", archive("linux.gtk.x86_64.tar.gz"), "-C", parent).run().expect(0);
    Command.of("chmod", "-R", "a-w", parent).run().expect(0);
    Command.of("chmod", "a+rwx", userHome).run().expect(0);
    Command.of("chmod", "a+rx", folder, parent).run().expect(0);
  }

  @AfterAll
  static void allowCleaningUp() {
    Command.of("chmod", "-R", "u+w", folder).run().expect(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "lpsolve", "cpsat"})
  void solves(String solver) {
    Command solve =
        asUser("solve", "examples/maven-batch/kettle.csv", "--stations", "4", "--json")
            .with("--solver", solver);

    assertThat(solve.run().expect(0).json())
        .startsWith("{\"status\":\"optimal\",\"objective\":45,");
  }

  @Test
  void opensTheWorkbenchOnALine() throws Exception {
    assumeTrue(System.getenv("DISPLAY") != null, "needs a display");
    Path workspace = userHome.resolve("workspace");
    // The display's key is readable only by its owner.
    Command workbench = asUser("workbench", "examples/office-chair.line", "-data", workspace);
    String key = System.getenv("XAUTHORITY");
    if (key != null) {
      Path copy = Files.write(userHome.resolve("key"), Files.readAllBytes(Path.of(key)));
      workbench.env("XAUTHORITY", copy);
    }
    try (Command.Running running = workbench.start()) {
      running.await(
          () ->
              Command.of("xdotool", "search", "--name", "office-chair.*Taktline").run().status()
                  == 0);
    }
    assertThat(workspace.resolve(".metadata/.log")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"aarch64", "x86_64"})
  void hasAnArchiveForMacOs(String processor) throws Exception {
    String listing =
        Command.of("tar", "-tvzf", archive("macosx.cocoa." + processor + ".tar.gz")).run().out();

    assertThat(listing)
        .containsPattern("-rwxr-xr-x .* Taktline.app/Contents/Eclipse/taktline\n")
        .contains("Eclipse/examples/office-chair.line", "org.eclipse.swt.cocoa.macosx." + processor)
        .doesNotContain("linux.x86_64");
  }

  @Test
  void hasAnArchiveForWindows() throws Exception {
    try (ZipFile zip = new ZipFile(archive("win32.win32.x86_64.zip").toFile())) {
      List<String> names = zip.stream().map(ZipEntry::getName).toList();

      assertThat(names)
          .contains("taktline/taktline.cmd", "taktline/examples/office-chair.line")
          .anyMatch(name -> name.contains("org.eclipse.swt.win32"))
          .noneMatch(name -> name.contains("linux.x86_64") || name.contains("testkit_"));
    }
  }

  private static Path archive(String ending) throws Exception {
    return Build.file(Build.PRODUCTS, "taktline*" + ending);
  }

  private static Command asUser(Object... arguments) {
    Command command =
        System.getProperty("user.name").equals("root")
            ? Command.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups")
            : Command.of();
    return command
        .with(installed.resolve("taktline"))
        .with(arguments)
        .env("HOME", userHome)
        .without("TAKTLINE_CACHE", "XDG_CACHE_HOME", "TMPDIR")
        .in(installed);
  }
}
