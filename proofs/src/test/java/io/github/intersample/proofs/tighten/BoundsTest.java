package io.github.intersample.proofs.tighten;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.envelope.Affine;
import io.github.intersample.proofs.envelope.Piece;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The small rigorous steps, each against exact arithmetic. */
class BoundsTest {
    /** Whatever a member reaches at a corner of the box, with the worst signal, some control family fails to stay below. */
    @Property(tries = 60, seed = "1")
    void theControlFamiliesCoverAPiece(@ForAll long seed, @ForAll @IntRange(max = 9) int degree) {
        var random = new Random(seed);
        double[] radii = {3, 0.5};
        var space = new Space(new Columns(2, 2, new int[] {0, 1}), radii, new Budget());
        var everything = new Polyhedron(List.of(), radii, 1, space.budget());
        IntervalMatrix<Interval> powers = IntervalMatrix.of(Precision.binary64(), 4, degree + 1, (i, k) -> {
            double x = random.nextGaussian() * (k + 1);
            return Interval.of(x, x + 0.01);
        });
        List<WeightFamily> controls =
                WeightFamily.controls(new Piece<>(Rational.ZERO, Rational.ONE, Affine.constant(powers, 1)), space);
        for (double s = 0; s <= 1; s += 0.125) {
            double[] weights = new double[4];
            for (int k = 0; k <= degree; k++) {
                for (int i = 0; i < 4; i++) {
                    weights[i] += powers.get(i, k).sup() * Math.pow(s, k);
                }
            }
            double reached = 3 * Math.abs(weights[0]) + 0.5 * Math.abs(weights[1]) + Math.abs(weights[2]) + weights[3];
            assertTrue(controls.stream()
                    .anyMatch(family -> family.above(reached - 1e-9, everything).isPresent()));
        }
    }

    @Test
    void aBoundCoversEveryMemberOfTheFacesAndOfTheRow() {
        double[] radii = {4};
        var face = new HalfSpace(new Interval[] {Interval.of(0.5, 1.5)}, Interval.of(0.5, 1.5));
        var polyhedron = new Polyhedron(List.of(face), radii, Polyhedron.REACH, new Budget());
        // The face 0.5 z <= 1.5 admits z = 3, at which the row reaches 3.75.
        assertTrue(polyhedron
                        .bound(new Interval[] {Interval.of(0.75, 1.25)})
                        .within(radii)
                        .sup()
                >= 3.75);
    }

    @Test
    void aBoxIsProvedOnlyIfItHoldsThePolyhedron() {
        Function<List<HalfSpace>, Boolean> encloses = faces -> Polyhedron.encloses(
                new double[] {2}, new Polyhedron(faces, new double[] {2}, Polyhedron.REACH, new Budget()).sides());
        var below = new HalfSpace(HalfSpace.axis(1, 0, -1), Interval.ONE);
        assertTrue(encloses.apply(List.of(below, new HalfSpace(HalfSpace.axis(1, 0, 1), Interval.point(2)))));
        assertFalse(encloses.apply(List.of(below, new HalfSpace(HalfSpace.axis(1, 0, 1), Interval.point(2.001)))));
        // Within the box z is at most 2 with no multiplier at all, which proves nothing.
        assertFalse(encloses.apply(List.of(below)));
    }

    @Test
    void aRowThatIsTooVagueToBeTightIsRefused() {
        Rational gap = Rational.parse("0.01");
        var stage = new StageProblem(Model.of(Problems.EXAMPLE_1), gap, new Budget());
        var margin = new Margin(stage.moving.get(1), gap, Margin.LOWERED);
        Interval[] w = HalfSpace.axis(3, 0, 1);
        assertEquals(
                Rational.ONE,
                margin.row(new InstantWeights(w, Interval.ZERO), stage.space)
                        .exact
                        .row()
                        .get(0, 0));
        assertThrows(Halt.class, () -> margin.row(new InstantWeights(w, Interval.of(-0.01, 0.01)), stage.space));
        w[0] = Interval.of(0.999, 1.001);
        assertThrows(Halt.class, () -> margin.row(new InstantWeights(w, Interval.ZERO), stage.space));
    }

    @Property(tries = 300, seed = "2")
    void decimalsAreReadAsAParserReadsThem(@ForAll long digits, @ForAll @IntRange(min = -345, max = 285) int exponent) {
        String text = digits + "e" + exponent;
        Rational limit = Rational.parse(text);
        assertEquals(Double.parseDouble(text), ShortDecimals.nearest(limit), 0);

        Rational below = ShortDecimals.below(limit);
        assertTrue(below.compareTo(limit) <= 0);
        assertEquals(limit.toDoubleDown(), Double.parseDouble(below.toString()), 0);
    }

    @Test
    void aTieGoesToTheEvenDouble() {
        assertEquals(0x1p53, ShortDecimals.nearest(Rational.parse("9007199254740993")));
        assertEquals(0x1p53 + 4, ShortDecimals.nearest(Rational.parse("9007199254740995")));
    }
}
