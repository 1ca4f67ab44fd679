/** The balance editor, in which tasks are moved and pinned by hand. */
@NonNullByDefault(RETURN_TYPE)
package org.taktline.ui.balance.internal.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
