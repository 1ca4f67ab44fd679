package org.taktline.solver.builtin.exact.classic;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * A pass for some thread to run.
 *
 * @param window the part of a balance that the pass is about, unless it is about the whole line
 * @param isSettled whether another thread has made the result needless
 * @param learner who takes the result, under the lock of the {@link GoalScheduler}
 */
record PassJob(
    Pass pass,
    Optional<StationWindow> window,
    BooleanSupplier isSettled,
    Consumer<PassResult> learner) {}
