/** What a solver is tested with: seeded random problems, full enumeration, and the contract. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.testkit;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
