/** Writes a candidate into a balance, and works out all its annotations. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.engine.internal.measure;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
