/** Turns a line and a goal into the problem that solvers see, with no rounding of any time. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.engine.internal.compile;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
