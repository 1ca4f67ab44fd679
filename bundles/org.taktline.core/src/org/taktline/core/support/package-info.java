/** What Taktline's own bundles share. It is no API. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.core.support;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
