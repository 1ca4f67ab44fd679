package org.taktline.core.problem;

/** Something that a problem may ask of a solver, beyond its objective. */
public enum Feature {
  /** Tasks that may use only some stations. */
  PINS("station restrictions"),
  /** Tasks that share a station. */
  TOGETHER("together groups"),
  /** Tasks that never share a station. */
  APART("apart groups"),
  /** More than one workload must fit the cycle. A mix alone is no feature: it only sets times. */
  EACH_PRODUCT("a cycle that each product fits"),
  /** See {@link Smoothing}. */
  SMOOTHING("smoothing"),
  /** See {@link Division}. */
  DIVISION("task division"),
  /** See {@link Workers}. */
  WORKERS("worker levels"),
  /** See {@link Operators}. */
  OPERATORS("walking operators"),
  /** See {@link Uncertainty.Normal}. */
  NORMAL_TIMES("normal times"),
  /** See {@link Uncertainty.Scenarios}. */
  SCENARIO_TIMES("scenario times"),
  /** See {@link Uncertainty.SixPoint}. */
  SIX_POINT_TIMES("six-point times");

  private final String description;

  Feature(String description) {
    this.description = description;
  }

  /** The feature in words that fit into a sentence. */
  public String description() {
    return description;
  }

  /** Whether one problem may have both features. This is the only statement of that rule. */
  public boolean goesWith(Feature other) {
    return this == other
        || isRestriction()
        || other.isRestriction()
        || !isUncertain() && !other.isUncertain();
  }

  /** Whether it belongs to an {@link Aspect}. Two such features make a combination. */
  boolean isOfAspect() {
    return !isRestriction() && this != EACH_PRODUCT;
  }

  private boolean isRestriction() {
    return this == PINS || this == TOGETHER || this == APART;
  }

  private boolean isUncertain() {
    return this == NORMAL_TIMES || this == SCENARIO_TIMES || this == SIX_POINT_TIMES;
  }
}
