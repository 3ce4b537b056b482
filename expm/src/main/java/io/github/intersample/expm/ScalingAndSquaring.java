package io.github.intersample.expm;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Chooses a scaling and an accuracy for the series, and squares its enclosure back up. */
final class ScalingAndSquaring<I extends Enclosure<I>> {
    /** How many squares may be saved because the powers of a matrix are smaller than its norm suggests. */
    private static final int MOST_SAVED = 3;

    /** A series overestimates a wide matrix's exponential by about its norm, so that is halved this often more. */
    private static final int WIDE_HALVINGS = 10;

    /** Levels that lie this far below the needed scaling get their own series, lest they underflow and spoil the rest. */
    private static final int DEEPEST = 256;

    /** The remainder shrinks with an entry that is more bits than this below 1, so as not to swamp it. */
    static final int WEAK = 16;

    private final IntervalMatrix<I> m;
    private final int extraBits;

    /** The halvings after which the norm is small enough, or -1 if it is unbounded. */
    private final int needed;

    private final boolean wide;

    /** Prepares for a remainder that the caller may magnify by {@code 2^extraBits}. */
    ScalingAndSquaring(IntervalMatrix<I> m, int extraBits) {
        this.m = m;
        this.extraBits = extraBits + Math.max(0, Balancing.weakestBits(m) - WEAK);
        double norm = log2Norm(m);
        boolean bounded = norm < Double.POSITIVE_INFINITY;
        wide = Extent.widest(m).log2Magnitude() > norm - m.precision().bits() / 2.0;
        needed = bounded ? (int) Math.max(0, Math.ceil(norm) + (wide ? WIDE_HALVINGS : 0)) : -1;
    }

    /** Estimates the binary logarithm of the norm, even where that overflows although no entry does. */
    static <I extends Enclosure<I>> double log2Norm(IntervalMatrix<I> m) {
        I norm = m.normInf();
        return norm.isCommonInterval()
                ? norm.log2Magnitude()
                : m.scaleB(-32).normInf().log2Magnitude() + 32;
    }

    /** Encloses {@code exp(m / 2^i)} for {@code i} from 0 to {@code levels}. */
    List<IntervalMatrix<I>> levels(int levels) {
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
