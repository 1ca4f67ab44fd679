package org.taktline.launcher.internal;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The folder of an unpacked product: its own bundles in plugins, and other teams' in dropins. */
final class Installation {
  /** These serve p2 and Eclipse's launcher. The first would replace our list of bundles. */
  private static final List<String> UNUSED =
      List.of("org.eclipse.equinox.simpleconfigurator", "org.eclipse.osgi");

  private final File home;

  Installation(File home) {
    this.home = home.getAbsoluteFile();
  }

  File home() {
    return home;
  }

  /**
   * The value of {@code osgi.bundles}. Paths in it are relative to the plugins folder, as its
   * syntax has no way to quote a comma or an at sign in the name of a parent folder.
   *
   * @param started the bundles that must be started, as nothing activates them on demand
   */
  String bundleList(List<String> started) {
    List<String> entries = new ArrayList<>();
    for (String file : files("plugins")) {
      if (!isAnyOf(file, UNUSED)) {
        entries.add(isAnyOf(file, started) ? file + "@2:start" : file);
      }
    }
    for (String file : dropins()) {
      entries.add("../dropins/" + file);
    }
    return String.join(",", entries);
  }

  /** The file names of other teams' bundles. */
  List<String> dropins() {
    List<String> jars = new ArrayList<>();
    for (String file : files("dropins")) {
      if (file.endsWith(".jar")) {
        jars.add(file);
      }
    }
    return jars;
  }

  private static boolean isAnyOf(String file, List<String> bundles) {
    int versionStart = file.indexOf('_');
    return versionStart > 0 && bundles.contains(file.substring(0, versionStart));
  }

  private List<String> files(String folder) {
    String[] names = new File(home, folder).list();
    if (names == null) {
      return List.of();
    }
    Arrays.sort(names);
    return List.of(names);
  }
}
