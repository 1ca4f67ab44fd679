/** Runs the solves that one goal needs: the main one, those it is compared with, and samples. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.engine.internal.solve;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
