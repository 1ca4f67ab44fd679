package org.taktline.solver.builtin.localsearch;

/** One term of a {@link Cost}. Its values are finite, and 0 or more. */
@FunctionalInterface
interface CostTerm {
  /** What one person adds. */
  double of(Person person);

  /** What cannot be told person by person. It is asked at every move, with all people by number. */
  default double ofLine(Person[] people, Solution solution) {
    return 0;
  }

  /**
   * A term with its part in a search, where a tick of overload weighs 1.
   *
   * @param steering its weight in deciding on a move
   * @param ranking its weight in telling which solution was the best
   * @param ceiling no move may raise it above this
   */
  record Use(CostTerm term, double steering, double ranking, double ceiling) {}

  /** The term as something to minimise. */
  default Use weighing(double weight) {
    return new Use(this, weight, weight, Double.POSITIVE_INFINITY);
  }

  /** The term as a help in finding the way, which says nothing of what is best. */
  default Use guiding(double weight) {
    return new Use(this, weight, 0, Double.POSITIVE_INFINITY);
  }

  /** The term as an earlier criterion, which must not get worse. */
  default Use upTo(double ceiling) {
    return new Use(this, 0, 0, ceiling);
  }
}
