package org.taktline.model.edit.internal;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;

/** Changes that have already been made, in a form that a command stack can undo and redo. */
public final class RecordedCommand extends AbstractCommand {
  private final ChangeDescription changes;
  private final List<EObject> affected;

  /** Takes over the description that leads back to the state before the changes. */
  public RecordedCommand(String label, ChangeDescription changes) {
    super(label);
    this.changes = changes;
    this.affected = List.copyOf(changes.getObjectChanges().keySet());
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  @Override
  public void execute() {
    // The changes were made while they were recorded.
  }

  @Override
  public void undo() {
    changes.applyAndReverse();
  }

  @Override
  public void redo() {
    changes.applyAndReverse();
  }

  @Override
  public Collection<?> getAffectedObjects() {
    return affected;
  }
}
