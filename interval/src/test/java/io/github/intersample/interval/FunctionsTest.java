package io.github.intersample.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.testkit.IntervalArbitraries;
import io.github.intersample.testkit.Nest;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;

/** The elementary functions beside apfloat's own, which the library does not use, at ordinary and extreme exponents. */
class FunctionsTest {
    @SuppressWarnings("ImmutableEnumChecker") // Pure functions.
    enum Analytic {
        SQRT(x -> x.sqrt(), ApfloatMath::sqrt, x -> x > 0),
        EXP(x -> x.exp(), ApfloatMath::exp, x -> Math.abs(x) < 2000),
        EXP2(x -> x.exp2(), x -> power(2, x), x -> Math.abs(x) < 2000),
        EXP10(x -> x.exp10(), x -> power(10, x), x -> Math.abs(x) < 2000),
        LOG(x -> x.log(), ApfloatMath::log, x -> x > 0),
        LOG2(x -> x.log2(), x -> ApfloatMath.log(x, new Apfloat(2, x.precision())), x -> x > 0),
        LOG10(x -> x.log10(), x -> ApfloatMath.log(x, new Apfloat(10, x.precision())), x -> x > 0),
        SIN(x -> x.sin(), ApfloatMath::sin, x -> true),
        COS(x -> x.cos(), ApfloatMath::cos, x -> true),
        TAN(x -> x.tan(), ApfloatMath::tan, x -> true),
        ASIN(x -> x.asin(), ApfloatMath::asin, x -> Math.abs(x) <= 1),
        ACOS(x -> x.acos(), ApfloatMath::acos, x -> Math.abs(x) <= 1),
        ATAN(x -> x.atan(), ApfloatMath::atan, x -> true),
        SINH(x -> x.sinh(), ApfloatMath::sinh, x -> Math.abs(x) < 2000),
        COSH(x -> x.cosh(), ApfloatMath::cosh, x -> Math.abs(x) < 2000),
        TANH(x -> x.tanh(), ApfloatMath::tanh, x -> Math.abs(x) < 2000),
        ASINH(x -> x.asinh(), ApfloatMath::asinh, x -> true),
        ACOSH(x -> x.acosh(), ApfloatMath::acosh, x -> x >= 1),
        ATANH(x -> x.atanh(), ApfloatMath::atanh, x -> Math.abs(x) < 1);

        final Function<Enclosure<?>, Enclosure<?>> ours;
        final UnaryOperator<Apfloat> reference;
        final DoublePredicate hasReference;

        Analytic(Function<Enclosure<?>, Enclosure<?>> ours, UnaryOperator<Apfloat> reference, DoublePredicate has) {
            this.ours = ours;
            this.reference = reference;
            this.hasReference = has;
        }

        <I extends Enclosure<I>> I apply(I x) {
            return x.precision().enclose(ours.apply(x));
        }

        private static Apfloat power(int base, Apfloat x) {
            return ApfloatMath.exp(x.multiply(ApfloatMath.log(new Apfloat(base, x.precision()))));
        }
    }

    @Provide
    Arbitrary<Nest> nests() {
        return Arbitraries.oneOf(IntervalArbitraries.nests(), IntervalArbitraries.nestsWithin(Interval.of(-1, 1)));
    }

    @Provide
    Arbitrary<Precision<?>> precisions() {
        return IntervalArbitraries.precisions();
    }

    @Property(seed = "13", tries = 60)
    void functionsContainAndAreMonotoneAndTight(@ForAll("precisions") Precision<?> precision, @ForAll("nests") Nest x) {
        for (Analytic function : Analytic.values()) {
            checkFunction(precision, function, x);
        }
    }

    private static <I extends Enclosure<I>> void checkFunction(Precision<I> p, Analytic function, Nest x) {
        I inner = function.apply(p.enclose(x.inner()));
        I outer = function.apply(p.enclose(x.outer()));
        boolean monotone = function == Analytic.SQRT || p.equals(Precision.binary64());
        assertTrue(inner.subset(monotone ? outer : Exactly.stepOutward(outer)), function::name);
        I point = p.enclose(x.member()).midPoint();
        boolean known = function.hasReference.test(point.inf()) && function.hasReference.test(point.sup());
        if (known && x.member() != 0) {
            assertNear(function.name(), function.reference.apply(exact(point)), function.apply(point), inner);
        }
    }

