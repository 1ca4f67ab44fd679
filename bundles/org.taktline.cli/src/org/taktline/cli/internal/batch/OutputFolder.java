package org.taktline.cli.internal.batch;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import org.taktline.io.support.Inputs;
import org.taktline.io.support.OutputFile;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/**
 * The folder of a batch's results, which may hold its inputs too.
 *
 * @param path the folder
 * @param inputs the jobs file and the files of all jobs, in whichever shard
 */
record OutputFolder(Path path, Inputs inputs) {
  private static final Duration STALE = Duration.ofHours(1);

  Path resolve(String name) {
    return path.resolve(name);
  }

  /** Returns the folder of the batch's own records. */
  Path records() {
    return path.resolve(".done");
  }

  /** Makes the folder, and removes the drafts that a killed run left. */
  void prepare(boolean sharedWithOtherShards) throws InputException {
    long before = System.currentTimeMillis() - (sharedWithOtherShards ? STALE.toMillis() : 0);
    try {
      Files.createDirectories(records());
      for (Path folder : List.of(path, records())) {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".taktline-*.tmp")) {
          for (Path draft : drafts) {
            if (draft.toFile().lastModified() <= before) {
              OutputFile.delete(draft, inputs);
            }
          }
        }
      }
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  /** Removes a link that stands in an output's place, so that nothing is written through it. */
  void unlink(String name) throws InputException {
    if (Files.isSymbolicLink(resolve(name))) {
      OutputFile.delete(resolve(name), inputs);
    }
  }

  /**
   * Hides an earlier summary, so that a run that is killed does not pass for ended. It is kept
   * among the records for its owner and mode, until {@link #publish} rewrites it.
   */
  void withdraw(String name) throws InputException {
    unlink(name);
    if (Files.isRegularFile(resolve(name))) {
      move(resolve(name), records().resolve(name));
    }
  }

  /** Writes a summary, which may have been withdrawn. */
  void publish(String name, OutputFile.Content content) throws InputException {
    Path withdrawn = records().resolve(name);
    if (Files.isRegularFile(withdrawn, LinkOption.NOFOLLOW_LINKS) && !Files.exists(resolve(name))) {
      OutputFile.write(withdrawn, inputs, content);
      move(withdrawn, resolve(name));
    } else {
      OutputFile.write(resolve(name), inputs, content);
    }
  }

  private void move(Path from, Path to) throws InputException {
    inputs.protectFrom(from);
    inputs.protectFrom(to);
    try {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (Files.exists(from)) { // Or else another shard has just moved it.
        throw unwritable(to, e);
      }
    }
  }

  private static InputException unwritable(Path file, IOException cause) {
    return new InputException(file.toString(), "cannot be written: " + Words.cause(cause));
  }
}
