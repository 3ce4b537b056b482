package io.github.intersample.proofs.tighten;

import io.github.intersample.proofs.linear.LinearProgram;
import io.github.intersample.proofs.linear.LinearProgram.Optimum;
import java.util.Set;

/** Estimates how far one curve's quantity can rise above its rows, anywhere in a polytope. It proves nothing. */
final class Overshoot {
    /** Between close rows, an excess this large in the middle is the only hump. */
    private static final double HUMP = 0.2;

    /** A peak that is missed by this share of a span is missed by a negligible excess. */
    private static final double NEAR_END = 0x1p-10;

    /** A few are enough: a peak that is missed costs the proof a row, and nothing more. */
    private static final int ALTERNATIONS = 4;

    /** The highest excess found, its time, and the sample that reaches it. */
    record Hump(double time, double excess, Optimum<?> sample) {
        Hump higher(Hump other) {
            return other.excess > excess ? other : this;
        }
    }

    private final Curve curve;
    private final Margin margin;
    private final LinearProgram<?> polytope;

    Overshoot(Curve curve, Margin margin, LinearProgram<?> polytope) {
        this.curve = curve;
        this.margin = margin;
        this.polytope = polytope;
    }

    /** Looks for the highest excess between two times, but stops at one that is high enough. */
    Hump between(double from, double to, double enough) {
        Hump best = at(from + (to - from) / 2);
        Set<Double> landmarks = curve.landmarks.subSet(from, from == 0, to, to == 1);
        if (best.excess > enough) {
            return climb(best, from, to);
        }
        boolean single = best.excess > HUMP && landmarks.size() <= 1;
        for (double time :
                single ? landmarks.stream().filter(t -> t == from || t == to).toList() : landmarks) {
            best = best.higher(at(time));
            if (best.excess > enough) {
                return climb(best, from, to);
            }
        }
        best = settle(best, from, to);
        // Where rows end, the quantity still rises a little before other rows take over.
        for (double share : new double[] {NEAR_END, 1 - NEAR_END}) {
            if (!single && best.excess <= enough) {
                best = best.higher(settle(at(from + share * (to - from)), from, to));
            }
        }
        return best;
    }

    private Hump at(double time) {
        Curve.Approximation weights = curve.at(time);
        Optimum<?> sample = polytope.maximize(weights.row());
        return new Hump(time, margin.excess(weights.at(sample)), sample);
    }

    /** Takes turns at the worst time of a sample and the worst sample of a time. */
    private Hump settle(Hump peak, double from, double to) {
        for (int i = 0; i < ALTERNATIONS; i++) {
            Hump moved = climb(peak, from, to);
            if (moved.excess < peak.excess + 0.005) {
                return moved;
            }
            peak = moved.higher(at(moved.time));
        }
        return peak;
    }

    /** Follows one sample uphill in time. */
    private Hump climb(Hump peak, double from, double to) {
        double least = (to - from) * NEAR_END / 4;
        double step = 16 * least;
        for (int i = 0; i < 100 && Math.abs(step) > least; i++) {
            double time = Math.max(from, Math.min(to, peak.time + step));
            double excess = margin.excess(curve.at(time).at(peak.sample));
            if (excess > peak.excess) {
                peak = new Hump(time, excess, peak.sample);
                step *= 2;
            } else {
                step *= -0.6;
            }
        }
        return peak;
    }
}
