/** The columns of a task table, each declared once for files, forms and validation. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.model.columns;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
