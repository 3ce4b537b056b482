package io.github.intersample.proofs.tighten.former;

import io.github.intersample.expm.Expm;
import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The exponentials that carry a row across wide cells, in coordinates of their own. Thread-safe.
 *
 * <p>Each interval square multiplies the errors by the absolute values of a matrix, which for a dense stiff plant can
 * cost a digit a level. Modal coordinates avoid that, and are taken where they gain more than they cost.
 */
final class Stepper<I extends Enclosure<I>> {
    private final Units units;
    private final int narrowLevel;
    private final IntervalMatrix<I> balanced;
    private final List<IntervalMatrix<I>> steps;
    private final Optional<Basis<I>> basis;
    private final Lazy<List<IntervalMatrix<I>>> growth = new Lazy<>(this::computeGrowth);

    private Stepper(
            Units units,
            int narrowLevel,
            IntervalMatrix<I> balanced,
            List<IntervalMatrix<I>> steps,
            Optional<Basis<I>> basis) {
        this.units = units;
        this.narrowLevel = narrowLevel;
        this.balanced = balanced;
        this.steps = steps.stream().map(units::unbalance).toList();
        this.basis = basis.map(b -> new Basis<>(units.unbalance(b.vectors()), units.unbalance(b.inverse())));
    }

    /** Prepares the steps from level 0 to the deepest, for a matrix in the balanced units. */
    static <I extends Enclosure<I>> Stepper<I> of(
            Units units, IntervalMatrix<I> balanced, int narrowLevel, int deepest) {
        List<IntervalMatrix<I>> plain = Expm.squarings(balanced, deepest);
        double loss = log2Spread(plain, narrowLevel);
        Optional<Basis<I>> basis =
                loss > toleratedBits(balanced, narrowLevel) ? Basis.modal(balanced) : Optional.empty();
        if (basis.isPresent() && basis.get().log2Condition() < loss - 1) {
            IntervalMatrix<I> modal = basis.get().similar(balanced);
            List<IntervalMatrix<I>> steps = Expm.squarings(modal, deepest);
            if (log2Spread(steps, narrowLevel) + basis.get().log2Condition() < loss - 1) {
                return new Stepper<>(units, narrowLevel, modal, steps, basis);
            }
        }
        return new Stepper<>(units, narrowLevel, balanced, plain, Optional.empty());
    }

    /**
     * Returns the loss below which a second set of exponentials does not pay. A wide cell suffers it twice, on top of a
     * bit for each level, and the norm of a dense basis costs the bits of its size anyway.
     */
    private static double toleratedBits(IntervalMatrix<?> m, int narrowLevel) {
        double spare = m.precision().bits() / 3.0 - narrowLevel;
        return Math.max(2, spare / 2 + StrictMath.log(m.rows()) / StrictMath.log(2));
    }

    /** Estimates the most bits by which a run of steps magnifies an error in a row. */
    private static <I extends Enclosure<I>> double log2Spread(List<IntervalMatrix<I>> steps, int narrowLevel) {
        var precision = steps.get(0).precision();
        int n = steps.get(0).rows();
        IntervalMatrix<I> ball = IntervalMatrix.of(
                precision,
                n,
                1,
                (i, j) -> precision.one().convexHull(precision.one().neg()));
        double spread = 0;
        for (int level = narrowLevel; level > 0; level--) {
            ball = steps.get(level).mul(ball);
            spread = Math.max(spread, ball.normInf().log2Magnitude());
        }
        return spread;
    }

    /** Encloses rows in these coordinates. */
    IntervalMatrix<I> enter(IntervalMatrix<I> rows) {
        return basis.map(b -> rows.mul(b.vectors())).orElse(rows);
    }

    /** Encloses rows in the user's coordinates. */
    IntervalMatrix<I> leave(IntervalMatrix<I> rows) {
        return basis.map(b -> rows.mul(b.inverse())).orElse(rows);
    }

    /** Encloses N, which is M in these coordinates. */
    IntervalMatrix<I> matrix() {
        return units.unbalance(balanced);
    }

    /** Encloses {@code exp(N 2^-level)}. */
    IntervalMatrix<I> step(int level) {
        return steps.get(level);
    }

    /** Bounds {@code |exp(N t)|} entrywise for every t from 0 to {@code 2^-level}. */
    IntervalMatrix<I> growth(int level) {
        return growth.get().get(level);
    }

    /** A time in the second half of a cell is one step plus a time in the first half. */
    private List<IntervalMatrix<I>> computeGrowth() {
        var precision = balanced.precision();
        I times = precision.zero().convexHull(precision.one().scaleB(-narrowLevel));
        IntervalMatrix<I> bound =
                units.unbalance(Expm.exp(balanced.scale(times))).magnitude();
        var bounds = new ArrayList<>(List.of(bound));
        for (int level = narrowLevel; level > 0; level--) {
            bound = bound.max(step(level).magnitude().mul(bound).magnitude());
            bounds.add(bound);
        }
        Collections.reverse(bounds);
        return bounds;
    }
}
