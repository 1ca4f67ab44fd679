/** Uncertain times as sums that a search can keep, and bounds on the expected cycle. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.solver.builtin.recourse;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
