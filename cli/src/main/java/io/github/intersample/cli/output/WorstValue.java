package io.github.intersample.cli.output;

import io.github.intersample.files.text.Decimals;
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
        Constraint constraint = finding.constraint();
        boolean upper = constraint.side() == Constraint.Side.MAX;
        Rational limit = constraint
                .bound()
                .add(upper ? options.tolerance() : options.tolerance().neg());
        Outcome outcome = finding.verdict().outcome();
        Range exact = finding.worst();
        Optional<Rational> widest = widest(finding, options);
        // A safe value's outer end stays exact on the limit: no decimal would show the verdict for a limit like 1/3.
        boolean keepsMin = outcome == Outcome.SAFE && !upper && exact.min().equals(Optional.of(limit));
        boolean keepsMax = outcome == Outcome.SAFE && upper && exact.max().equals(Optional.of(limit));
        for (int digits = LEAST_DIGITS; ; digits += 1 + digits / 32) {
            int d = digits;
            var range = new Range(
                    exact.min().map(end -> keepsMin ? end : Decimals.down(end, d)),
                    exact.max().map(end -> keepsMax ? end : Decimals.up(end, d)));
            if ((outcome == Outcome.UNDECIDED || shown(range, limit, upper) == shown(exact, limit, upper))
                    && (widest.isEmpty() || width(range).compareTo(widest.get()) <= 0)) {
                return range;
            }
        }
    }

    /** Returns the verdict that an enclosure shows. */
    private static Outcome shown(Range worst, Rational limit, boolean upper) {
        int outward = upper ? 1 : -1;
        if ((upper ? worst.max() : worst.min())
                .filter(end -> outward * end.sub(limit).signum() <= 0)
                .isPresent()) {
            return Outcome.SAFE;
        }
        return (upper ? worst.min() : worst.max())
                        .filter(end -> outward * end.sub(limit).signum() > 0)
                        .isPresent()
                ? Outcome.VIOLATED
                : Outcome.UNDECIDED;
    }

    private static Optional<Rational> widest(Finding finding, Options options) {
        Range exact = finding.worst();
        if (!exact.isBounded()) {
            return Optional.empty();
        }
        Rational width = width(exact);
        Rational promised = promised(finding, options);
        boolean asReached = width.compareTo(promised) >= 0
                || (finding.verdict().outcome() == Outcome.UNDECIDED && width.signum() > 0);
        return Optional.of(asReached ? width.add(width.scaleB(-4)) : promised);
    }

    static boolean keepsEps(Finding finding, Options options) {
        return finding.worst().isBounded() && width(finding.worst()).compareTo(promised(finding, options)) <= 0;
    }

    private static Rational promised(Finding finding, Options options) {
        Range exact = finding.worst();
        Rational bound = finding.constraint().bound().abs();
        Rational leastMagnitude =
                exact.min().orElseThrow().max(exact.max().orElseThrow().neg());
        return options.eps().mul(leastMagnitude.max(bound.signum() == 0 ? Rational.ONE : bound));
    }

    private static Rational width(Range range) {
        return range.max().orElseThrow().sub(range.min().orElseThrow());
    }
}
