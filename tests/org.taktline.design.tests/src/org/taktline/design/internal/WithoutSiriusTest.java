package org.taktline.design.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;

class WithoutSiriusTest {
  @Test
  void theUserIsToldHowToAddItAndNothingIsLogged() {
    List<IStatus> logged = new ArrayList<>();
    ILogListener listener = (status, bundle) -> logged.add(status);
    List<String> shown = new ArrayList<>();
    Display display = Display.getCurrent();
    display.asyncExec(
        () ->
            Stream.of(display.getShells())
                .filter(shell -> shell.getText().equals("Open in Sirius"))
                .forEach(
                    dialog -> {
                      Stream.of(dialog.getChildren())
                          .filter(Label.class::isInstance)
                          .forEach(label -> shown.add(((Label) label).getText()));
                      dialog.close();
                    }));
    Platform.addLogListener(listener);
    try {
      new OpenInSiriusHandler().execute(new ExecutionEvent());
    } finally {
      Platform.removeLogListener(listener);
    }
    assertThat(shown).anyMatch(text -> text.contains("Install New Software"));
    assertThat(logged).isEmpty();
  }
}
