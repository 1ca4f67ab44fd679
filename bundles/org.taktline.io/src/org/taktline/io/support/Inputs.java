package org.taktline.io.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.taktline.io.Format;
import org.taktline.io.ReadOptions;
import org.taktline.io.Source;
import org.taktline.io.internal.text.ModelReader;
import org.taktline.model.InputException;

/**
 * The files that a command reads, which none of its outputs may replace or delete. A file is known
 * by what it is, and not by how its path is spelled. {@link OutputFile} asks here before each
 * change.
 */
public final class Inputs {
  private final Map<Object, Path> byIdentity;
  private final Predicate<Path> updatable;

  private Inputs(Map<Object, Path> byIdentity, Predicate<Path> updatable) {
    this.byIdentity = byIdentity;
    this.updatable = updatable;
  }

  /** Guards these files, whether they exist or not. */
  public static Inputs of(Collection<Path> files) {
    Map<Object, Path> byIdentity = new HashMap<>();
    files.forEach(file -> identities(file).forEach(id -> byIdentity.putIfAbsent(id, file)));
    return new Inputs(byIdentity, input -> false);
  }

  /**
   * Lets a writer update a .line or a .balance in its own format, which has room for all of it. A
   * result never goes over a line.
   */
  public Inputs updatableBy(Format format, boolean withBalances) {
    return format.id().equals(withBalances ? "balance" : "line")
        ? new Inputs(byIdentity, input -> isModel(input, withBalances))
        : this;
  }

  /** Refuses an output that is one of the inputs. */
  public void protectFrom(Path output) throws InputException {
    protectFrom(output, "choose another name");
  }

  /** The same, with the cure that suits the command. */
  public void protectFrom(Path output, String cure) throws InputException {
    Optional<Path> input = at(output);
    if (input.isPresent()) {
      throw new InputException(
          output.toString(),
          "this is an input"
              + (input.get().equals(output) ? "" : " (" + input.get() + ")")
              + ", which the output would replace; "
              + cure);
    }
  }

  /** Returns the guarded input that a path leads to. */
  public Optional<Path> at(Path path) {
    return identities(path).stream()
        .filter(byIdentity::containsKey)
        .map(byIdentity::get)
        .findFirst()
        .filter(updatable.negate());
  }

  /** Returns where a path leads, through links, once its missing folders are made. */
  public static Path resolved(Path path) {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    if (parent == null || Files.exists(absolute)) {
      return real(absolute);
    }
    return real(resolved(parent).resolve(absolute.getFileName()).normalize());
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      return path;
    }
  }

  /** The file key also finds hard links, a second mount, and another case of the name. */
  private static List<Object> identities(Path path) {
    Path place = resolved(path);
    try {
      Object key = Files.readAttributes(place, BasicFileAttributes.class).fileKey();
      return key == null ? List.of(place) : List.of(place, key);
    } catch (IOException absent) {
      return List.of(place);
    }
  }

  private static boolean isModel(Path file, boolean balance) {
    try {
      Source source = Source.of(file, ReadOptions.DEFAULT);
      return ModelReader.isModel(source) && ModelReader.isBalance(source) == balance;
    } catch (InputException unreadable) {
      return false;
    }
  }
}
