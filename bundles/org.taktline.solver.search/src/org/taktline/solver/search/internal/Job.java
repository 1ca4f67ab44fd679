package org.taktline.solver.search.internal;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * A pass for some thread to run.
 *
 * @param stretch the part of a balance that the pass is about, unless it is about the whole line
 * @param isSettled whether another thread has made the answer needless
 * @param learner who takes the answer, under the lock of the {@link Goal}
 */
record Job(
    Pass pass, Optional<Stretch> stretch, BooleanSupplier isSettled, Consumer<Answer> learner) {}
