/**
 * The immutable problem that solvers see, and the candidates that they answer with.
 *
 * <p>Tasks, stations, parts, levels and operators count from 0. Times are whole ticks. Arrays are
 * shared for speed, and must not be changed.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.taktline.core.problem;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
