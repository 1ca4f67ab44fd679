/** The solvers that rest on the general search alone. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.solver.builtin.general;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
