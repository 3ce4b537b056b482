package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import java.util.Optional;

/**
 * A closed range with exact ends.
 *
 * @param min the lower end, or empty for none
 * @param max the upper end, or empty for none
 */
public record Range(Optional<Rational> min, Optional<Rational> max) {
    /** The whole real line. */
    public static final Range ALL = new Range(Optional.empty(), Optional.empty());

    /**
     * Makes a range.
     *
     * @throws IllegalArgumentException if the lower end is above the upper one
     */
    public Range {
        if (min.isPresent() && max.isPresent() && min.get().compareTo(max.get()) > 0) {
            throw new IllegalArgumentException("the minimum " + min.get() + " is above the maximum " + max.get());
        }
    }

    /** Returns the range with both ends. */
    public static Range of(Rational min, Rational max) {
        return new Range(Optional.of(min), Optional.of(max));
    }

    /** Returns the range between exactly these doubles, where an infinity on its own side is no end. */
    public static Range of(double min, double max) {
        return new Range(
                min == Double.NEGATIVE_INFINITY ? Optional.empty() : Optional.of(Rational.of(min)),
                max == Double.POSITIVE_INFINITY ? Optional.empty() : Optional.of(Rational.of(max)));
    }

    /** Tells whether the range holds exactly one number. */
    public boolean isPoint() {
        return min.isPresent() && min.equals(max);
    }

    /** Tells whether the range has both ends. */
    public boolean isBounded() {
        return min.isPresent() && max.isPresent();
    }
}
