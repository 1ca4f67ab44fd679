/** Finds the tables in a grid, and reads their cells into a line. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.io.internal.table;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
