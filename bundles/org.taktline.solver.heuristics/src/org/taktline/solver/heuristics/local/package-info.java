/** The local search that all native methods share: moves and swaps under a pluggable cost. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.solver.heuristics.local;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
