/** Several balances side by side. */
@NonNullByDefault(RETURN_TYPE)
package org.taktline.ui.balance.internal.compare;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
