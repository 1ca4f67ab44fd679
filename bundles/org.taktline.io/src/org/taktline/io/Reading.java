package org.taktline.io;

import java.util.List;
import org.taktline.model.line.Line;

/**
 * A line as it was read.
 *
 * @param line the line, which is not validated yet
 * @param warnings what was assumed or left out, to be shown to the user
 */
public record Reading(Line line, List<String> warnings) {}
