package org.taktline.ui.kit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** Tells one version of a file from the next, without reading it. */
record FileStamp(FileTime modified, long size, Object identity) {
  static final FileStamp MISSING = new FileStamp(null, -1, null);

  static FileStamp of(Path file) {
    try {
      BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileStamp(found.lastModifiedTime(), found.size(), found.fileKey());
    } catch (IOException e) {
      return MISSING;
    }
  }
}
