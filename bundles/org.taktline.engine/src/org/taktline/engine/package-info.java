/** The one path from a line to a verified, annotated balance, for every front end. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.engine;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
