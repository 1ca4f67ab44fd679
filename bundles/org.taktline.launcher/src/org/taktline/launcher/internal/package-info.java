/** Starts the stand-alone product. The start scripts put it on the class path beside Equinox. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.launcher.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
