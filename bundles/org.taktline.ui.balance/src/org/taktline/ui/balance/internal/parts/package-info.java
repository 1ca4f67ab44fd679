/** Widgets that the balance editor, the comparison and the solve dialogs share. */
@NonNullByDefault(RETURN_TYPE)
package org.taktline.ui.balance.internal.parts;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
