package org.taktline.design.internal;

import java.util.List;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.taktline.model.line.Task;
import org.taktline.model.line.provider.LineItemProviderAdapterFactory;
import org.taktline.model.line.provider.TaskItemProvider;
import org.taktline.report.text.Figures;

/** The generated item providers of a line, with our own rows of properties for a task. */
public final class LineProviders extends LineItemProviderAdapterFactory {
  private final Adapter tasks =
      new TaskItemProvider(this) {
        @Override
        public String getText(Object task) {
          return "Task " + Figures.task((Task) task);
        }

        @Override
        public List<IItemPropertyDescriptor> getPropertyDescriptors(Object task) {
          return new PropertySheets(new WorkbenchFeedback()).of((Task) task);
        }
      };

  @Override
  public Adapter createTaskAdapter() {
    return tasks;
  }
}
