/** What the tests that run inside the workbench share. */
@NonNullByDefault(RETURN_TYPE)
package org.taktline.ui.testkit;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
