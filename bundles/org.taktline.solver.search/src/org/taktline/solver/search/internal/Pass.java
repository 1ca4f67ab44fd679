package org.taktline.solver.search.internal;

/**
 * One run of the beam over the line.
 *
 * @param width the most states that a layer keeps
 * @param proofOnly whether to give up as soon as a state is lost
 * @param effortSoFar the steps that the question has had, which decides what preparation is worth
 *     it
 */
record Pass(Question question, Plan plan, int width, boolean proofOnly, long effortSoFar) {}
