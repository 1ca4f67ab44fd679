/** The back end on CP-SAT, from Google's OR-Tools. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.cpsat.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
