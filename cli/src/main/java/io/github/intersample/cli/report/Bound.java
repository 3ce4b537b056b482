package io.github.intersample.cli.report;

import io.github.intersample.cli.output.Result;
import io.github.intersample.files.text.Decimals;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Options;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Witness;
import java.util.Optional;

/**
 * A finding as a plot shows it.
 *
 * @param sign 1 for an upper bound and -1 for a lower one
 * @param limit the bound, widened by the tolerance
 * @param reached a value that the signal is proved to reach, or NaN
 * @param unpassed a value that it is proved not to pass, or an infinity
 */
record Bound(Finding finding, Optional<Witness> witness, int sign, Rational limit, double reached, double unpassed) {
    static Bound of(Finding finding, Result result) {
        Options options = result.options();
        Optional<Double> low = finding.worst().min().map(Rational::toDoubleDown);
        Optional<Double> high = finding.worst().max().map(Rational::toDoubleUp);
        Rational bound = finding.constraint().bound();
        return finding.constraint().side() == Constraint.Side.MAX
                ? new Bound(
                        finding,
                        result.witness(finding),
                        1,
                        bound.add(options.tolerance()),
                        low.orElse(Double.NaN),
                        high.orElse(Double.POSITIVE_INFINITY))
                : new Bound(
                        finding,
                        result.witness(finding),
                        -1,
                        bound.sub(options.tolerance()),
                        high.orElse(Double.NaN),
                        low.orElse(Double.NEGATIVE_INFINITY));
    }

    double level() {
        return sign > 0 ? limit.toDoubleUp() : limit.toDoubleDown();
    }

    String label() {
        return (sign > 0 ? "max " : "min ") + Decimals.about(limit, 10);
    }

    boolean isViolated() {
        return finding.verdict().outcome() == Outcome.VIOLATED;
    }

    /** Tells whether to mark a value of a violated hold. */
    boolean isPassedBy(double value) {
        return isViolated() && sign * value > sign * level();
    }

    /** Keeps rounding from drawing a value where the proof says that none is. */
    double confine(double value) {
        return sign > 0 ? Math.min(value, unpassed) : Math.max(value, unpassed);
    }
}
