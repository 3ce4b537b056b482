package io.github.intersample.proofs.search;

import io.github.intersample.interval.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * What the user asks of every search.
 *
 * @param progress is told how far a long pass has come, from 0 to 1
 */
public record Settings(Rational eps, Rational tolerance, int maxDigits, DoubleConsumer progress) {
    /** The decimal digits of binary64, from which the reruns double. */
    private static final int BINARY64_DIGITS = 16;

    /** Returns the digits of the reruns to try, in order. */
    public List<Integer> rerunDigits() {
        var digits = new ArrayList<Integer>();
        for (int last = BINARY64_DIGITS; last < maxDigits; last *= 2) {
            digits.add(Math.min(2 * last, maxDigits));
        }
        return digits;
    }

    /** Returns these for a step within a larger search, which has no reruns and shows no progress of its own. */
    public Settings quick() {
        return new Settings(eps, tolerance, BINARY64_DIGITS, fraction -> {});
    }
}
