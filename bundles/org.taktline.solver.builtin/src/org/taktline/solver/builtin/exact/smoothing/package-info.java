/** Dynamic programming for the smoothest balance. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.solver.builtin.exact.smoothing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
