/**
 * Helpers that Taktline's own command line and workbench share with the readers and writers. Not
 * API.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.io.support;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
