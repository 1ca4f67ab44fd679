package org.taktline.ui.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Finds widgets and acts on them from the UI thread, by the events that the toolkit would send. */
public final class Robot {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);
  private static final int POLL_MILLIS = 20;

  private Robot() {}

  /** Runs the event loop until the condition holds. */
  public static void await(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - start).as("waiting for " + what).isLessThan(PATIENCE_NANOS);
      if (!Display.getCurrent().readAndDispatch()) {
        LockSupport.parkNanos(2_000_000);
      }
    }
  }

  /** Handles the events that are waiting. */
  public static void settle() {
    await("a quiet moment", () -> !Display.getCurrent().readAndDispatch());
  }

  /** The controls of a type in a tree of controls. */
  public static <C extends Control> Stream<C> all(Control root, Class<C> type) {
    Stream<C> own = type.isInstance(root) ? Stream.of(type.cast(root)) : Stream.empty();
    return root instanceof Composite parent
        ? Stream.concat(own, Stream.of(parent.getChildren()).flatMap(child -> all(child, type)))
        : own;
  }

  /** The texts of all labels, one a line. */
  public static String labels(Control root) {
    return all(root, Label.class).map(Label::getText).collect(Collectors.joining("\n"));
  }

  /** The button with this text, less its mnemonic. */
  public static Button button(Control root, String text) {
    return all(root, Button.class)
        .filter(each -> each.getText().replace("&", "").equals(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("There is no button " + text));
  }

  /** Presses a button, which must be enabled. */
  public static void press(Control root, String text) {
    Button button = button(root, text);
    assertThat(button.isEnabled()).as(text + " is enabled").isTrue();
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** The open window with this title. */
  public static Optional<Shell> window(String title) {
    return Stream.of(Display.getCurrent().getShells())
        .filter(shell -> shell.getText().equals(title) && shell.isVisible())
        .findFirst();
  }

  /**
   * Acts on the next dialog with this title, from within its own event loop. If the action fails,
   * the dialog is closed and the future holds the failure.
   */
  public static CompletableFuture<Void> inDialog(String title, Consumer<Shell> action) {
    CompletableFuture<Shell> opened = new CompletableFuture<>();
    watchFor(title, opened);
    return opened
        .thenAccept(action)
        .whenComplete(
            (done, failure) -> {
              if (failure != null) {
                window(title).ifPresent(Shell::close);
              }
            });
  }

  private static void watchFor(String title, CompletableFuture<Shell> opened) {
    Display.getCurrent()
        .timerExec(
            POLL_MILLIS,
            () -> window(title).ifPresentOrElse(opened::complete, () -> watchFor(title, opened)));
  }
}
