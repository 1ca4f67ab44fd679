/** Loading, saving and validating lines and balances. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.model;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
