package org.taktline.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.taktline.cli.internal.Option;
import org.taktline.io.ReadOptions;
import org.taktline.io.Source;
import org.taktline.model.InputException;

/**
 * One row of a jobs file, or one line of a folder.
 *
 * @param number its place among all jobs, from 1
 * @param name what its files are called
 * @param file the line's file
 * @param options its options, over the command line's
 * @param outputs the names of its files in the output folder, its JSON first
 * @param takt the cycle time that it is held to, or blank for its goal's own
 * @param notes its {@code ref_} cells, which no solver sees
 * @param fault why it cannot run, or blank
 */
record Job(
    int number,
    String name,
    Path file,
    Map<Option, String> options,
    List<String> outputs,
    String takt,
    Map<String, String> notes,
    String fault) {
  /** Returns the files that the job reads. */
  List<Path> inputs() {
    return Stream.concat(
            Stream.of(file),
            options.entrySet().stream()
                .filter(given -> given.getKey().isFile())
                .map(given -> Path.of(given.getValue())))
        .toList();
  }

  /** Returns the same job, barred from running and from touching any file. */
  Job refused(String why) {
    return new Job(number, name, file, options, List.of(), takt, notes, why);
  }

  /** Digests all that the result depends on. Files count by content, so a folder may move. */
  String digest() throws InputException {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
    options.forEach(
        (option, value) ->
            digest.update(
                (option.label() + "=" + (option.isFile() ? "" : value) + "\0").getBytes(UTF_8)));
    digest.update((outputs + takt).getBytes(UTF_8));
    for (Path input : inputs()) {
      digest.update(Source.of(input, ReadOptions.DEFAULT).open().readAllBytes());
      digest.update((byte) 0);
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
