/** What the edit operations are built from, and the item providers of property sheets. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.model.edit.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
