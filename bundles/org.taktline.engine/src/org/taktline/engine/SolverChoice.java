package org.taktline.engine;

import java.util.Optional;

/**
 * An installed solver, and whether it can take a line.
 *
 * @param id what the goal calls it
 * @param name its name, for people
 * @param description what it does
 * @param refusal why it cannot take the line, as a phrase such as "it does not support smoothing"
 */
public record SolverChoice(String id, String name, String description, Optional<String> refusal) {}
