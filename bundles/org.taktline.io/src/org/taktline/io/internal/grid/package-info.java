/** Turns delimited text and workbooks into grids of cells, without knowing what the cells mean. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.io.internal.grid;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
