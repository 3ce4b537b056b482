package io.github.intersample.interval;

import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.MIN_NORMAL;
import static java.lang.Double.MIN_VALUE;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Generators that favour the numbers at which interval libraries fail. */
final class HardNumbers {
    private HardNumbers() {}

    static Arbitrary<Double> finite() {
        Arbitrary<Double> landmarks = Arbitraries.of(
                0.0,
                MIN_VALUE,
                MIN_NORMAL,
                0x1p-537,
                0.1,
                0.5,
                1.0,
                Math.PI / 2,
                3.0,
                Math.PI,
                0x1p53,
                0x1p512,
                MAX_VALUE);
        Arbitrary<Double> beside = Combinators.combine(
                        landmarks, Arbitraries.integers().between(-3, 3))
                .as((x, steps) -> Math.min(Math.abs(x + steps * Math.ulp(x)), MAX_VALUE));
        Arbitrary<Double> magnitudes = Arbitraries.oneOf(
                landmarks,
                beside,
                Arbitraries.integers().between(0, 40).map(k -> k / 4.0),
                scaled(-4, 4),
                scaled(-60, 60),
                scaled(-1080, -1000),
                scaled(-1080, 1023));
        return Combinators.combine(magnitudes, Arbitraries.of(1, -1)).as((x, sign) -> x * sign);
    }

    private static Arbitrary<Double> scaled(int least, int most) {
        return Arbitraries.randomValue(random -> Math.scalb(random.nextDouble(1, 2), random.nextInt(least, most + 1)));
    }

    /** Three finite doubles in order: a member between two ends. */
    private static Arbitrary<List<Double>> triples() {
        return finite().list().ofSize(3).map(list -> list.stream().sorted().toList());
    }

    /** A number, an interval that holds it, and an interval that holds that. */
    record Nest(double member, Interval inner, Interval outer) {}

    static Arbitrary<Nest> nests() {
        Arbitrary<Integer> shapes = Arbitraries.integers().between(0, 7);
        return Combinators.combine(triples(), finite(), shapes, shapes).as((three, far, first, second) -> {
            double member = three.get(1);
            Interval inner = widen(Interval.point(member), Interval.of(three.get(0), three.get(2)), first);
            return new Nest(member, inner, widen(inner, Interval.point(far), second));
        });
    }

    private static Interval widen(Interval x, Interval towards, int shape) {
        return switch (shape) {
            case 0 -> x;
            case 1 -> Interval.of(Math.nextDown(x.inf()), Math.nextUp(x.sup()));
            case 2 -> Interval.of(NEGATIVE_INFINITY, x.sup());
            case 3 -> Interval.of(x.inf(), POSITIVE_INFINITY);
            case 4 -> x.add(Interval.of(-1, 2));
            default -> x.convexHull(towards);
        };
    }

    /** Mostly so few digits that a wrong rounding shows at once. */
    static Arbitrary<Precision<BigInterval>> digits() {
        return Arbitraries.of(2, 2, 3, 4, 7, 17, 18, 19, 36, 50).map(Precision::digits);
    }

    static Arbitrary<Precision<?>> precisions() {
        return Combinators.combine(digits(), Arbitraries.of(true, false))
                .as((digits, binary) -> binary ? Precision.binary64() : digits);
    }

    /** Encloses a binary64 interval in another format. */
    static <I extends Enclosure<I>> I convert(Interval x, Precision<I> precision) {
        if (x.isEmpty()) {
            return precision.empty();
        }
        I all = precision.entire();
        I above = Double.isFinite(x.inf()) ? all.max(precision.enclose(x.inf())) : all;
        return above.intersection(Double.isFinite(x.sup()) ? all.min(precision.enclose(x.sup())) : all);
    }

    /** Tells, in exact arithmetic, whether a number is a member. */
    static <I extends Enclosure<I>> boolean holds(I x, Rational value) {
        return meets(x, value, value);
    }

    /** Tells, in exact arithmetic, whether a member lies in this range. */
    static <I extends Enclosure<I>> boolean meets(I x, Rational from, Rational to) {
        return !x.isEmpty()
                && (x.infPoint().isEntire() || x.exactInf().compareTo(to) <= 0)
                && (x.supPoint().isEntire() || from.compareTo(x.exactSup()) <= 0);
    }

    /** Moves both ends outward to their neighbours in the format. */
    static <I extends Enclosure<I>> I stepOutward(I x) {
        I least = x.precision().one().scaleB(Integer.MIN_VALUE);
        return x.add(least.convexHull(least.neg()));
    }
}
