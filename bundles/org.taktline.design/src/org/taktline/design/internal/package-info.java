/** The services of the Sirius viewpoints, and the bridge to Sirius, which may be absent. */
@NonNullByDefault(RETURN_TYPE)
package org.taktline.design.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
