package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Rational;

/** What a search for a maximum is after. Bounds are passed as half-lines. */
sealed interface Goal<I extends Enclosure<I>> {
    /** Tells whether these bounds on the maximum answer the question. */
    boolean isMet(I lower, I upper);

    /**
     * Tells whether bisecting a cell with this upper bound could improve the answer.
     *
     * @param stuck the highest upper bound among the cells that will not be bisected again
     */
    boolean needs(I cellUpper, I lower, I stuck);

    /** Returns the reason to give when the goal is met. */
    Stop stop();

    /** An enclosure no wider than the tolerance. */
    record Width<I extends Enclosure<I>>(I tolerance) implements Goal<I> {
        @Override
        public boolean isMet(I lower, I upper) {
            return upper.precedes(lower) || upper.sub(lower).precedes(tolerance);
        }

        @Override
        public boolean needs(I cellUpper, I lower, I stuck) {
            if (cellUpper.precedes(lower)) {
                return false;
            }
            if (!cellUpper.subset(stuck) || isMet(lower, stuck)) {
                return true;
            }
            // The cell can only raise the lower bound, which is worth the work if it might halve the width.
            return HalfLines.isBoundedAbove(stuck)
                    && !cellUpper.precedes(lower.scaleB(-1).add(stuck.supPoint().scaleB(-1)));
        }

        @Override
        public Stop stop() {
            return Stop.TOLERANCE;
        }
    }

    /** An enclosure on one side of a bound. */
    record Threshold<I extends Enclosure<I>>(Rational bound, I enclosure) implements Goal<I> {
        boolean isKeptBy(I upper) {
            return upper.precedes(enclosure);
        }

        boolean isExceededBy(I lower) {
            I least = lower.infPoint();
            // The number just above a bound that the format cannot hold is the end of that bound's enclosure.
            return (least.isSingleton() && least.subset(enclosure))
                    ? least.exactInf().compareTo(bound) > 0
                    : enclosure.strictPrecedes(lower);
        }

        @Override
        public boolean isMet(I lower, I upper) {
            return isKeptBy(upper) || isExceededBy(lower);
        }

        @Override
        public boolean needs(I cellUpper, I lower, I stuck) {
            return !isKeptBy(cellUpper);
        }

        @Override
        public Stop stop() {
            return Stop.THRESHOLD;
        }
    }
}
