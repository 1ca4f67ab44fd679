package org.taktline.solver.builtin.exact.classic;

/**
 * One run of the beam over the line.
 *
 * @param width the most states that a layer keeps
 * @param proofOnly whether to give up as soon as a state is lost
 * @param effortSoFar the steps that the instance has had, which decide what preparation pays
 */
record Pass(
    FeasibilityProblem instance,
    BeamScoring scoring,
    int width,
    boolean proofOnly,
    long effortSoFar) {}
