package io.github.intersample.interval;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the interval literals of IEEE 1788.1, and plain numbers, at any precision. */
final class IntervalLiteral {
    private static final Pattern UNCERTAIN =
            Pattern.compile("([+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+))\\?(\\d*|\\?)([ud]?)(e[+-]?\\d+)?");

    private static final Pattern UNBOUNDED = Pattern.compile("(?i)inf|entire|\\?\\?|\\[\\s*,|,\\s*]");

    private IntervalLiteral() {}

    static <I extends Enclosure<I>> I parse(String text, Precision<I> precision) {
        String literal = text.strip();
        if (literal.startsWith("[") && literal.endsWith("]")) {
            return bracketed(literal.substring(1, literal.length() - 1).strip(), text, precision);
        }
        Matcher uncertain = UNCERTAIN.matcher(literal.toLowerCase(Locale.ROOT));
        return uncertain.matches()
                ? uncertain(uncertain, precision)
                : precision.enclose(limits(precision).parse(literal));
    }

    private static <I extends Enclosure<I>> I bracketed(String inside, String text, Precision<I> precision) {
        String word = inside.toLowerCase(Locale.ROOT);
        if (word.isEmpty() || word.equals("empty")) {
            return precision.empty();
        }
        if (word.equals("entire")) {
            return precision.entire();
        }
        int comma = inside.indexOf(',');
        if (comma < 0) {
            return precision.enclose(limits(precision).parse(inside));
        }
        Rational lo = end(inside.substring(0, comma).strip(), "-", precision);
        Rational hi = end(inside.substring(comma + 1).strip(), "\\+?", precision);
        if (lo != null && hi != null && lo.compareTo(hi) > 0) {
            throw new NumberFormatException('"' + text + "\" has its lower end above its upper end");
        }
        return between(lo, hi, precision);
    }

    private static RationalText limits(Precision<?> precision) {
        return precision instanceof Binary64 ? RationalText.INPUT : RationalText.ENDS;
    }

    /** Tells whether a valid literal means a bounded set before it is rounded. */
    static boolean isBounded(String text) {
        return !UNBOUNDED.matcher(text).find();
    }

    /** Returns null for an end that is missing, or the infinity of its own side. */
    private static @Nullable Rational end(String text, String sign, Precision<?> precision) {
        return text.isEmpty() || text.matches("(?i)" + sign + "inf(inity)?")
                ? null
                : limits(precision).parse(text);
    }

    /** In {@code 3.56?2e1} the radius counts last places, half of one if it is left out. */
    private static <I extends Enclosure<I>> I uncertain(Matcher parts, Precision<I> precision) {
        Rational scale =
                parts.group(4) == null ? Rational.ONE : limits(precision).parse("1" + parts.group(4));
        Rational centre = limits(precision).parse(parts.group(1)).mul(scale);
        Rational lo = null;
        Rational hi = null;
        if (!parts.group(2).equals("?")) {
            Rational place = Rational.of(new BigDecimal(parts.group(1)).ulp()).mul(scale);
            Rational radius = parts.group(2).isEmpty()
                    ? place.scaleB(-1)
                    : place.mul(limits(precision).parse(parts.group(2)));
            lo = centre.sub(radius);
            hi = centre.add(radius);
        }
        return between(parts.group(3).equals("u") ? centre : lo, parts.group(3).equals("d") ? centre : hi, precision);
    }

    private static <I extends Enclosure<I>> I between(
            @Nullable Rational lo, @Nullable Rational hi, Precision<I> precision) {
        I range = precision.entire();
        if (lo != null) {
            range = range.max(precision.enclose(lo));
        }
        return hi == null ? range : range.intersection(precision.entire().min(precision.enclose(hi)));
    }
}
