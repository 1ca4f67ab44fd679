/** Runs many jobs in one process, survives being killed, and sums the results up. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.cli.internal.batch;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
