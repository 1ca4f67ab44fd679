/** Readers for the model's own files and for the research benchmarks' text formats. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.io.internal.text;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
