/** An SWT canvas for the scenes that reports draw as SVG. */
@NonNullByDefault(RETURN_TYPE)
package org.taktline.ui.canvas;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
