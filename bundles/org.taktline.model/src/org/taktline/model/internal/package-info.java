/** The XMI resource, and the single checks of validation. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.model.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
