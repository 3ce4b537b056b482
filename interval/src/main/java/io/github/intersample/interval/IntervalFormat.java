package io.github.intersample.interval;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Writes interval literals. */
final class IntervalFormat {
    static final String EMPTY = "[empty]";

    private IntervalFormat() {}

    static void checkDigits(int digits) {
        if (digits < 1) {
            throw new IllegalArgumentException("the number of digits must be at least 1, not " + digits);
        }
    }

    /** Rounds exact ends outward; null is an infinite end. */
    static String decimal(@Nullable BigDecimal lo, @Nullable BigDecimal hi, int digits) {
        return literal(
                lo == null ? null : number(lo.round(new MathContext(digits, RoundingMode.FLOOR))),
                hi == null ? null : number(hi.round(new MathContext(digits, RoundingMode.CEILING))));
    }

    static String hexadecimal(double lo, double hi) {
        return literal(
                Double.isFinite(lo) ? Double.toHexString(lo) : null,
                Double.isFinite(hi) ? Double.toHexString(hi) : null);
    }

    private static String literal(@Nullable String lo, @Nullable String hi) {
        return lo == null && hi == null
                ? "[entire]"
                : "[" + (lo == null ? "-inf" : lo) + ", " + (hi == null ? "inf" : hi) + "]";
    }

    /** Writes a decimal exactly, without trailing zeros after the point or long runs of them before it. */
    static String number(BigDecimal value) {
        BigDecimal decimal = value.stripTrailingZeros();
        return decimal.scale() < 0 && decimal.scale() > -10
                ? decimal.toPlainString()
                : decimal.toString().replace("E+", "e").replace('E', 'e');
    }
}
