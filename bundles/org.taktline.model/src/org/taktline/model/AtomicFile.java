package org.taktline.model;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Random;

/** Writes a file whole or not at all: a failure or a kill leaves what was there before. */
public final class AtomicFile {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes it all. It may close the stream. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Writes beside the file, then renames. A link is followed, and a file keeps its owner, group and
   * mode. Where the user may not give a new file that owner or group, the finished draft is copied
   * into the old file; if that is cut short, the draft stays beside it.
   */
  public static void write(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !Files.isRegularFile(target)) {
      throw new IOException(file + " is not an ordinary file");
    }
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString(), null, "the file is read-only");
    }
    Path draft =
        target.resolveSibling(".taktline-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    boolean damaged = false;
    try {
      if (exists && Files.isReadable(target)) {
        // The JDK's one way to pass on access control lists, too.
        Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
      } else {
        Files.createFile(draft);
      }
      fill(draft, content);
      if (exists && !haveSameAccess(draft, target)) {
        damaged = true;
        copyInto(target, draft);
        damaged = false;
      } else {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      if (!damaged) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private static void fill(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(out);
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(false);
    }
  }

  private static void copyInto(Path target, Path draft) throws IOException {
    try {
      fill(target, out -> Files.copy(draft, out));
    } catch (IOException e) {
      throw new IOException(e.getMessage() + "; the new content is in " + draft, e);
    }
  }

  private static boolean haveSameAccess(Path one, Path other) throws IOException {
    if (Files.getFileAttributeView(other, PosixFileAttributeView.class) == null) {
      return true;
    }
    String access = "posix:owner,group,permissions";
    return Files.readAttributes(one, access).equals(Files.readAttributes(other, access));
  }
}
