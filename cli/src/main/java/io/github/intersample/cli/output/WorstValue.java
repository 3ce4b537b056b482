package io.github.intersample.cli.output;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Options;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Range;
import java.util.Optional;

/** Rounds a worst value outward to few digits, but to enough that it still shows its verdict and keeps to eps. */
final class WorstValue {
    private static final int LEAST_DIGITS = 8;

    private WorstValue() {}

    static Range rounded(Finding finding, Options options) {
        Range exact = finding.worst();
        Rational limit = limit(finding.constraint(), options);
        Optional<Rational> widest = widest(finding, options);
        for (int digits = LEAST_DIGITS; ; digits += 1 + digits / 32) {
            int d = digits;
            // An end on the limit stays exact: no decimal would show the verdict for a limit like 1/3.
            var range = new Range(
                    exact.min().map(end -> end.equals(limit) ? end : Decimals.down(end, d)),
                    exact.max().map(end -> end.equals(limit) ? end : Decimals.up(end, d)));
            if (isOnTheSameSide(range.min(), exact.min(), limit, finding, false)
                    && isOnTheSameSide(range.max(), exact.max(), limit, finding, true)
                    && (widest.isEmpty() || width(range).compareTo(widest.get()) <= 0)) {
                return range;
            }
        }
    }

    /** Returns the bound widened by the tolerance. */
    static Rational limit(Constraint constraint, Options options) {
        return constraint.side() == Constraint.Side.MAX
                ? constraint.bound().add(options.tolerance())
                : constraint.bound().sub(options.tolerance());
    }

    private static boolean isOnTheSameSide(
            Optional<Rational> rounded, Optional<Rational> exact, Rational limit, Finding finding, boolean upper) {
        if (rounded.isEmpty() || exact.isEmpty()) {
            return true;
        }
        int side = rounded.get().compareTo(limit);
        boolean outer = upper == (finding.constraint().side() == Constraint.Side.MAX);
        boolean mayTouch = outer && finding.verdict().outcome() == Outcome.SAFE;
        return Integer.signum(side) == Integer.signum(exact.get().compareTo(limit)) || (side == 0 && mayTouch);
    }

    private static Optional<Rational> widest(Finding finding, Options options) {
        Range exact = finding.worst();
        if (!exact.isBounded()) {
            return Optional.empty();
        }
        Rational width = width(exact);
        Rational bound = finding.constraint().bound().abs();
        Rational leastMagnitude =
                exact.min().orElseThrow().max(exact.max().orElseThrow().neg());
        Rational promised = options.eps().mul(leastMagnitude.max(bound.signum() == 0 ? Rational.ONE : bound));
        boolean asReached = width.compareTo(promised) >= 0
                || (finding.verdict().outcome() == Outcome.UNDECIDED && width.signum() > 0);
        return Optional.of(asReached ? width.add(width.scaleB(-4)) : promised);
    }

    static Rational width(Range range) {
        return range.max().orElseThrow().sub(range.min().orElseThrow());
    }
}
