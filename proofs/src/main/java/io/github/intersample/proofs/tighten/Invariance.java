package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Stability;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The result of looking for the states from which a closed loop keeps its constraints forever. */
public sealed interface Invariance {
    /**
     * The set {@code H s <= b} of a loop's states at a sample. Every number is a finite decimal, and the first two promises
     * stay true if each is replaced by its {@linkplain Tightening.Tightened#nearest nearest double}.
     *
     * <p>Admissible: from each of its points, all constraints hold during the whole hold, for all signals.
     *
     * <p>Invariant: the next {@code s} is in it again, for all signals.
     *
     * <p>Nearly the largest: it holds every {@code s}, with a constant reference within its range, from which every
     * constraint is kept by its margin forever.
     *
     * @param h a column for each component of {@code s}
     * @param b one limit for each row
     * @param columns what each component is
     * @param origins what each row stands for
     * @param gap the gap that was asked for
     * @param margins each constraint's margin by name, in its own units. It is at most the gap times its scale
     * @param samplesOnly the set that the samples alone would allow, unless that is unbounded or a limit was met
     * @param containsStart whether every start of the model is in the set, if the model has an {@code x0}
     */
    record InvariantSet(
            RationalMatrix h,
            List<Rational> b,
            List<Column> columns,
            List<Origin> origins,
            Rational gap,
            Map<String, Rational> margins,
            Optional<SampledSet> samplesOnly,
            Optional<Boolean> containsStart)
            implements Invariance {
        /** Makes the record from copies of the collections. */
        public InvariantSet {
            b = List.copyOf(b);
            columns = List.copyOf(columns);
            origins = List.copyOf(origins);
            margins = Collections.unmodifiableMap(new LinkedHashMap<>(margins));
        }

        /** Returns the number of rows. */
        public int rows() {
            return b.size();
        }

        /**
         * Tells, in exact arithmetic, whether the state of exactly these doubles keeps every row.
         *
         * @throws IllegalArgumentException if the length does not fit the columns, or a number is not finite
         */
        public boolean contains(double... s) {
            if (s.length != h.cols()) {
                throw new IllegalArgumentException(
                        "the state has " + s.length + " components, but the set has " + h.cols() + " columns");
            }
            return IntStream.range(0, rows())
                    .allMatch(i -> ExactRow.product(h, i, s).compareTo(b.get(i)) <= 0);
        }
    }

    /**
     * The same set, with the same gap, for constraints that count at the samples only. It is not safe between them.
     *
     * @param h a column for each component of {@code s}
     * @param b one limit for each row
     * @param safeShare an estimate of the share of its volume that the invariant set takes, from 0 to 1
     */
    record SampledSet(RationalMatrix h, List<Rational> b, double safeShare) {
        /** Makes the record from a copy of the list. */
        public SampledSet {
            b = List.copyOf(b);
        }
    }

    /**
     * A component of a loop's state.
     *
     * @param part what it belongs to
     * @param index which one of that part, from 0
     */
    record Column(Part part, int index) {}

    /** The parts of a loop's state, in their order. */
    enum Part {
        /** The plant's states. */
        PLANT,
        /** The states of a dynamic controller. */
        CONTROLLER,
        /** The input that acts until the delay is over, if there is a delay. */
        PREVIOUS_INPUT,
        /** The reference, if it is constant. */
        REFERENCE
    }

    /**
     * What a row stands for.
     *
     * @param constraint a name such as {@code x_max[2]}, {@code stage[7]} or {@code reference.min[1]}
     * @param step in which hold the row keeps it, from 0 for the present one; empty for the steady state
     */
    record Origin(String constraint, OptionalInt step) {}

    /**
     * There is no set, since a mode that a constraint can see grows or does not fade.
     *
     * @param stability how fast, and whether the opposite sign of feedback would do
     */
    record Unstable(Stability stability) implements Invariance {}

    /**
     * Proved: from no state are all constraints kept by their margins forever. The signals, or the loop's own steady
     * state, break one or come within its margin.
     *
     * @param constraints the names of those that cannot be kept together
     */
    record Empty(List<String> constraints) implements Invariance {
        /** Makes the record from a copy of the list. */
        public Empty {
            constraints = List.copyOf(constraints);
        }
    }

    /**
     * The states that are safe forever reach without end along a component that can move a constrained quantity. No
     * rounded rows are both safe and nearly the largest there; a generous constraint on it helps.
     *
     * @param column that component
     * @param side the end that is missing
     */
    record Unbounded(Column column, Constraint.Side side) implements Invariance {}

    /**
     * No set was proved.
     *
     * @param reason what stopped the search, and what to try
     */
    record Undecided(String reason) implements Invariance {}
}
