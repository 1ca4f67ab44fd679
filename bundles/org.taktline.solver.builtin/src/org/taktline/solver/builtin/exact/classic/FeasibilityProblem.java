package org.taktline.solver.builtin.exact.classic;

/** SALBP-F: is there a balance within both limits? Every goal is a series of these. */
record FeasibilityProblem(long cycle, int stations) {}
