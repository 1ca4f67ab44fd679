/**
 * The edit operations that all editors share. Each changes the model at once, or is refused before
 * it changes anything. Run one inside a transaction, or through {@link
 * org.taktline.model.edit.Edits} to make it undoable.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.model.edit;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
