/** The stacked load chart in its views, and the operator sweep. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.report.chart;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
