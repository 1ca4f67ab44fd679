/** The headless application: its commands, and how options become a line and a goal. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.cli.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
