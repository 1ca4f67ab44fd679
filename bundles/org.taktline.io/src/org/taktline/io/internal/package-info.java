/** The registries, limits and helpers that all readers and writers share. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.io.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
