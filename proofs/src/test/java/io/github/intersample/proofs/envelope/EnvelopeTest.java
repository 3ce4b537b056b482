package io.github.intersample.proofs.envelope;

import static io.github.intersample.proofs.Given.denseStiffPlant;
import static io.github.intersample.proofs.Given.matrix;
import static io.github.intersample.proofs.Given.number;
import static io.github.intersample.proofs.Given.plant;
import static io.github.intersample.proofs.Given.randomPlant;
import static io.github.intersample.proofs.Given.randomVector;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Oracle;
import io.github.intersample.proofs.Plant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class EnvelopeTest {
    private static final Rational DT = number("0.7");

    private static <I extends Enclosure<I>> void assertEncloses(List<Rational> exact, IntervalMatrix<I> row) {
        for (int j = 0; j < exact.size(); j++) {
            I entry = row.get(0, j);
            // The oracle is not exact, which shows where the enclosure is.
            Rational slack = exact.get(j).abs().add(Rational.ONE).scaleB(-250);
            assertTrue(
                    !entry.isCommonInterval()
                            || (entry.exactInf().compareTo(exact.get(j).add(slack)) <= 0
                                    && exact.get(j).sub(slack).compareTo(entry.exactSup()) <= 0),
                    entry + " misses " + exact.get(j).toDoubleUp());
        }
    }

    private static <I extends Enclosure<I>> void assertEnclosesAcross(
            Plant plant, RationalMatrix row, Cell<I> cell, Piece<I> piece, Rational s) {
        assertEncloses(
                Oracle.weights(plant, row, cell.time(s).mul(DT)),
                piece.at(cell.flow().precision().enclose(s)));
    }

    @Property(tries = 60, seed = "11")
    void everyCellOnAPathEnclosesTheRow(@ForAll long seed, @ForAll @IntRange(min = 0, max = 3) int kind) {
        Precision<?> precision = kind < 2 ? Precision.binary64() : Precision.digits(kind == 2 ? 4 : 25);
        var random = new Random(seed);
        descend(random, randomPlant(random, 1 + random.nextInt(3)), precision);
    }

    @Property(tries = 10, seed = "16")
    void everyCellOfADenseStiffPlantEnclosesTheRow(
            @ForAll long seed, @ForAll boolean badlyScaled, @ForAll @IntRange(min = 0, max = 3) int kind) {
        Precision<?> precision = kind < 2 ? Precision.binary64() : Precision.digits(kind == 2 ? 10 : 25);
        var random = new Random(seed);
        descend(random, denseStiffPlant(random, 4, badlyScaled), precision);
    }

    @Property(tries = 2, seed = "17")
    void aDenseStiffPlantKeepsItsDigitsInBinary64(@ForAll long seed) {
        var random = new Random(seed);
        Plant plant = denseStiffPlant(random, 20, false);
        RationalMatrix row = RationalMatrix.of(List.of(randomVector(random, 21, 2)));
        Cell<Interval> whole = Cell.envelope(new Flow<>(Precision.binary64(), Generator.of(plant, DT)), row);
        Cell<Interval> late = whole.halves().get(1).halves().get(1);
        Rational time = number("0.9");
        IntervalMatrix<Interval> weights = whole.at(time);
        assertEncloses(Oracle.weights(plant, row, time.mul(DT)), weights);
        assertEnclosesAcross(plant, row, late, late.piece().orElseThrow(), Rational.ONE);
        // In the user's coordinates the width is about 1e-3.
        assertEquals(0, weights.sub(weights).normInf().sup(), 1e-6);
    }

    @Test
    void aWideCellInModalCoordinatesIsAccurateInAnyUnits() {
        for (String a : List.of("9998 -19998; 9999 -19999", "9998 -19998e9; 9999e-9 -19999")) {
            Plant plant = plant(a, "1; 0");
            Cell<Interval> late = lastQuarter(plant);
            Piece<Interval> piece = late.piece().orElseThrow();
            assertTrue(piece.converged());
            assertEquals(0, piece.at(Interval.ONE).get(0, 0).wid(), 1e-8);
            assertEnclosesAcross(plant, matrix("1 0 0"), late, piece, Rational.ONE);
        }
    }

    @Test
    void modalCoordinatesCoverEveryPlant() {
        Plant low = plant("9998 -19998; 9999 -19999", "1; 0");
        Plant high = plant("9998.01 -19998; 9999 -19999", "1.1; 0");
        Cell<Interval> late = lastQuarter(new Plant(low.aMin(), high.aMin(), low.bMin(), high.bMin()));
        assertEquals(0, late.start().get(0, 0).wid(), 0.5);
        for (Plant corner : List.of(low, high)) {
            assertEncloses(Oracle.weights(corner, matrix("1 0 0"), late.from().mul(DT)), late.start());
            assertEnclosesAcross(corner, matrix("1 0 0"), late, late.piece().orElseThrow(), Rational.ONE);
        }
    }

    @Test
    void aChangeOfCoordinatesAndItsInverseRoundOutward() {
        var flow = new Flow<>(Precision.binary64(), Generator.of(plant("9998 -19998; 9999 -19999", ""), DT));
        Stepper<Interval> stepper = flow.stepper();
        IntervalMatrix<Interval> identity = IntervalMatrix.identity(Precision.binary64(), 2);
        IntervalMatrix<Interval> inverse =
                Basis.modal(flow.matrix()).orElseThrow().inverse();
        assertTrue(inverse.subset(stepper.leave(identity)));
        assertFalse(stepper.enter(identity.scale(Interval.point(0.1))).get(0, 0).isSingleton());
    }

    private static Cell<Interval> lastQuarter(Plant plant) {
        Cell<Interval> whole =
                Cell.envelope(new Flow<>(Precision.binary64(), Generator.of(plant, DT)), matrix("1 0 0"));
        return whole.halves().get(1).halves().get(1);
    }

    private static <I extends Enclosure<I>> void descend(Random random, Plant plant, Precision<I> precision) {
        RationalMatrix row = RationalMatrix.of(List.of(randomVector(random, plant.states() + 1, 2)));
        Cell<I> cell = Cell.envelope(new Flow<>(precision, Generator.of(plant, DT)), row);
        while (cell.level() <= cell.flow().narrowLevel() + 1) {
            Optional<Piece<I>> piece = cell.piece();
            if (piece.isPresent()) {
                assertEnclosesAcross(
                        plant,
                        row,
                        cell,
                        piece.get(),
                        Rational.of(random.nextInt(8)).div(Rational.of(7)));
            }
            cell = cell.halves().get(random.nextInt(2));
        }
    }

    @Property(tries = 100, seed = "12")
    void theRemainderCoversAnyOrder(@ForAll long seed, @ForAll @IntRange(min = 0, max = 6) int order) {
        var random = new Random(seed);
        Plant plant = randomPlant(random, 2);
        RationalMatrix row = RationalMatrix.of(List.of(randomVector(random, 3, 2)));
        var flow = new Flow<>(Precision.binary64(), Generator.of(plant, DT));
        int level = flow.narrowLevel();
        Piece<Interval> piece = TaylorExpansion.expand(
                flow,
                IntervalMatrix.of(Precision.binary64(), row),
                level,
                order,
                flow.unitBall(flow.generator().reachedFrom(row)));
        assertEncloses(Oracle.weights(plant, row, DT.scaleB(-level)), piece.at(Interval.ONE));
    }

    @Test
    void theRemainderHoldsTheWholeRestOfAGrowingSeries() {
        Plant plant = plant("2", "");
        var flow = new Flow<>(Precision.binary64(), Generator.of(plant, DT));
        RationalMatrix row = matrix("1");
        for (int order = 0; order < 8; order++) {
            Piece<Interval> piece = TaylorExpansion.expand(
                    flow,
                    IntervalMatrix.of(Precision.binary64(), row),
                    0,
                    order,
                    flow.unitBall(flow.generator().reachedFrom(row)));
            assertEncloses(Oracle.weights(plant, row, DT), piece.at(Interval.ONE));
        }
    }

    @Test
    void theRemainderIsMeasuredInBalancedUnits() {
        for (String a : List.of("0 1e6; 1e-6 0", "0 1e-6; 1e6 0")) {
            var flow = new Flow<>(Precision.binary64(), Generator.of(plant(a, ""), DT));
            assertEquals(0, flow.narrowLevel());
            for (RationalMatrix row : List.of(matrix("1 0"), matrix("0 1"))) {
                Piece<Interval> piece = TaylorExpansion.expand(
                        flow,
                        IntervalMatrix.of(Precision.binary64(), row),
                        0,
                        2,
                        flow.unitBall(flow.generator().reachedFrom(row)));
                assertEncloses(Oracle.weights(plant(a, ""), row, DT), piece.at(Interval.ONE));
            }
        }
    }

    @Property(tries = 60, seed = "13")
    void theDefectBoundCoversAnyPolynomial(@ForAll long seed, @ForAll boolean startsRight) {
        var random = new Random(seed);
        Plant plant = Plant.of(RationalMatrix.of(List.of(randomVector(random, 2, 30), randomVector(random, 2, 30))));
        RationalMatrix row = RationalMatrix.of(List.of(randomVector(random, 2, 2)));
        Cell<Interval> cell = Cell.envelope(new Flow<>(Precision.binary64(), Generator.of(plant, DT)), row);
        IntervalMatrix<Interval> start = cell.flow().stepper().enter(cell.start());
        // A wrong start with no defect tests one term, and a right start with a defect the other.
        IntervalMatrix<Interval> guess = IntervalMatrix.of(
                Precision.binary64(),
                9,
                2,
                (k, j) -> startsRight && k == 0 ? start.get(0, j).midPoint() : Interval.ZERO);
        Piece<Interval> piece = cell.flow().interpolation().enclose(guess, start, 0);
        for (int s = 0; s <= 3; s++) {
            assertEnclosesAcross(plant, row, cell, piece, Rational.of(s).div(Rational.of(3)));
        }
    }

    @Test
    void theDefectIsTakenAcrossTheWholeCell() {
        // The flow is constant, and 1 + s^8 has neither an error nor a defect at the start.
        var flow = new Flow<>(Precision.binary64(), Generator.of(plant("0", ""), DT));
        IntervalMatrix<Interval> guess =
                IntervalMatrix.of(Precision.binary64(), 9, 1, (k, j) -> k % 8 == 0 ? Interval.ONE : Interval.ZERO);
        assertEncloses(
                List.of(Rational.ONE),
                flow.interpolation().enclose(guess, guess.row(0), 0).at(Interval.ONE));
    }

    @Test
    void theDefectOfATaylorPolynomialIsAllInItsLastControlRow() {
        var flow = new Flow<>(Precision.binary64(), Generator.of(plant("2", ""), DT));
        var terms = new ArrayList<>(List.of(Interval.ONE));
        for (int k = 1; k <= 8; k++) {
            terms.add(Interval.point(terms.get(k - 1).mid() * 1.4 / k));
        }
        IntervalMatrix<Interval> guess = IntervalMatrix.of(Precision.binary64(), 9, 1, (k, j) -> terms.get(k));
        assertEncloses(
                Oracle.weights(plant("2", ""), matrix("1"), DT),
                flow.interpolation().enclose(guess, guess.row(0), 0).at(Interval.ONE));
    }

    @Property(tries = 40, seed = "15")
    void theGrowthBoundHoldsFromTheStartOfACellToItsEnd(@ForAll long seed) {
        var random = new Random(seed);
        Plant plant = randomPlant(random, 2);
        var flow = new Flow<>(Precision.binary64(), Generator.of(plant, DT));
        int level = random.nextInt(flow.narrowLevel() + 1);
        Stepper<Interval> stepper = flow.stepper();
        IntervalMatrix<Interval> first = IntervalMatrix.of(Precision.binary64(), matrix("1 0 0"));
        Rational time = DT.scaleB(-level).mul(Rational.of(random.nextInt(4))).div(Rational.of(3));
        assertEncloses(
                Oracle.weights(plant, matrix("1 0 0"), time),
                stepper.leave(stepper.enter(first).scale(Interval.of(-1, 1)).mul(stepper.growth(level))));
    }

    @Property(tries = 60, seed = "14")
    void aWiderPlantGivesAWiderPiece(@ForAll long seed) {
        var random = new Random(seed);
        List<Rational> centre = randomVector(random, 4, 1);
        IntFunction<IntervalMatrix<Interval>> controls = width -> {
            IntFunction<RationalMatrix> limit = side -> {
                List<Rational> a = centre.stream()
                        .map(x -> x.add(Rational.of((long) side * width).scaleB(-8)))
                        .toList();
                return RationalMatrix.of(List.of(a.subList(0, 2), a.subList(2, 4)));
            };
            var plant =
                    new Plant(limit.apply(-1), limit.apply(1), RationalMatrix.zero(2, 0), RationalMatrix.zero(2, 0));
            var flow = new Flow<>(Precision.binary64(), Generator.of(plant, DT));
            RationalMatrix row = matrix("1 -0.3");
            Piece<Interval> piece = TaylorExpansion.expand(
                    flow,
                    IntervalMatrix.of(Precision.binary64(), row),
                    0,
                    20,
                    flow.unitBall(flow.generator().reachedFrom(row)));
            return flow.bernstein().controls(piece.coefficients()).block(1, 0, 21, 2);
        };
        assertTrue(controls.apply(1).subset(controls.apply(2 + random.nextInt(8))));
    }

    @Test
    void whatCannotMoveTheRowStaysExactlyZero() {
        var flow = new Flow<>(Precision.binary64(), Generator.of(plant("900 1; 0 -1", "0; 1"), DT));
        IntervalMatrix<Interval> end = Cell.envelope(flow, matrix("0 1 0")).at(Rational.ONE);
        assertTrue(end.isZero(0, 0));
        assertTrue(end.get(0, 1).wid() < 1e-9);
    }

    @Test
    void aLargeSlowPlantNeedsNoDenseExponential() {
        var chain = new ArrayList<Entry>();
        for (int i = 0; i < 40; i++) {
            chain.add(new Entry(i, i, Rational.of(-3)));
            chain.add(new Entry(i, (i + 1) % 40, Rational.of(3)));
        }
        RationalMatrix row = RationalMatrix.sparse(1, 40, List.of(new Entry(0, 0, Rational.ONE)));
        var flow = new Flow<>(
                Precision.binary64(), Generator.of(Plant.of(RationalMatrix.sparse(40, 40, chain)), Rational.ONE));
        assertEquals(2, flow.narrowLevel());
        assertFalse(flow.usesSteps());
        // The row is Poisson's distribution, to within what comes round the ring.
        Interval third = Cell.envelope(flow, row).at(Rational.ONE).get(0, 2);
        assertEquals(4.5 * Math.exp(-3), third.mid(), 1e-13);
    }

    @Test
    void theGeneratorHasAColumnForEachInput() {
        assertEquals(
                matrix("2 4 6; 0 0 0; 0 0 0"),
                Generator.of(plant("1", "2 3"), Rational.of(2)).min());
    }

    @Test
    void aQuantityIsConstantOnlyIfEveryPlantHoldsItStill() {
        RationalMatrix none = RationalMatrix.zero(2, 0);
        Generator generator = Generator.of(new Plant(matrix("0 0; 0 0"), matrix("1 0; 0 0"), none, none), DT);
        assertFalse(generator.annuls(matrix("1 1")));
        assertTrue(generator.annuls(matrix("0 1")));
    }
}
