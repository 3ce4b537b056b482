package io.github.intersample.testkit;

import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.MIN_NORMAL;
import static java.lang.Double.MIN_VALUE;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import io.github.intersample.interval.BigInterval;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;

/**
 * Numbers and intervals that favour the places where interval code fails: zero, subnormals, overflow, multiples of pi/2,
 * neighbouring doubles, points and half lines. A failure shrinks towards points and small multiples of a quarter.
 */
public final class IntervalArbitraries {
    private static final List<Double> LANDMARKS = List.of(
            0.0,
            1.0,
            0.5,
            3.0,
            0.1,
            Math.PI / 2,
            Math.PI,
            709.782712893384,
            0x1p53,
            0x1p-537,
            0x1p512,
            MIN_NORMAL,
            MIN_VALUE,
            MAX_VALUE);

    private IntervalArbitraries() {}

    /** How a number is made. Shrinking moves to the first. */
    private enum Kind {
        QUARTER,
        LANDMARK,
        BESIDE_LANDMARK,
        ORDINARY,
        MODERATE,
        SUBNORMAL,
        ANY;

        double magnitude(int index, double significand) {
            double landmark = LANDMARKS.get(index % LANDMARKS.size());
            return switch (this) {
                case QUARTER -> index % 41 / 4.0;
                case LANDMARK -> landmark;
                case BESIDE_LANDMARK -> {
                    int steps = outwards(index / LANDMARKS.size(), 3);
                    yield Math.min(Math.abs(landmark + steps * Math.ulp(landmark)), MAX_VALUE);
                }
                case ORDINARY -> Math.scalb(significand, outwards(index, 4));
                case MODERATE -> Math.scalb(significand, outwards(index, 60));
                case SUBNORMAL -> Math.scalb(significand, -1000 - index % 80);
                case ANY -> Math.scalb(significand, outwards(index, 1023));
            };
        }

        /** Counts 0, -1, 1, -2, 2 up to the limit, and starts again. */
        private static int outwards(int index, int limit) {
            int step = index % (2 * limit + 1);
            return step % 2 == 0 ? step / 2 : -(step + 1) / 2;
        }
    }

    /** How an interval grows. Shrinking moves to the first. */
    private enum Growth {
        NONE,
        HULL,
        UNIT,
        NEIGHBOURS,
        THIN,
        DOWNWARDS,
        UPWARDS;

        static Arbitrary<Growth> any() {
            return Arbitraries.of(NONE, HULL, HULL, HULL, UNIT, NEIGHBOURS, THIN, DOWNWARDS, UPWARDS);
        }

        Interval apply(Interval x, Interval towards) {
            return switch (this) {
                case NONE -> x;
                case HULL -> x.convexHull(towards);
                case UNIT -> x.add(Interval.of(-1, 2));
                case NEIGHBOURS -> Interval.of(Math.nextDown(x.inf()), Math.nextUp(x.sup()));
                case THIN -> x.mul(Interval.of(1, 1 + 0x1p-30));
                case DOWNWARDS -> Interval.of(NEGATIVE_INFINITY, x.sup());
                case UPWARDS -> Interval.of(x.inf(), POSITIVE_INFINITY);
            };
        }
    }

    /** Returns finite doubles of every magnitude. */
    public static Arbitrary<Double> numbers() {
        return Combinators.combine(
                        Arbitraries.of(Kind.class),
                        Arbitraries.integers().between(0, 2046).withDistribution(RandomDistribution.uniform()),
                        Arbitraries.longs().between(0, (1L << 52) - 1).withDistribution(RandomDistribution.uniform()),
                        Arbitraries.of(1, -1))
                // Reversed, so that a small draw is a short significand.
                .as((kind, index, bits, sign) ->
                        sign * kind.magnitude(index, 1 + (double) (Long.reverse(bits) >>> 12) * 0x1p-52))
                .withoutEdgeCases();
    }

    /**
     * Returns finite members of an interval: its ends, their neighbours, hard numbers within it, and any between.
     *
     * @throws IllegalArgumentException if it is empty
     */
    public static Arbitrary<Double> membersOf(Interval x) {
        if (x.isEmpty()) {
            throw new IllegalArgumentException("the empty set has no member");
        }
        if (x.isEntire()) {
            return numbers();
        }
        double lo = Math.max(x.inf(), -MAX_VALUE);
        double hi = Math.min(x.sup(), MAX_VALUE);
        return Combinators.combine(
                        numbers(), Arbitraries.integers().between(0, 7).withDistribution(RandomDistribution.uniform()))
                .as((number, place) -> switch (place) {
                    case 4 -> lo;
                    case 5 -> hi;
                    case 6 -> number < 0 ? Math.nextUp(lo) : Math.nextDown(hi);
                    case 7 -> between(lo, hi, number);
                    default -> x.contains(number) ? number : fold(x, number);
                })
                .map(member -> Math.max(lo, Math.min(hi, member)));
    }

    private static double fold(Interval x, double number) {
        if (x.isCommonInterval()) {
            return between(x.inf(), x.sup(), number);
        }
        return Double.isFinite(x.inf()) ? x.inf() + Math.abs(number) : x.sup() - Math.abs(number);
    }

    /** Takes the place from the number's significand. */
    private static double between(double lo, double hi, double number) {
        double share = Math.scalb(Math.abs(number), -Math.getExponent(number)) % 1;
        return (1 - share) * lo + share * hi;
    }

    /** Returns intervals of every kind, the empty set and the whole line among them. */
    public static Arbitrary<Interval> intervals() {
        return Arbitraries.frequencyOf(
                Tuple.of(30, intervalsWithin(Interval.ENTIRE)),
                Tuple.of(1, Arbitraries.of(Interval.ENTIRE, Interval.EMPTY)));
    }

    /** Returns parts of a domain, none of them empty. They are bounded if it is. */
    public static Arbitrary<Interval> intervalsWithin(Interval domain) {
        return nestsWithin(domain).map(Nest::inner);
    }

    /** Returns nested pairs of intervals with a common member. */
    public static Arbitrary<Nest> nests() {
        return nestsWithin(Interval.ENTIRE);
    }

    /** Returns nested pairs within a domain that is not empty. The member is often an end, where a fault shows. */
    public static Arbitrary<Nest> nestsWithin(Interval domain) {
        Arbitrary<Double> members = membersOf(domain);
        return Combinators.combine(members, members, members, members, Growth.any(), Growth.any())
                .as((member, first, second, far, near, wide) -> {
                    Interval towards = Interval.point(first).convexHull(Interval.point(second));
                    Interval inner = near.apply(Interval.point(member), towards).intersection(domain);
                    return new Nest(
                            member,
                            inner,
                            wide.apply(inner, Interval.point(far)).intersection(domain));
                });
    }

    /** Returns high precisions, mostly of so few digits that a wrong rounding shows at once. */
    public static Arbitrary<Precision<BigInterval>> digits() {
        return Arbitraries.of(2, 2, 3, 4, 7, 17, 18, 19, 36, 50).map(Precision::digits);
    }

    /** Returns binary64 as often as {@link #digits}. */
    public static Arbitrary<Precision<?>> precisions() {
        return Combinators.combine(digits(), Arbitraries.of(true, false))
                .as((digits, binary) -> binary ? Precision.binary64() : digits);
    }
}
