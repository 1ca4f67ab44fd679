package org.taktline.product;

import java.nio.file.Path;

/** An installed product, and the cache that it is to use. */
record Product(Path home, Path cache) {
  /** A copy of the built product, into which a test may drop plug-ins. */
  static Product copyInto(Path folder) {
    return new Product(
        Build.copy(Build.PRODUCT, folder.resolve("product")), folder.resolve("cache"));
  }

  Path script() {
    return home.resolve("taktline");
  }

  Path dropins() {
    return home.resolve("dropins");
  }

  /** The start script, run in the examples' folder. */
  Command command(Object... arguments) {
    return Command.of(script()).with(arguments).env("TAKTLINE_CACHE", cache).in(Build.EXAMPLES);
  }

  Command.Result run(Object... arguments) {
    return command(arguments).run();
  }
}
