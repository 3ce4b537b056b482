package io.github.intersample.proofs.kernel;

import static io.github.intersample.proofs.Given.matrix;
import static io.github.intersample.proofs.Given.number;
import static io.github.intersample.proofs.Given.vector;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Engine;
import io.github.intersample.proofs.Given;
import io.github.intersample.proofs.search.SignedConstraint;
import io.github.intersample.proofs.search.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Rows as wide as 1 make a radius that cannot go unnoticed. */
class SubdivisionTest {
    private static Rows rows(double radius, double[]... cells) {
        return coarse(radius, cells).source();
    }

    private static CoarseRows coarse(double radius, double[]... cells) {
        var spans = new ArrayList<Rows.Span>();
        for (double[] cell : cells) {
            spans.add(Spanned.span(
                    Rational.of(spans.size()).div(Rational.of(cells.length)),
                    Rational.of(spans.size() + 1L).div(Rational.of(cells.length)),
                    IntervalMatrix.of(
                            Precision.binary64(),
                            cell.length,
                            1,
                            (i, j) -> Interval.of(cell[i] - radius, cell[i] + radius))));
        }
        return CoarseRows.of(spans, new int[] {0});
    }

    private static Subdivision loaded(double radius, double[]... cells) {
        var subdivision = new Subdivision(rows(radius, cells));
        assertTrue(subdivision.load(vector("1")));
        return subdivision;
    }

    private static RoundedConstraint at(double sign, double limit) {
        return new RoundedConstraint(sign, limit, limit, 0, 0);
    }

    private static double[] controls(double... values) {
        return values;
    }

    private static double value(double[] controls, double s) {
        double[] values = controls.clone();
        for (int left = values.length - 1; left > 0; left--) {
            for (int i = 0; i < left; i++) {
                values[i] = (1 - s) * values[i] + s * values[i + 1];
            }
        }
        return values[0];
    }

    @Property(tries = 300, seed = "34")
    void bothBoundsHoldForEveryMemberOfTheRows(@ForAll long seed, @ForAll boolean upper) {
        var random = new Random(seed);
        double[][] cells = new double[1 + random.nextInt(3)][];
        Arrays.setAll(
                cells,
                c -> random.ints(1 + random.nextInt(6), -99, 100)
                        .asDoubleStream()
                        .toArray());
        double sign = upper ? 1 : -1;
        double radius = random.nextBoolean() ? 1 : 0x1p-20;
        Subdivision found = loaded(radius, cells);
        found.bound(at(sign, random.nextInt(100)), random.nextInt(200) - 100, 0);
        assertTrue(found.lower <= sign * value(cells[found.cell], found.place) - radius + 1e-12);
        for (double[] cell : cells) {
            for (double s = 0; s <= 1; s += 1 / 32.0) {
                assertTrue(found.upper >= sign * value(cell, s) + radius - 1e-12);
            }
        }
        var chunk = new Chunk(Spanned.block(Given.log("1")));
        chunk.advance();
        var coarse = new CoarseBounds(1);
        coarse.compute(coarse(radius, cells), chunk);
        double[] all = Arrays.stream(cells).flatMapToDouble(Arrays::stream).toArray();
        assertExtremes(Arrays.stream(all), coarse.all);
        assertExtremes(Arrays.stream(all).limit(all.length - 1).skip(1), coarse.inner);
        assertExtremes(
                Arrays.stream(cells, cells[0].length == 1 && cells.length > 1 ? 1 : 0, cells.length - 1)
                        .mapToDouble(cell -> cell[cell.length - 1]),
                coarse.knots);
    }

    private static void assertExtremes(DoubleStream values, CoarseBounds.Extremes found) {
        var expected = values.summaryStatistics();
        assertEquals(List.of(expected.getMin(), expected.getMax()), List.of(found.low[0], found.high[0]));
    }

    @Test
    void theEndsOfTheHoldAreKnownOnlyToWithinTheRadius() {
        for (double sign : new double[] {1, -1}) {
            Subdivision falling = loaded(1, controls(5 * sign, 0));
            assertTrue(falling.startAtMost(at(sign, 0)) >= 6);
            assertTrue(falling.startsOn(at(sign, 5.9)) && falling.startsOn(at(sign, 4.1)));
            assertFalse(falling.startsOn(at(sign, 6.1)) || falling.startsOn(at(sign, 3.9)));
            for (Subdivision either : List.of(falling, loaded(1, controls(0, 9), controls(9, 5 * sign)))) {
                assertTrue(either.failsAtAnInstant(at(sign, 3.9)));
                assertFalse(either.failsAtAnInstant(at(sign, 4.1)));
            }
        }
    }

