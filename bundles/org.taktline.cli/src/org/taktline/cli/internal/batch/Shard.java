package org.taktline.cli.internal.batch;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/**
 * One of the shares of a batch. Jobs are dealt out in turn, since hard ones tend to stand together.
 *
 * @param number which share, from 1
 * @param count how many there are
 */
record Shard(int number, int count) {
  private static final Pattern SUMMARY =
      Pattern.compile("summary-([1-9]\\d{0,5})-of-([1-9]\\d{0,5})\\.csv");

  static Shard parse(String text) throws InputException {
    Matcher parts = Pattern.compile("(\\d{1,6})/(\\d{1,6})").matcher(text);
    Shard shard = parts.matches() ? of(parts) : new Shard(0, 0);
    if (shard.number < 1 || shard.number > shard.count) {
      throw new InputException(
          "--shard", Words.quote(text) + " is not of the form K/N, with K from 1 to N");
    }
    return shard;
  }

  /** Returns the shard whose summary a file is. */
  static Optional<Shard> ofSummary(Path file) {
    Matcher parts = SUMMARY.matcher(String.valueOf(file.getFileName()));
    return parts.matches() ? Optional.of(of(parts)) : Optional.empty();
  }

  private static Shard of(Matcher parts) {
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  boolean has(Job job) {
    return (job.number() - 1) % count == number - 1;
  }

  String summaryName() {
    return "summary-" + number + "-of-" + count + ".csv";
  }
}
