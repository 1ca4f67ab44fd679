package org.taktline.model;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.taktline.model.balance.Balance;
import org.taktline.model.internal.Completeness;
import org.taktline.model.internal.ModelResource;
import org.taktline.model.line.Line;

/** Loads and saves .line and .balance files. Loading never opens another file or an address. */
public final class ModelFiles {
  private ModelFiles() {}

  /** Loads a line, which may have faults that {@link Validation} finds. */
  public static Line loadLine(Path file) throws InputException {
    return load(file, Line.class);
  }

  /** Loads a balance, with its copy of the line. One that lacks that or its figures is refused. */
  public static Balance loadBalance(Path file) throws InputException {
    return load(file, Balance.class);
  }

  private static <T extends EObject> T load(Path file, Class<T> kind) throws InputException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      return read(in, kind);
    } catch (InputException e) {
      throw e.in(file.toString());
    } catch (NoSuchFileException e) {
      throw new InputException(file.toString(), "there is no such file");
    } catch (IOException e) {
      throw new InputException(file.toString(), "the file cannot be read: " + e.getMessage());
    }
  }

  /** Reads a {@link Line} or a {@link Balance}, which then belongs to no resource. */
  public static <T extends EObject> T read(InputStream in, Class<T> kind) throws InputException {
    ModelResource resource = new ModelResource(URI.createURI("model"));
    InputException.throwIfAny(resource.read(in));
    String wanted = kind.getSimpleName().toLowerCase(Locale.ROOT);
    if (resource.getContents().size() != 1 || !kind.isInstance(resource.getContents().get(0))) {
      throw new InputException("", "the file does not hold one " + wanted);
    }
    EObject root = resource.getContents().remove(0);
    if (root instanceof Balance balance && !Completeness.holds(balance)) {
      throw new InputException("", "parts of the balance are missing; balance its line again");
    }
    return kind.cast(root);
  }

  /** Saves a line or a balance atomically, after giving it any keys that it lacks. */
  public static void save(EObject root, Path file) throws IOException {
    AtomicFile.write(file, out -> write(root, out));
  }

  /**
   * Writes a line or a balance, after giving it any keys that it lacks. It stays in its resource.
   */
  public static void write(EObject root, OutputStream out) throws IOException {
    Keys.assign(root);
    ModelResource resource = new ModelResource(URI.createURI("model"));
    resource.getContents().add(EcoreUtil.copy(root));
    resource.save(out, Map.of());
  }
}
