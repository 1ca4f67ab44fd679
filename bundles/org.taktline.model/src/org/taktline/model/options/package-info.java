/** The one declaration of each goal option, which all front ends and the validation read. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.model.options;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
