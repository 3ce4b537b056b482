package io.github.intersample.cli.output;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Range;
import java.util.Optional;

/** How far a worst value lies beyond its bound, in a reader's terms. A margin is a negative excess. */
final class Excess {
    private static final Rational PERCENT = Rational.of(100);
    private static final int SHOWN_DIGITS = 7;

    private final Rational bound;
    private final boolean showsUpperEnd;
    private final Range worst;
    private final Range excess;

    Excess(Finding finding) {
        bound = finding.constraint().bound();
        boolean upper = finding.constraint().side() == Constraint.Side.MAX;
        worst = finding.worst();
        // The end that proves the verdict.
        showsUpperEnd = upper == (finding.verdict().outcome() == Outcome.SAFE);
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

    /** Says by how much a kept bound is kept. */
    String margin() {
        Rational most = excess.max().orElse(Rational.ZERO);
        if (most.signum() > 0) {
            return "within the tolerance";
        }
        if (most.signum() == 0) {
            return "at the bound";
        }
        return amount(most.neg(), excess.min().map(Rational::neg));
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

    /** Prints the worst value: one number where that says all, and beside the bound where its digits would hide it. */
    String value() {
        if (!worst.isBounded()) {
            return span(worst);
        }
        Rational low = worst.min().orElseThrow();
        Rational high = worst.max().orElseThrow();
        Rational scale = low.abs().max(high.abs()).max(bound.signum() == 0 ? Rational.ONE : bound.abs());
        if (high.sub(low).scaleB(16).compareTo(scale) > 0) {
            return span(worst);
        }
        if (bound.signum() != 0 && low.signum() <= 0 && high.signum() >= 0) {
            return "0";
        }
        Rational shown = showsUpperEnd ? high : low;
        if (shown.equals(bound)) {
            return besideTheBound(Rational.ZERO, "");
        }
        for (int digits = SHOWN_DIGITS; digits <= 2 * SHOWN_DIGITS; digits++) {
            String text = Decimals.about(shown, digits);
            if (!text.equals(Decimals.about(bound, digits))) {
                return text;
            }
        }
        return besideTheBound(shown.sub(bound), Decimals.about(shown.sub(bound).abs(), 2));
    }

    /** Prints the enclosure of an undecided value, rounded outward. */
    String enclosure() {
        if (!worst.isBounded() || bound.signum() == 0) {
            return span(worst);
        }
        Rational low = worst.min().orElseThrow().sub(bound);
        Rational high = worst.max().orElseThrow().sub(bound);
        if (low.abs().max(high.abs()).scaleB(16).compareTo(bound.abs()) > 0) {
            return span(worst);
        }
        return besideTheBound(low, Decimals.down(low, 2).abs().toString()) + " to "
                + besideTheBound(high, Decimals.up(high, 2).abs().toString());
    }

    private String besideTheBound(Rational offset, String size) {
        String base = bound.toString().length() > 2 * SHOWN_DIGITS ? "bound" : bound.toString();
        return offset.signum() == 0 ? base : base + (offset.signum() < 0 ? " - " : " + ") + size;
    }

    private static String span(Range range) {
        var rounded = new Range(
                range.min().map(end -> Decimals.down(end, SHOWN_DIGITS)),
                range.max().map(end -> Decimals.up(end, SHOWN_DIGITS)));
        return Json.lower(rounded) + " to " + Json.upper(rounded);
    }
}
