/**
 * Reads lines from files and writes lines and balances, through the readers and writers extension
 * points.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.io;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
