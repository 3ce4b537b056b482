package io.github.intersample.files.problem;

import io.github.intersample.files.text.Messages;
import io.github.intersample.interval.Rational;
import java.util.Locale;

/** One entry as a file holds it, before its key gives it a meaning. */
sealed interface RawEntry {
    RawEntry ZERO = new Exact(Rational.ZERO);

    /** A finite number. */
    record Exact(Rational value) implements RawEntry {
        /** Returns the number as a count, cut off at the largest int, or -1 if it is no count. */
        int count() {
            return value.signum() >= 0 && value.denominator().bitLength() == 1
                    ? value.min(Rational.of(Integer.MAX_VALUE)).numerator().intValueExact()
                    : -1;
        }
    }

    /** Text, which may spell a number or an interval. */
    record Text(String text) implements RawEntry {
        boolean isInterval() {
            return text.strip().startsWith("[");
        }

        @Override
        public String toString() {
            return Messages.quote(text);
        }
    }

    /** What stands in the place of a number without being one. */
    enum Special implements RawEntry {
        NULL("null"),
        NAN("NaN"),
        PLUS_INFINITY("Infinity"),
        MINUS_INFINITY("-Infinity");

        private final String spelling;

        Special(String spelling) {
            this.spelling = spelling;
        }

        @Override
        public String toString() {
            return spelling;
        }
    }

    /** Returns exactly this double. */
    static RawEntry of(double value) {
        if (Double.isFinite(value)) {
            return value == 0 ? ZERO : new Exact(Rational.of(value));
        }
        if (Double.isNaN(value)) {
            return Special.NAN;
        }
        return value > 0 ? Special.PLUS_INFINITY : Special.MINUS_INFINITY;
    }

    /**
     * Returns the number that the text spells.
     *
     * @throws NumberFormatException if it spells none
     */
    static RawEntry parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            // JSONLab writes "_Inf_".
            case "inf", "+inf", "infinity", "+infinity", "_inf_", "+_inf_" -> Special.PLUS_INFINITY;
            case "-inf", "-infinity", "-_inf_" -> Special.MINUS_INFINITY;
            case "nan", "_nan_" -> Special.NAN;
            default -> new Exact(Rational.parse(text));
        };
    }
}
