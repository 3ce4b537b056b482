package io.github.intersample.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** Containment and inclusion monotonicity of every operation, at both precisions. */
class EnclosureTest {
    private static final Pattern NOT_MONOTONE = Pattern.compile("EXP|LOG|SIN|COS");

    enum Arithmetic {
        ADD,
        SUB,
        MUL,
        DIV,
        RECIP,
        NEG,
        SQR,
        POWN,
        SCALE_B,
        ABS,
        MIN,
        MAX,
        HULL
    }

    enum Analytic {
        SQRT,
        EXP,
        LOG,
        SIN,
        COS,
        TAN,
        ATAN
    }

    @Provide
    Arbitrary<HardNumbers.Nest> nests() {
        return HardNumbers.nests();
    }

    @Provide
    Arbitrary<Precision<?>> precisions() {
        return HardNumbers.precisions();
    }

    @Property(seed = "11", tries = 200)
    void arithmeticContainsAndIsMonotone(
            @ForAll("precisions") Precision<?> precision,
            @ForAll("nests") HardNumbers.Nest x,
            @ForAll("nests") HardNumbers.Nest y,
            @ForAll @IntRange(min = -5, max = 5) int n) {
        checkArithmetic(precision, x, y, n);
    }

    private static <I extends Enclosure<I>> void checkArithmetic(
            Precision<I> p, HardNumbers.Nest x, HardNumbers.Nest y, int n) {
        I a = HardNumbers.convert(x.inner(), p);
        I b = HardNumbers.convert(y.inner(), p);
        I outerA = HardNumbers.convert(x.outer(), p);
        I outerB = HardNumbers.convert(y.outer(), p);
        for (Arithmetic operation : Arithmetic.values()) {
            I inner = apply(operation, a, b, n);
            exact(operation, Rational.of(x.member()), Rational.of(y.member()), n)
                    .ifPresent(value -> assertTrue(HardNumbers.holds(inner, value), () -> operation + " " + inner));
            assertTrue(inner.subset(apply(operation, outerA, outerB, n)), operation::name);
        }
        assertEquals(
                HardNumbers.holds(b, Rational.of(x.member())),
                HardNumbers.holds(a.intersection(b), Rational.of(x.member())));
        assertTrue(a.intersection(b).subset(outerA.intersection(outerB)));
        assertTrue(a.midPoint().isSingleton() && a.midPoint().subset(a));
    }

    private static <I extends Enclosure<I>> I apply(Arithmetic operation, I a, I b, int n) {
        return switch (operation) {
            case ADD -> a.add(b);
            case SUB -> a.sub(b);
            case MUL -> a.mul(b);
            case DIV -> a.div(b);
            case RECIP -> a.recip();
            case NEG -> a.neg();
            case SQR -> a.sqr();
            case POWN -> a.pown(n);
            case SCALE_B -> a.scaleB(n * n * n * 17);
            case ABS -> a.abs();
            case MIN -> a.min(b);
            case MAX -> a.max(b);
            case HULL -> a.convexHull(b);
        };
    }

    /** Returns nothing outside the domain. */
    private static Optional<Rational> exact(Arithmetic operation, Rational a, Rational b, int n) {
        Rational power =
                Rational.of(a.numerator().pow(Math.abs(n)), a.denominator().pow(Math.abs(n)));
        return switch (operation) {
            case ADD -> Optional.of(a.add(b));
            case SUB -> Optional.of(a.sub(b));
            case MUL -> Optional.of(a.mul(b));
            case DIV -> quotient(a, b);
            case RECIP -> quotient(Rational.ONE, a);
            case NEG -> Optional.of(a.neg());
            case SQR -> Optional.of(a.mul(a));
            case POWN -> n < 0 ? quotient(Rational.ONE, power) : Optional.of(power);
            case SCALE_B -> Optional.of(a.scaleB(n * n * n * 17));
            case ABS -> Optional.of(a.abs());
            case MIN -> Optional.of(a.min(b));
            case MAX -> Optional.of(a.max(b));
            case HULL -> Optional.of(n < 0 ? a : b);
        };
    }

    private static Optional<Rational> quotient(Rational a, Rational b) {
        return b.signum() == 0 ? Optional.empty() : Optional.of(a.div(b));
    }

    @Property(seed = "12", tries = 200)
    void fmaContainsAndIsMonotone(
            @ForAll("nests") HardNumbers.Nest x,
            @ForAll("nests") HardNumbers.Nest y,
            @ForAll("nests") HardNumbers.Nest z) {
        Interval inner = x.inner().fma(y.inner(), z.inner());
        Rational value = Rational.of(x.member()).mul(Rational.of(y.member())).add(Rational.of(z.member()));
        assertTrue(HardNumbers.holds(inner, value));
        assertTrue(inner.subset(x.outer().fma(y.outer(), z.outer())));
        assertTrue(inner.subset(x.inner().mul(y.inner()).add(z.inner())));
    }

