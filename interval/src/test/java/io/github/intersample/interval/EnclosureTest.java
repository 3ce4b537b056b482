package io.github.intersample.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.testkit.IntervalArbitraries;
import io.github.intersample.testkit.Nest;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Containment and inclusion monotonicity of the arithmetic, at both precisions. */
class EnclosureTest {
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

    @Provide
    Arbitrary<Nest> nests() {
        return IntervalArbitraries.nests();
    }

    @Provide
    Arbitrary<Precision<?>> precisions() {
        return IntervalArbitraries.precisions();
    }

    @Property(seed = "11", tries = 200)
    void arithmeticContainsAndIsMonotone(
            @ForAll("precisions") Precision<?> precision,
            @ForAll("nests") Nest x,
            @ForAll("nests") Nest y,
            @ForAll @IntRange(min = -5, max = 5) int n) {
        checkArithmetic(precision, x, y, n);
    }

    private static <I extends Enclosure<I>> void checkArithmetic(Precision<I> p, Nest x, Nest y, int n) {
        I a = p.enclose(x.inner());
        I b = p.enclose(y.inner());
        I outerA = p.enclose(x.outer());
        I outerB = p.enclose(y.outer());
        for (Arithmetic operation : Arithmetic.values()) {
            I inner = apply(operation, a, b, n);
            exact(operation, Rational.of(x.member()), Rational.of(y.member()), n)
                    .ifPresent(value -> assertTrue(inner.contains(value), () -> operation + " " + inner));
            assertTrue(inner.subset(apply(operation, outerA, outerB, n)), operation::name);
        }
        assertEquals(b.contains(Rational.of(x.member())), a.intersection(b).contains(Rational.of(x.member())));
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
    void fmaContainsAndIsMonotone(@ForAll("nests") Nest x, @ForAll("nests") Nest y, @ForAll("nests") Nest z) {
        Interval inner = x.inner().fma(y.inner(), z.inner());
        Rational value = Rational.of(x.member()).mul(Rational.of(y.member())).add(Rational.of(z.member()));
        assertTrue(inner.contains(value));
        assertTrue(inner.subset(x.outer().fma(y.outer(), z.outer())));
        assertTrue(inner.subset(x.inner().mul(y.inner()).add(z.inner())));
    }

    @Property(seed = "14", tries = 200)
    void printingRoundsOutward(
            @ForAll("precisions") Precision<?> precision,
            @ForAll("nests") Nest x,
            @ForAll @IntRange(min = 2, max = 25) int digits) {
        Enclosure<?> value = precision.enclose(x.inner());
        Precision<BigInterval> exact = Precision.digits(800);
        BigInterval original = exact.parse(value.toString(800));
        assertTrue(exact.enclose(x.inner()).subset(original));
        BigInterval printed = exact.parse(value.toString(digits));
        assertTrue(original.subset(printed));
        assertEquals(Precision.digits(digits).zero().add(original).toString(), printed.toString());
    }

    @Property(seed = "17", tries = 200)
    void halvesAndMeasuresCover(@ForAll("precisions") Precision<?> precision, @ForAll("nests") Nest x) {
        checkMeasures(precision, x);
    }

    private static <I extends Enclosure<I>> void checkMeasures(Precision<I> p, Nest nest) {
        I x = p.enclose(nest.inner());
        List<I> halves = x.bisect();
        assertEquals(x, halves.get(0).convexHull(halves.get(1)));
        assertEquals(x.midPoint(), halves.get(0).intersection(halves.get(1)));
        assertTrue(
                x.contains(nest.member()) && x.mig() <= Math.abs(nest.member()) && Math.abs(nest.member()) <= x.mag());
        assertTrue(x.subset(x.midPoint().add(p.enclose(Interval.ofMidRad(0, x.rad())))));
        assertTrue(x.wid() >= nest.inner().wid());
    }

    @Property(seed = "15", tries = 200)
    void hexadecimalRoundTrips(@ForAll("nests") Nest x) {
        assertEquals(x.inner(), Interval.parse(x.inner().toHexString()));
    }

    @Property(seed = "16", tries = 200)
    void midpointAndRadiusCover(@ForAll("nests") Nest nest) {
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
