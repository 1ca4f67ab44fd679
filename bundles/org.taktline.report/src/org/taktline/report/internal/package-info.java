/** The writers of HTML, SVG and DOT. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.report.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
