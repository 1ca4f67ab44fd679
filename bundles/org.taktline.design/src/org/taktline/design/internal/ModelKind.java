package org.taktline.design.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.taktline.model.InputException;
import org.taktline.model.ModelFiles;

/** The kinds of file that have a diagram. */
enum ModelKind {
  LINE("Precedence"),
  BALANCE("Balance");

  private final String viewpoint;

  ModelKind(String viewpoint) {
    this.viewpoint = viewpoint;
  }

  static Optional<ModelKind> of(IFile file) {
    return Stream.of(values())
        .filter(kind -> kind.extension().equals(file.getFileExtension()))
        .findAny();
  }

  String viewpoint() {
    return viewpoint;
  }

  String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Sirius would show the readable part of a damaged model, and save that over the rest. */
  void requireReadable(Path file) throws InputException {
    if (this == LINE) {
      ModelFiles.loadLine(file);
    } else {
      ModelFiles.loadBalance(file);
    }
  }
}
