/** The one verifier: it checks every candidate, and works out its loads and its score. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.core.verify;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