    @Property(seed = "14", tries = 150)
    void powersAndAnglesContainAndAreTight(
            @ForAll("precisions") Precision<?> precision, @ForAll("nests") Nest x, @ForAll("nests") Nest y) {
        checkPair(precision, x, y);
    }

    private static <I extends Enclosure<I>> void checkPair(Precision<I> p, Nest x, Nest y) {
        I a = p.enclose(x.member()).midPoint();
        I b = p.enclose(y.member()).midPoint();
        I angle = p.enclose(y.inner()).atan2(p.enclose(x.inner()));
        I power = p.enclose(x.inner()).abs().pow(p.enclose(y.inner()));
        assertTrue(angle.subset(Exactly.stepOutward(p.enclose(y.outer()).atan2(p.enclose(x.outer())))));
        assertTrue(power.subset(Exactly.stepOutward(p.enclose(x.outer()).abs().pow(p.enclose(y.outer())))));
        if (x.member() != 0 && y.member() != 0) {
            Apfloat slope = exact(b).precision(900).divide(exact(a).precision(900));
            Apfloat turn = ApfloatMath.pi(200).multiply(new Apfloat(x.member() > 0 ? 0 : y.member() > 0 ? 1 : -1));
            assertNear("atan2", ApfloatMath.atan(slope).add(turn), b.atan2(a), angle);
            Apfloat logarithm = ApfloatMath.log(exact(a.abs())).multiply(exact(b));
            if (logarithm.scale() < 5) {
                assertNear("pow", ApfloatMath.exp(logarithm), a.abs().pow(b), power);
            }
        }
    }

    /** Gives a point digits to spare, however large or small it is. */
    private static Apfloat exact(Enclosure<?> point) {
        var decimal = new BigDecimal(point.exactInf().toString());
        return new Apfloat(decimal, 150L + Math.abs(decimal.precision() - decimal.scale()));
    }

    /** The reference is far closer than a last place, but may stand on the other side of an end. */
    private static <I extends Enclosure<I>> void assertNear(String name, Apfloat reference, I atPoint, I around) {
        Rational near = Rational.of(new BigDecimal(reference.toString()));
        Rational slack = near.abs().scaleB(-250);
        I truth = atPoint.precision().ofMidRad(near, slack);
        assertTrue(atPoint.subset(Exactly.stepOutward(truth)), () -> name + ": " + atPoint + " is wider than " + truth);
        for (I result : List.of(atPoint, around)) {
            assertTrue(
                    Exactly.meets(result, near.sub(slack), near.add(slack)),
                    () -> name + ": " + result + " misses " + truth);
        }
    }

    @Property(seed = "15", tries = 300)
    void wholeNumbersAreThoseOfExactArithmetic(@ForAll("precisions") Precision<?> precision, @ForAll("nests") Nest x) {
        checkWhole(precision, x);
    }

    private static <I extends Enclosure<I>> void checkWhole(Precision<I> p, Nest x) {
        I point = p.enclose(x.member()).midPoint();
        var exact = new BigDecimal(point.exactInf().toString());
        Map<RoundingMode, UnaryOperator<I>> roundings = Map.of(
                RoundingMode.CEILING, I::ceil,
                RoundingMode.FLOOR, I::floor,
                RoundingMode.DOWN, I::trunc,
                RoundingMode.HALF_EVEN, I::roundTiesToEven,
                RoundingMode.HALF_UP, I::roundTiesToAway);
        roundings.forEach((mode, rounding) -> {
            assertEquals(p.enclose(Rational.of(exact.setScale(0, mode))), rounding.apply(point), mode::name);
            assertTrue(rounding.apply(point).subset(rounding.apply(p.enclose(x.inner()))));
        });
        assertEquals(p.enclose(exact.signum()), point.sign());
        assertTrue(p.enclose(x.inner()).sign().contains(exact.signum()));
    }

