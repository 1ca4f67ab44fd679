package org.taktline.solver.milp;

/**
 * A bounded variable of a {@link LinearModel}.
 *
 * @param index its place in {@link LinearModel#variables()} and in every solution
 * @param name letters, digits and underscores; never a user's text
 * @param lower the least value
 * @param upper the greatest value
 * @param integer whether it must be whole. The others come out whole at an optimum anyway, so a
 *     back end may treat them as real or as whole numbers, whichever is faster.
 */
public record Variable(int index, String name, long lower, long upper, boolean integer) {}
