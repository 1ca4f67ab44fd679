/** The solver API: what a solver implements, the run that it reports to, and the registry. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.core;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
