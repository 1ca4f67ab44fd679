package org.taktline.ui.balance.internal.parts;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The SVG icons of this bundle. */
public final class BalanceIcons {
  private BalanceIcons() {}

  /** The icon with this file name, less its extension. */
  public static ImageDescriptor of(String name) {
    return ResourceLocator.imageDescriptorFromBundle(BalanceIcons.class, "icons/" + name + ".svg")
        .orElseThrow(() -> new IllegalArgumentException("There is no icon " + name));
  }
}
