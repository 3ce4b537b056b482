package io.github.intersample.cli.output;

import io.github.intersample.files.text.Decimals;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Range;
import java.util.Optional;
import java.util.function.BiFunction;

/** How far a worst value lies beyond its bound, in a reader's terms. A margin is a negative excess. */
final class Excess {
    private static final Rational PERCENT = Rational.of(100);
    private static final int LEAST_DIGITS = 3;
    private static final int SHOWN_DIGITS = 7;

    private final Rational bound;

    private final Range worst;
    private final Range excess;

    Excess(Finding finding) {
        bound = finding.constraint().bound();
        boolean upper = finding.constraint().side() == Constraint.Side.MAX;
        worst = finding.worst();

        excess = upper
                ? new Range(worst.min().map(v -> v.sub(bound)), worst.max().map(v -> v.sub(bound)))
                : new Range(worst.max().map(bound::sub), worst.min().map(bound::sub));
    }

    /** Returns the most that the excess can be, relative to the bound, for sorting. */
    double severity() {
        return excess.max()
                .map(most -> (bound.signum() == 0 ? most : most.div(bound.abs())).toDoubleUp())
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Says by how much a violated bound is passed. */
    String over() {
        return excess.min().map(least -> amount(least, excess.max())).orElse("");
    }

    /** Tells whether the proved excess is as slight as a solver's or a printer's rounding. */
    boolean isSlight() {
        return excess.min().filter(least -> isNegligible(least, 20)).isPresent();
    }

    /** Says by how much a kept bound is kept. */
    String margin() {
        Rational most = excess.max().orElse(Rational.ZERO);
        if (most.signum() > 0) {
            return "within the tolerance";
        }
        return touches() ? "at the bound" : amount(most.neg(), excess.min().map(Rational::neg));
    }

    /** Tells whether the enclosure ends on the bound, and is too narrow to hold a margin worth telling. */
    private boolean touches() {
        return excess.max().equals(Optional.of(Rational.ZERO))
                && excess.min().filter(least -> isNegligible(least, 16)).isPresent();
    }

    private boolean isNegligible(Rational value, int bitsBelowTheBound) {
        return value.abs().scaleB(bitsBelowTheBound).compareTo(bound.abs()) <= 0;
    }

    private String amount(Rational least, Optional<Rational> most) {
        boolean sharp = most.isPresent() && most.get().sub(least).scaleB(5).compareTo(least) <= 0;
        Rational percent =
                bound.signum() == 0 ? Rational.ZERO : least.div(bound.abs()).mul(PERCENT);
        boolean relative =
                percent.mul(PERCENT).compareTo(Rational.ONE) >= 0 && percent.compareTo(PERCENT.mul(PERCENT)) < 0;
        Rational value = relative ? percent : least;
        int digits = relative && percent.compareTo(PERCENT) >= 0 ? 3 : 2;
        String unit = relative ? " %" : "";
        return sharp ? Decimals.about(value, digits) + unit : Decimals.down(value, digits) + unit + " or more";
    }

    /**
     * Prints the worst value to the digits on which both ends of its enclosure agree. Where those are too few, or
     * the same as the bound's, it prints the distance from the bound, or both ends.
     */
    String value() {
        if (!worst.isBounded()) {
            return span();
        }
        if (touches()) {
            return besideTheBound(Rational.ZERO, "");
        }
        Rational low = worst.min().orElseThrow();
        Rational high = worst.max().orElseThrow();
        if (low.signum() <= 0 && high.signum() >= 0 && isNegligible(high.sub(low), 40)) {
            return "0";
        }
        Optional<String> agreed = Optional.empty();
        for (int digits = LEAST_DIGITS; digits <= (agreed.isEmpty() ? 2 * SHOWN_DIGITS : SHOWN_DIGITS); digits++) {
            String text = Decimals.about(low, digits);
            if (text.equals(Decimals.about(high, digits)) && !text.equals(Decimals.about(bound, digits))) {
                agreed = Optional.of(text);
            }
        }
        if (agreed.isPresent()) {
            return agreed.get();
        }
        Rational offset = low.sub(bound);
        boolean sharp = Decimals.about(offset, 2).equals(Decimals.about(high.sub(bound), 2));
        return sharp && isNegligible(offset, 16)
                ? besideTheBound(offset, Decimals.about(offset.abs(), 2))
                : enclosure();
    }

    /** Prints both ends of the worst value, rounded outward. */
    String enclosure() {
        if (!worst.isBounded()) {
            return span();
        }
        Rational low = worst.min().orElseThrow().sub(bound);
        Rational high = worst.max().orElseThrow().sub(bound);
        if (!isNegligible(low.abs().max(high.abs()), 16)) {
            return span();
        }
        return besideTheBound(low, Decimals.down(low, 2).abs().toString()) + " to "
                + besideTheBound(high, Decimals.up(high, 2).abs().toString());
    }

    private String besideTheBound(Rational offset, String size) {
        String base = bound.toString().length() > 2 * SHOWN_DIGITS ? "bound" : bound.toString();
        return offset.signum() == 0 ? base : base + (offset.signum() < 0 ? " - " : " + ") + size;
    }

    private String span() {
        var rounded = new Range(
                worst.min().map(end -> shorten(end, Decimals::down)),
                worst.max().map(end -> shorten(end, Decimals::up)));
        return Json.lower(rounded) + " to " + Json.upper(rounded);
    }

    /** Rounds an end to a few digits, or to more where that keeps it on its side of the bound. */
    private Rational shorten(Rational end, BiFunction<Rational, Integer, Rational> outward) {
        int digits = LEAST_DIGITS + 1;
        while (digits < 2 * SHOWN_DIGITS
                && outward.apply(end, digits).sub(bound).signum()
                        != end.sub(bound).signum()) {
            digits++;
        }
        return outward.apply(end, digits);
    }
}
