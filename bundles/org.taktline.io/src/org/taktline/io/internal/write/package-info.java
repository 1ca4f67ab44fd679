/** Writers for tables, workbooks, JSON and the model's own files. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.io.internal.write;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
