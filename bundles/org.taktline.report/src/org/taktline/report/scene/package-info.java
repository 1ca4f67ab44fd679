/** Pictures as plain geometry, which SVG files and the workbench both draw. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.report.scene;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
