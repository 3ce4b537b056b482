package io.github.intersample.expm;

import static io.github.intersample.expm.Reference.assertHolds;
import static io.github.intersample.expm.Reference.matrix;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.IntervalVector;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.testkit.MatrixArbitraries;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class ExpmPropertiesTest {
    /** {@code [A, B]} with two inputs. */
    @Provide
    Arbitrary<RationalMatrix> plants() {
        return Arbitraries.of(1, 2, 3, 4).flatMap(n -> MatrixArbitraries.exact(n, n + 2));
    }

    @Provide
    Arbitrary<RationalMatrix> smallPlants() {
        return MatrixArbitraries.exact(2, 4);
    }

    @Provide
    Arbitrary<RationalMatrix> squares() {
        return MatrixArbitraries.exact(3, 3);
    }

    /** Moves one end of some entries, so that the matrix given is a vertex of the result. */
    private static <I extends Enclosure<I>> IntervalMatrix<I> widen(IntervalMatrix<I> m, Random random) {
        double by = List.of(0.0, 1e-9, 0.1).get(random.nextInt(3));
        return IntervalMatrix.of(
                m.precision(),
                m.rows(),
                m.cols(),
                (i, j) -> m.get(i, j).convexHull(m.get(i, j).add(m.precision().enclose(by * random.nextInt(-1, 2)))));
    }

    @Property(tries = 60, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void binary64(@ForAll("plants") RationalMatrix plant, @ForAll long seed) {
        check(Precision.binary64(), plant, new Random(seed));
    }

    @Property(tries = 6, seed = "2", edgeCases = EdgeCasesMode.NONE)
    void highPrecision(
            @ForAll("smallPlants") RationalMatrix plant,
            @ForAll long seed,
            @ForAll @IntRange(min = 5, max = 40) int digits) {
        check(Precision.digits(digits), plant, new Random(seed));
    }

    @Property(tries = 10, seed = "3", edgeCases = EdgeCasesMode.NONE)
    void lowPrecision(
            @ForAll("smallPlants") RationalMatrix plant,
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 4) int digits) {
        check(Precision.digits(digits), plant, new Random(seed));
    }

    private static <I extends Enclosure<I>> void check(Precision<I> precision, RationalMatrix plant, Random random) {
        int n = plant.rows();
        RationalMatrix member = matrix(n, n, plant::get);
        RationalMatrix exact = Reference.exp(member);
        IntervalMatrix<I> m = widen(IntervalMatrix.of(precision, member), random);
        assertHolds(exact::get, Expm.exp(m));

        int order = random.nextInt(8);
        int scaling = random.nextInt(3, 6);
        IntervalMatrix<I> fixed = Expm.exp(m, order, scaling);
        assertHolds(exact::get, fixed);
        assertTrue(fixed.subset(Expm.exp(widen(m, random), order, scaling)));

        int levels = random.nextInt(7);
        int level = random.nextInt(levels + 1);
        RationalMatrix shorter = Reference.exp(Reference.scale(member, Rational.ONE.scaleB(-level)));
        assertHolds(shorter::get, Expm.squarings(m, levels).get(level));

        int[] units = random.ints(n, -40, 40).toArray();
        assertHolds(exact::get, Balancing.apply(Expm.exp(Balancing.apply(m, units, 1)), units, -1));

        I from = precision.enclose(random.nextInt(-4, 5) / 4.0);
        I times = from.convexHull(precision.enclose(random.nextInt(-4, 5) / 4.0));
        Rational span = times.exactSup().sub(times.exactInf());
        Rational time =
                times.exactInf().add(span.mul(Rational.of(random.nextInt(8))).div(Rational.of(7)));
        var first = IntervalVector.column(IntervalMatrix.identity(precision, n), 0);
        assertHolds(
                Reference.exp(Reference.scale(member, time))::get,
                Expm.action(m, times, first).asColumn());

        RationalMatrix b = matrix(n, 2, (i, j) -> plant.get(i, n + j));
        RationalMatrix held = heldInput(member, b);
        DiscreteModel<I> model = Expm.discretize(m, widen(IntervalMatrix.of(precision, b), random), precision.one());
        assertHolds(held::get, model.ad());
        assertHolds((i, j) -> held.get(i, n + j), model.bd());
    }

    private static RationalMatrix heldInput(RationalMatrix a, RationalMatrix b) {
        int n = a.rows();
        return Reference.exp(matrix(
                n + b.cols(), n + b.cols(), (i, j) -> i >= n ? Rational.ZERO : j < n ? a.get(i, j) : b.get(i, j - n)));
    }

    /** Asking for few bits makes the remainder, not rounding, the width. */
    @Property(tries = 100, seed = "4", edgeCases = EdgeCasesMode.NONE)
    void shortSeriesHoldTheirRemainder(
            @ForAll("squares") RationalMatrix square,
            @ForAll @IntRange(min = 1, max = 20) int bits,
            @ForAll @IntRange(max = 2) int doublings) {
        RationalMatrix member = Reference.scale(square, Rational.parse("1/9"));
        RationalMatrix exact = Reference.exp(Reference.scale(member, Rational.ONE.scaleB(doublings)));
        var series = new TaylorSeries<>(IntervalMatrix.of(Precision.binary64(), member), bits);
        assertHolds(
                exact::get,
                Squaring.ofIdentityPlus(series.expm1(doublings, bits)).matrix());
    }

    @Property(tries = 6, seed = "5", edgeCases = EdgeCasesMode.NONE)
    void uncertainPlantsHoldTheirMembers(@ForAll("smallPlants") RationalMatrix min, @ForAll long seed) {
        var random = new Random(seed);
        RationalMatrix max = matrix(2, 4, (i, j) -> min.get(i, j).add(Rational.of(random.nextInt(3) == 0 ? 0.125 : 0)));
        var result = (Discretization.Enclosed)
                Discretization.toDigits(half(min, 0), half(max, 0), half(min, 2), half(max, 2), Rational.ONE, 10);
        for (int sample = 0; sample < 12; sample++) {
            RationalMatrix plant = matrix(2, 4, (i, j) -> (random.nextBoolean() ? min : max).get(i, j));
            RationalMatrix held = heldInput(half(plant, 0), half(plant, 2));
            for (int at = 0; at < 4; at++) {
                int i = at / 2;
                int j = at % 2;
                Reference.assertBetween(
                        result.adMin().get(i, j), held.get(i, j), result.adMax().get(i, j));
                Reference.assertBetween(
                        result.bdMin().get(i, j),
                        held.get(i, 2 + j),
                        result.bdMax().get(i, j));
            }
        }
    }

    private static RationalMatrix half(RationalMatrix m, int from) {
        return matrix(2, 2, (i, j) -> m.get(i, from + j));
    }

    @Provide
    Arbitrary<Double> awkward() {
        return Arbitraries.of(
                        0.0, Double.MIN_VALUE, 1e-300, 1e-17, 1.0, 709.0, 710.0, 745.0, 1e17, 1e300, Double.MAX_VALUE)
                .flatMap(x -> Arbitraries.of(x, -x));
    }

    /** {@code exp([[a, b], [0, a]]) = exp(a) [[1, b], [0, 1]]}. */
    @Property(tries = 150, seed = "6")
    void awkwardEntriesNeverGiveAWrongResult(
            @ForAll("awkward") double a, @ForAll("awkward") double b, @ForAll boolean unbounded) {
        Interval corner = unbounded ? Interval.of(b, Double.POSITIVE_INFINITY) : Interval.point(b);
        var result = Expm.exp(IntervalMatrix.of(
                Precision.binary64(), 2, 2, (i, j) -> i == j ? Interval.point(a) : i < j ? corner : Interval.ZERO));
        var fine = Precision.digits(30);
        var exp = fine.enclose(a).exp();
        assertTrue(result.isZero(1, 0));
        for (var entry : List.of(exp, exp.mul(fine.enclose(b)))) {
            Interval found = result.get(0, entry.equals(exp) ? 0 : 1);
            assertFalse(
                    found.intersection(Interval.of(entry.inf(), entry.sup())).isEmpty(), found::toString);
        }
    }
}
