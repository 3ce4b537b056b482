package io.github.intersample.files.text;

import io.github.intersample.interval.Rational;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Exact numbers cut to a few digits. */
public final class Decimals {
    private static final int LONGEST = 24;

    private Decimals() {}

    /** Returns the largest number of so many significant digits at or below the value. */
    public static Rational down(Rational value, int digits) {
        return round(value, digits, RoundingMode.FLOOR);
    }

    /** Returns the smallest number of so many significant digits at or above the value. */
    public static Rational up(Rational value, int digits) {
        return round(value, digits, RoundingMode.CEILING);
    }

    /** Prints the value to so many significant digits, for a reader: this is no bound. */
    public static String about(Rational value, int digits) {
        return round(value, digits, RoundingMode.HALF_EVEN).toString();
    }

    /** Prints a value in full if it is short, and else its leading digits and an ellipsis. */
    public static String abridged(Rational value) {
        String full = value.toString();
        if (full.length() <= LONGEST) {
            return full;
        }
        String leading =
                value.toBigDecimal(new MathContext(17, RoundingMode.DOWN)).toString();
        if (Rational.parse(leading).equals(value)) {
            return full;
        }
        return leading.contains("E") ? leading.replace("E+", "E").replace("E", "...e") : leading + "...";
    }

    /** Prints a count with its thousands grouped. */
    public static String count(long value) {
        return value < 1000 ? Long.toString(value) : String.format(Locale.ROOT, "%,d", value);
    }

    private static Rational round(Rational value, int digits, RoundingMode mode) {
        return Rational.of(value.toBigDecimal(new MathContext(digits, mode)));
    }
}
