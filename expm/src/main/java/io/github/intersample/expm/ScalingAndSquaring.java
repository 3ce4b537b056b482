package io.github.intersample.expm;

import io.github.intersample.interval.BigInterval;
import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.internal.DecimalEnds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Chooses a scaling and an accuracy for the series, and squares its enclosure back up. */
final class ScalingAndSquaring<I extends Enclosure<I>> {
    /** How many squares may be saved because the powers of a matrix are smaller than its norm suggests. */
    private static final int MOST_SAVED = 3;

    /** A series overestimates a wide matrix's exponential by about its norm, so that is halved this often more. */
    private static final int WIDE_HALVINGS = 10;

    /** Levels that lie this far below the needed scaling get their own series, lest they underflow and spoil the rest. */
    private static final int DEEPEST = 256;

    /** The remainder shrinks with an entry that is more bits than this below 1, so as not to swamp it. */
    private static final int WEAK = 16;

    /** Up to a norm of two to this power, balancing cannot save what it costs. */
    private static final int SMALL_NORM = 4;

    private final IntervalMatrix<I> m;
    private final int extraBits;

    /** The halvings after which the norm is small enough, or -1 if it is unbounded. */
    private final int needed;

    private final boolean wide;

    private ScalingAndSquaring(IntervalMatrix<I> m, double norm, int extraBits) {
        this.m = m;
        this.extraBits = extraBits;
        boolean bounded = norm < Double.POSITIVE_INFINITY;
        wide = Extent.widest(m).log2Magnitude() > norm - m.precision().bits() / 2.0;
        needed = bounded ? (int) Math.max(0, Math.ceil(norm) + (wide ? WIDE_HALVINGS : 0)) : -1;
    }

    /** Encloses {@code exp(m)}, balanced unless its norm is small and no entry is weak. */
    static <I extends Enclosure<I>> IntervalMatrix<I> exp(IntervalMatrix<I> m) {
        double norm = log2Norm(m);
        int weak = weakness(m);
        int[] exponents = norm <= SMALL_NORM && weak == 0 ? new int[0] : Balancing.exponents(m);
        int spread = 0;
        for (int exponent : exponents) {
            spread = Math.max(spread, -exponent);
        }
        if (spread == 0) {
            return levels(m, norm, 0, weak).get(0);
        }
        IntervalMatrix<I> balanced = Balancing.apply(m, exponents, 1);
        return Balancing.apply(
                levels(balanced, log2Norm(balanced), 0, spread + weakness(balanced))
                        .get(0),
                exponents,
                -1);
    }

    private static int weakness(IntervalMatrix<?> m) {
        return Math.max(0, Balancing.weakestBits(m) - WEAK);
    }

    /** Encloses {@code exp(m / 2^i)} for {@code i} from 0 to {@code levels}. */
    static <I extends Enclosure<I>> List<IntervalMatrix<I>> levels(IntervalMatrix<I> m, int levels) {
        return levels(m, log2Norm(m), levels, weakness(m));
    }

    /** Allows for a remainder that the caller may magnify by {@code 2^extraBits}. */
    @SuppressWarnings("unchecked") // Only a matrix of BigIntervals has decimal ends.
    private static <I extends Enclosure<I>> List<IntervalMatrix<I>> levels(
            IntervalMatrix<I> m, double norm, int levels, int extraBits) {
        Optional<? extends List<?>> quick = m instanceof DecimalEnds
                ? FixedExponential.levels((IntervalMatrix<BigInterval>) m, norm, levels, extraBits)
                : Optional.empty();
        return quick.isPresent()
                ? (List<IntervalMatrix<I>>) quick.get()
                : new ScalingAndSquaring<>(m, norm, extraBits).run(levels);
    }

    /** Estimates the binary logarithm of the norm, even where that overflows although no entry does. */
    static <I extends Enclosure<I>> double log2Norm(IntervalMatrix<I> m) {
        I norm = m.normInf();
        return norm.isCommonInterval()
                ? norm.log2Magnitude()
                : m.scaleB(-32).normInf().log2Magnitude() + 32;
    }

    private List<IntervalMatrix<I>> run(int levels) {
        if (needed < 0) {
            IntervalMatrix<I> unbounded = TaylorRemainder.addTo(m, m.precision().entire(), m);
            return Collections.nCopies(
                    levels + 1, Squaring.ofIdentityPlus(unbounded).matrix());
        }
        int squared = Math.min(levels, needed + DEEPEST);
        var result = new ArrayList<IntervalMatrix<I>>();
        climb(squared, 0, result);
        Collections.reverse(result);
        for (int level = squared + 1; level <= levels; level++) {
            climb(level, level, result);
        }
        return Collections.unmodifiableList(result);
    }

    /** Appends the levels from {@code deepest} back to {@code last}. */
    private void climb(int deepest, int last, List<IntervalMatrix<I>> result) {
        int scaling = Math.max(deepest, needed);
        // Each square may double the remainder. Past a few times the precision, rounding errors are the larger ones.
        int precision = m.precision().bits();
        int bits = precision + 2 + (int) Math.min((long) scaling + extraBits, 4L * precision);
        var series = new TaylorSeries<>(m.scaleB(-scaling), bits);
        int most = wide ? 0 : Math.min(MOST_SAVED, scaling - deepest);
        int saved = (int) Math.max(0, Math.min(most, Math.rint(series.headroom())));
        Squaring<I> power = Squaring.ofIdentityPlus(series.expm1(saved, bits));
        for (int level = scaling - saved; level > last; level--) {
            if (level <= deepest) {
                result.add(power.matrix());
            }
            power = power.square();
        }
        result.add(power.matrix());
    }
}
