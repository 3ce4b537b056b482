package io.github.intersample.cli.output;

import io.github.intersample.files.text.Decimals;
import io.github.intersample.interval.Rational;
import java.util.List;

/** Times for a reader, who is taken to count in seconds. */
public final class Durations {
    private static final List<String> UNITS = List.of("s", "ms", "us", "ns");

    private Durations() {}

    /** Prints a time to so many digits, in the largest unit of which it has at least one. */
    public static String about(Rational seconds, int digits) {
        Rational value = seconds;
        for (String unit : UNITS) {
            if (value.compareTo(Rational.ONE) >= 0) {
                return Decimals.about(value, digits) + " " + unit;
            }
            value = value.mul(Rational.of(1000));
        }
        return Decimals.about(seconds, digits) + " s";
    }
}
