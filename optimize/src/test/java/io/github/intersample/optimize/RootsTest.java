package io.github.intersample.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.BigInterval;
import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.testkit.IntervalArbitraries;
import io.github.intersample.testkit.MatrixArbitraries;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class RootsTest {
    private static Roots<Interval> roots(UnaryOperator<Jet<Interval>> formula, double from, double to) {
        return Optimizer.defaults().roots(SmoothFunction.of(formula), Interval.of(from, to));
    }

    @Provide
    Arbitrary<List<Rational>> zeros() {
        return MatrixArbitraries.fractions(-14, 14, 12).list().ofMinSize(1).ofMaxSize(5);
    }

    @Provide
    Arbitrary<Precision<?>> precisions() {
        return IntervalArbitraries.precisions();
    }

    @Property(seed = "1", tries = 60)
    void noRootIsLostOrCountedTwice(
            @ForAll("precisions") Precision<?> precision, @ForAll("zeros") List<Rational> zeros) {
        check(precision, zeros);
    }

    private static <I extends Enclosure<I>> void check(Precision<I> precision, List<Rational> zeros) {
        SmoothFunction<I> f = SmoothFunction.of(
                x -> zeros.stream().map(x::sub).reduce(Jet::mul).orElseThrow());
        I domain = precision.parse("[-1, 1]");
        Roots<I> roots = Optimizer.defaults().withBudget(60).roots(f, domain);
        List<Rational> inside =
                zeros.stream().distinct().filter(domain::contains).toList();
        for (I root : roots.unique()) {
            assertEquals(1, inside.stream().filter(root::contains).count(), roots::toString);
        }
        for (Rational zero : inside) {
            assertTrue(
                    roots.unique().stream().filter(root -> root.contains(zero)).count() <= 1);
            assertTrue(Stream.concat(roots.unique().stream(), roots.undecided().stream())
                    .anyMatch(root -> root.contains(zero)));
        }
        if (precision.bits() > 50 && zeros.stream().distinct().count() == zeros.size()) {
            assertTrue(roots.isComplete(), roots::toString);
        }
    }

    @Test
    void findsEveryMultipleOfPi() {
        Roots<Interval> roots = roots(Jet::sin, 0, 1000);
        assertTrue(roots.isComplete());
        assertEquals(319, roots.unique().size());
        for (int k = 0; k < 319; k++) {
            Interval root = roots.unique().get(k);
            assertFalse(root.disjoint(Precision.binary64().pi().mul(Interval.point(k))));
            assertTrue(root.wid() <= 4 * Math.ulp(root.sup()));
        }
    }

    @Test
    void separatesCloseRootsAndSpansAWideDomain() {
        assertEquals(
                2, roots(x -> x.sub(1).mul(x.sub(1 + 1e-13)), -5, 5).unique().size());
        assertEquals(
                List.of(Interval.point(3)),
                roots(x -> x.sub(3), -Double.MAX_VALUE, Double.MAX_VALUE).unique());
        assertEquals(
                new Roots<Interval>(List.of(), List.of()), roots(x -> x.sqr().add(1e-30), -1, 1));
    }

    @Test
    void provesNothingOfDoubleRootsPolesAndJumps() {
        for (UnaryOperator<Jet<Interval>> formula : List.<UnaryOperator<Jet<Interval>>>of(
                Jet::sqr, x -> x.pown(-1), x -> x.abs().div(x), Jet::abs)) {
            Roots<Interval> roots = roots(formula, -1, 2);
            assertEquals(List.of(), roots.unique());
            assertEquals(1, roots.undecided().size(), roots::toString);
            assertTrue(roots.undecided().get(0).contains(0)
                    && roots.undecided().get(0).wid() < 1e-15);
        }
        assertEquals(List.of(Interval.of(0, 1)), roots(x -> x.sub(x), 0, 1).undecided());
        assertEquals(1, roots(Jet::log, -3, 2).unique().size());
        assertEquals(3, roots(x -> x.tan().sub(x), 1, 11).unique().size());
        assertThrows(IllegalArgumentException.class, () -> roots(Jet::sin, 0, Double.POSITIVE_INFINITY));
    }

    @Test
    void reachesEveryDigit() {
        Precision<BigInterval> p = Precision.digits(200);
        Roots<BigInterval> roots =
                Optimizer.defaults().roots(SmoothFunction.of(x -> x.sqr().sub(2)), p.parse("[0, 9]"));
        assertTrue(p.enclose(2).sqrt().subset(roots.unique().get(0))
                && roots.unique().get(0).wid() < 1e-198);
    }
}
