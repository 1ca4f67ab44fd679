package org.taktline.design.internal;

import org.eclipse.core.runtime.Plugin;

/** Registers the viewpoints. Only Sirius creates it, and demands that it be a {@link Plugin}. */
public final class ViewpointRegistration extends Plugin {
  /** Called when Sirius's registry of viewpoints starts. */
  public ViewpointRegistration() {
    SiriusBridge.register();
    SessionKeeper.start();
  }
}
