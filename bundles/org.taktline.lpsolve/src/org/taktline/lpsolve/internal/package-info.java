/** The lp_solve back end. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.lpsolve.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
