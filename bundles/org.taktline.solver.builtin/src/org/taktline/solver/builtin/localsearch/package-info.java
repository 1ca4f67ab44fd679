/**
 * The general search. A feature joins it with a {@link Neighbourhood}, if it has decisions of its
 * own, and with a {@link CostTerm}. {@link GeneralSearch} is the only way in.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.solver.builtin.localsearch;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