    @Property(seed = "16", tries = 300)
    void cancellingUndoesASum(
            @ForAll("precisions") Precision<?> precision, @ForAll("nests") Nest x, @ForAll("nests") Nest y) {
        checkCancelling(precision, x, y);
    }

    private static <I extends Enclosure<I>> void checkCancelling(Precision<I> p, Nest x, Nest y) {
        I a = p.enclose(x.inner());
        I b = p.enclose(y.inner());
        assertTrue(a.subset(a.add(b).cancelMinus(b)) && a.subset(a.sub(b).cancelPlus(b)));
        I expected = p.entire();
        if (a.isCommonInterval() && b.isCommonInterval()) {
            Rational lo = a.exactInf().sub(b.exactInf());
            Rational hi = a.exactSup().sub(b.exactSup());
            expected = lo.compareTo(hi) <= 0 ? p.enclose(lo).convexHull(p.enclose(hi)) : expected;
        }
        assertEquals(expected, a.cancelMinus(b));
    }

    @Test
    void theTangentHoldsWhereTheJdkIsMoreThanAnUlpOff() {
        Interval tangent = Interval.point(0x1.3f9605aaeb51bp21).tan();
        assertEquals(Interval.parse("-0.79389138116883961475"), tangent);
    }

    @Test
    void exactResultsStayPoints() {
        for (Precision<?> precision : List.of(Precision.binary64(), Precision.digits(30))) {
            checkExact(precision);
        }
        assertEquals(Interval.point(Double.MIN_VALUE), Interval.point(-1074).exp2());
        assertEquals(Interval.point(-1074), Interval.point(Double.MIN_VALUE).log2());
    }

    private static <I extends Enclosure<I>> void checkExact(Precision<I> p) {
        assertEquals(p.enclose(0.125), p.enclose(-3).exp2());
        assertEquals(p.enclose(1e22), p.enclose(22).exp10());
        assertEquals(p.enclose(22), p.enclose(1e22).log10());
        assertEquals(p.enclose(27), p.enclose(81).pow(p.enclose(0.75)));
        for (I zero : List.of(
                p.one().log2(),
                p.one().acos(),
                p.one().acosh(),
                p.zero().atan2(p.one()),
                p.zero().tan())) {
            assertEquals(p.zero(), zero);
        }
        assertEquals(p.parse("3.14159265358979323846264338327950288"), p.pi());
        assertEquals(p.parse("2.71828182845904523536028747135266250"), p.e());
    }

    /** Beyond the doubles, the leading terms of each function are its value to every digit. */
    @Test
    void reachTheEdgesOfTheDecimalRange() {
        Precision<BigInterval> p = Precision.digits(20);
        BigInterval tiny = p.parse("3e-199990");
        BigInterval huge = p.parse("3e199990");
        for (Analytic odd : List.of(
                Analytic.TAN,
                Analytic.ASIN,
                Analytic.ATAN,
                Analytic.SINH,
                Analytic.TANH,
                Analytic.ASINH,
                Analytic.ATANH)) {
            BigInterval value = odd.apply(tiny);
            assertTrue(
                    tiny.subset(value) && !value.isSingleton() && value.subset(Exactly.stepOutward(tiny)), odd::name);
        }
        Apfloat logarithm = ApfloatMath.log(new Apfloat("6e199990", 150));
        assertNear("asinh", logarithm, huge.asinh(), huge.acosh());
        assertNear("atan", ApfloatMath.pi(150).divide(new Apfloat(2)), huge.atan(), tiny.acos());
        assertNear(
                "cosh",
                ApfloatMath.cosh(new Apfloat("460517.5", 150)),
                p.parse("460517.5").cosh(),
                p.parse("460517.5").sinh());
        assertEquals(p.enclose(-199_990), p.parse("1e-199990").log10());
        assertEquals("[1e200000, inf]", huge.pow(huge).toString());
        assertEquals("[0, 1e-200000]", huge.neg().exp2().toString());
        assertEquals("[0.99999999999999999999, 1]", huge.tanh().toString());
        assertEquals(p.one(), tiny.ceil());
    }
}
