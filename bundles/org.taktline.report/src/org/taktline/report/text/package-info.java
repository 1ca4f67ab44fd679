/** The words, figures and tables in which reports and the workbench show a balance. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.report.text;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
