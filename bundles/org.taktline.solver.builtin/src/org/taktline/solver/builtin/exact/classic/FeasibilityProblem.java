package org.taktline.solver.builtin.exact.classic;

/**
 * Whether the line has a balance within a cycle time and a number of stations. Every goal comes
 * down to a series of these.
 */
record FeasibilityProblem(long cycle, int stations) {}
