/** The shared state of a run, the auto strategy, and the search for conflicting restrictions. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.core.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
