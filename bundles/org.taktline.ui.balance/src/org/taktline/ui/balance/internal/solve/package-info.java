/** The Balance command: its dialog, its background job and its progress. */
@NonNullByDefault(RETURN_TYPE)
package org.taktline.ui.balance.internal.solve;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