    /** Errors seldom line up, so this asks for the allowance that the proof needs, where nothing was rounded. */
    @Test
    void eachHalvingPaysForItsRoundsOfMeans() {
        for (double unit : new double[] {1, 0x1p20, 0x1p-20}) {
            double[] parabola = new double[33];
            Arrays.setAll(parabola, i -> (1024 - i * (32.0 - i)) * -unit);
            Subdivision found = loaded(0, parabola);
            found.bound(RoundedConstraint.NONE, Double.NEGATIVE_INFINITY, 0);
            double peak = -776 * unit;
            double allowance = 32 * 0x1p-53 * 1024 * unit;
            assertTrue(found.upper >= peak + allowance && found.upper < peak + 1e3 * allowance);
            assertTrue(found.lower <= peak - allowance && found.lower > peak - 1e3 * allowance);
        }
    }

    @Test
    void onlyTheFirstControlValuesAreEverTakenAsKnown() {
        // The last is a remainder, the second half of a cell starts anew, and so does the second cell.
        for (double[][] cells : new double[][][] {{{0, 0, 1}}, {{0, 0, -1}, {1, -1, -1}}, {{0, 0, 8, -1}}}) {
            Subdivision found = loaded(0, cells);
            found.bound(at(1, 0.5), Double.POSITIVE_INFINITY, cells[0].length == 4 ? 2 : 9);
            assertTrue(found.upper >= 1);
        }
        Subdivision leaving = loaded(0, controls(0, 0, -1));
        leaving.bound(at(1, 0), Double.POSITIVE_INFINITY, 2);
        assertEquals(Status.SAFE, leaving.status());
    }

    @Test
    void aHalvingPaysForUnderflowToo() {
        Subdivision found = loaded(0, controls(0, 2 * Double.MIN_NORMAL * 0x1p10, 0));
        double radius = found.startAtMost(RoundedConstraint.NONE);
        found.bound(RoundedConstraint.NONE, Double.NEGATIVE_INFINITY, 0);
        assertTrue(found.upper > Double.MIN_NORMAL * 0x1p10 + radius);
    }

    @Test
    void aSampleIsWeighedWhereverItComesFrom() {
        var chunk = new Chunk(Spanned.block(Given.log("1", "-3")));
        chunk.advance();
        var found = new Subdivision(rows(1, controls(-5, 0)));
        assertTrue(found.load(chunk, 1));
        found.bound(RoundedConstraint.NONE, Double.NEGATIVE_INFINITY, 0);
        assertEquals(18, found.upper, 1e-12);
        assertEquals(12, found.lower, 1e-12);
    }

    @Test
    void aSampleBeyondTheDoublesIsNotLoaded() {
        for (String sample : List.of("1e400", "-1e400")) {
            assertFalse(new Subdivision(rows(0, controls(1e-300, 1e-300))).load(vector(sample)));
            var chunk = new Chunk(Spanned.block(Given.log(sample)));
            chunk.advance();
            assertFalse(new Subdivision(rows(0, controls(1e-300, 1e-300))).load(chunk, 0));
        }
    }

    @Test
    void aLimitIsRoundedBothWaysAndComparedStrictly() {
        SignedConstraint constraint = Engine.constraint(Given.plant("1", ""), matrix("1"), number("0.1"));
        for (RoundedConstraint limit :
                List.of(RoundedConstraint.of(constraint), RoundedConstraint.ofRise(constraint, Rational.ZERO))) {
            // The double 0.1 is above a tenth.
            for (double doubtful : new double[] {Math.nextDown(0.1), 0.1, Double.NaN}) {
                assertFalse(limit.holdsFor(doubtful) || limit.failsFor(doubtful));
            }
            assertTrue(limit.holdsFor(Math.nextDown(Math.nextDown(0.1))) && limit.failsFor(Math.nextUp(0.1)));
        }
    }
}
