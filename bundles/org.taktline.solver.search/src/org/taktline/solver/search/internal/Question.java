package org.taktline.solver.search.internal;

/**
 * Whether the line has a balance within a cycle time and a number of stations. Every goal comes
 * down to a series of these.
 */
record Question(long cycle, int stations) {}
