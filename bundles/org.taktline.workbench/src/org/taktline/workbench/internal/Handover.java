package org.taktline.workbench.internal;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;

/**
 * Passes files from a second start to the workbench that holds the workspace, through a folder in
 * it.
 */
final class Handover {
  private static final int POLL_MILLIS = 500;
  private static final int PATIENCE_POLLS = 30;
  private static final String SUFFIX = ".request";

  private final Path folder;

  Handover(Path workspace) {
    folder = workspace.resolve(".metadata").resolve("taktline-requests");
  }

  /** Asks the running workbench to open files, and tells whether it took the request. */
  boolean send(List<Path> files) throws IOException, InterruptedException {
    Path request = Files.createDirectories(folder).resolve(UUID.randomUUID() + SUFFIX);
    String uris =
        files.stream().map(file -> file.toUri().toString()).collect(Collectors.joining("\n"));
    Path draft = Files.writeString(request.resolveSibling(request.getFileName() + ".draft"), uris);
    Files.move(draft, request, StandardCopyOption.ATOMIC_MOVE);
    for (int poll = 0; poll < PATIENCE_POLLS && Files.exists(request); poll++) {
      Thread.sleep(POLL_MILLIS);
    }
    return !Files.deleteIfExists(request);
  }

  /** Takes requests on the UI thread for as long as the display lives. */
  void listen(Consumer<List<Path>> opener) {
    File[] requests = folder.toFile().listFiles((parent, name) -> name.endsWith(SUFFIX));
    for (File request : requests == null ? new File[0] : requests) {
      try {
        List<String> uris = Files.readAllLines(request.toPath());
        Files.delete(request.toPath());
        opener.accept(uris.stream().map(uri -> Path.of(URI.create(uri))).toList());
      } catch (IOException e) {
        ILog.get().warn("A request to open files was not taken", e);
      }
    }
    Display.getCurrent().timerExec(POLL_MILLIS, () -> listen(opener));
  }
}