    @Property(seed = "13", tries = 200)
    void functionsContainAndAreMonotoneAndTight(
            @ForAll("precisions") Precision<?> precision,
            @ForAll Analytic function,
            @ForAll("nests") HardNumbers.Nest x) {
        boolean binaryOnly = function == Analytic.TAN || function == Analytic.ATAN;
        Precision<?> offered = binaryOnly ? Precision.binary64() : precision;
        checkFunction(offered, function, x);
    }

    private static <I extends Enclosure<I>> void checkFunction(Precision<I> p, Analytic function, HardNumbers.Nest x) {
        I inner = apply(function, HardNumbers.convert(x.inner(), p));
        I outer = apply(function, HardNumbers.convert(x.outer(), p));
        boolean promised = p.equals(Precision.binary64())
                || !NOT_MONOTONE.matcher(function.name()).matches();
        assertTrue(inner.subset(promised ? outer : HardNumbers.stepOutward(outer)));

        I point = p.enclose(x.member()).midPoint();
        reference(function, point.exactInf()).ifPresent(near -> {
            // The reference is far closer than a last place, but may stand on the other side of an end.
            Rational slack = near.abs().scaleB(-250);
            I truth = p.enclose(near.sub(slack)).convexHull(p.enclose(near.add(slack)));
            I result = apply(function, point);
            assertTrue(result.subset(HardNumbers.stepOutward(truth)), () -> result + " is wider than " + truth);
            for (I enclosure : List.of(inner, result)) {
                assertTrue(
                        HardNumbers.meets(enclosure, near.sub(slack), near.add(slack)),
                        () -> enclosure + " misses " + truth);
            }
        });
    }

    private static <I extends Enclosure<I>> I apply(Analytic function, I x) {
        return switch (function) {
            case SQRT -> x.sqrt();
            case EXP -> x.exp();
            case LOG -> x.log();
            case SIN -> x.sin();
            case COS -> x.cos();
            case TAN -> HardNumbers.convert(((Interval) x).tan(), x.precision());
            case ATAN -> HardNumbers.convert(((Interval) x).atan(), x.precision());
        };
    }

    /** Takes the value from apfloat's own functions, which the library does not use, with digits to spare. */
    private static Optional<Rational> reference(Analytic function, Rational at) {
        if (at.signum() == 0) {
            boolean one = function == Analytic.EXP || function == Analytic.COS;
            return function == Analytic.LOG ? Optional.empty() : Optional.of(one ? Rational.ONE : Rational.ZERO);
        }
        var decimal = new BigDecimal(at.toString());
        var x = new Apfloat(decimal, 200L + Math.abs(decimal.precision() - decimal.scale()));
        Optional<Apfloat> value = switch (function) {
            case SQRT -> Optional.of(x).filter(v -> v.signum() > 0).map(ApfloatMath::sqrt);
            case EXP -> Optional.of(x).filter(v -> v.scale() < 4).map(ApfloatMath::exp);
            case LOG -> Optional.of(x).filter(v -> v.signum() > 0).map(ApfloatMath::log);
            case SIN -> Optional.of(ApfloatMath.sin(x));
            case COS -> Optional.of(ApfloatMath.cos(x));
            case TAN -> Optional.of(ApfloatMath.tan(x));
            case ATAN -> Optional.of(ApfloatMath.atan(x));
        };
        return value.map(v -> Rational.of(new BigDecimal(v.toString())));
    }

    @Property(seed = "14", tries = 200)
    void printingRoundsOutward(
            @ForAll("precisions") Precision<?> precision,
            @ForAll("nests") HardNumbers.Nest x,
            @ForAll @IntRange(min = 2, max = 25) int digits) {
        Enclosure<?> value = HardNumbers.convert(x.inner(), precision);
        Precision<BigInterval> exact = Precision.digits(800);
        BigInterval original = exact.parse(value.toString(800));
        assertTrue(HardNumbers.convert(x.inner(), exact).subset(original));
        BigInterval printed = exact.parse(value.toString(digits));
        assertTrue(original.subset(printed));
        assertEquals(Precision.digits(digits).zero().add(original).toString(), printed.toString());
    }

    @Property(seed = "15", tries = 200)
    void hexadecimalRoundTrips(@ForAll("nests") HardNumbers.Nest x) {
        assertEquals(x.inner(), Interval.parse(x.inner().toHexString()));
    }

    @Property(seed = "16", tries = 200)
    void midpointAndRadiusCover(@ForAll("nests") HardNumbers.Nest nest) {
        Interval x = nest.inner();
        assertTrue(x.contains(x.mid()));
        assertEquals(x.isCommonInterval(), Double.isFinite(x.rad()));
        if (x.isCommonInterval()) {
            Rational mid = Rational.of(x.mid());
            assertEquals(mid.sub(x.exactInf()).max(x.exactSup().sub(mid)).toDoubleUp(), x.rad());
            assertEquals(x.exactSup().sub(x.exactInf()).toDoubleUp(), x.wid());
        }
    }
}
