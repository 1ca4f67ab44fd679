package org.taktline.launcher.internal;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.BundleContext;

/**
 * Starts the command line or the workbench in Equinox.
 *
 * <p>Eclipse's own launcher takes every argument that looks like one of its options, and writes
 * into the installation. This one hands the command line its arguments untouched, and writes only
 * to the folder in the system property {@code taktline.cache}. {@code taktline.home} names the
 * installation.
 */
@SuppressWarnings("restriction") // EclipseStarter is the documented way to embed Eclipse.
public final class Launcher {
  private static final int INTERNAL_FAULT = 3;

  private Launcher() {}

  public static void main(String[] args) {
    int status = INTERNAL_FAULT;
    try {
      Installation installation = new Installation(new File(System.getProperty("taktline.home")));
      Object result =
          args.length > 0 && args[0].equals("workbench")
              ? runWorkbench(installation, Arrays.copyOfRange(args, 1, args.length))
              : runCommand(installation, args);
      if (result instanceof Integer code) {
        status = code;
      }
    } catch (Exception | Error e) {
      System.err.println("taktline: internal fault: " + e.getMessage());
      e.printStackTrace();
    }
    System.exit(status);
  }

  private static Object runCommand(Installation installation, String[] args) throws Exception {
    configure(
        installation,
        "headless",
        List.of("org.eclipse.equinox.common", "org.eclipse.core.runtime"));
    setDefault("eclipse.application", "org.taktline.cli.application");
    setDefault("osgi.instance.area", "@none");
    start(installation, new String[0]);
    try {
      return EclipseStarter.run(args);
    } finally {
      EclipseStarter.shutdown();
    }
  }

  /** Eclipse's options, such as {@code -data} and {@code -consoleLog}, apply here. */
  private static Object runWorkbench(Installation installation, String[] args) throws Exception {
    configure(
        installation,
        "workbench",
        List.of(
            "org.apache.felix.scr",
            "org.eclipse.core.runtime",
            "org.eclipse.equinox.common",
            "org.eclipse.equinox.event"));
    setDefault("eclipse.product", "org.taktline.workbench.product");
    setDefault("osgi.instance.area.default", "@user.home/Taktline");
    start(installation, args);
    try {
      return EclipseStarter.run(null);
    } finally {
      EclipseStarter.shutdown();
    }
  }

  private static void start(Installation installation, String[] options) throws Exception {
    BundleContext framework = EclipseStarter.startup(options, null);
    for (String jar : installation.dropins()) {
      Dropins.fault(jar, framework)
          .ifPresent(why -> System.err.println("warning: dropins/" + jar + " is left out: " + why));
    }
  }

  private static void configure(Installation installation, String name, List<String> started) {
    File configuration = new File(System.getProperty("taktline.cache"), name);
    setDefault("osgi.install.area", url(installation.home()));
    setDefault("osgi.configuration.area", url(configuration));
    setDefault("osgi.syspath", new File(installation.home(), "plugins").getPath());
    setDefault("osgi.bundles", installation.bundleList(started));
    setDefault("osgi.checkConfiguration", "true"); // Notices a replaced jar in dropins.
  }

  /** Equinox wants its file URLs unencoded. */
  private static String url(File folder) {
    return "file:" + folder.toURI().getPath();
  }

  /** Leaves alone what the user has set in JAVA_OPTS. */
  private static void setDefault(String property, String value) {
    System.getProperties().putIfAbsent(property, value);
  }
}
