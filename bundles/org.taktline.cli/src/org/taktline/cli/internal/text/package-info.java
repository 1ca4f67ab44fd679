/** Shows balances as plain text. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.cli.internal.text;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
