package io.github.intersample.proofs.tighten;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Rational;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The small rigorous steps, each against exact arithmetic. */
class BoundsTest {
    @Property(tries = 100, seed = "1")
    void aPolynomialStaysWithinTheRemainderOfItsParabola(@ForAll long seed, @ForAll @IntRange(max = 9) int degree) {
        var random = new Random(seed);
        List<Interval[]> rows = Stream.generate(() -> random.doubles(2)
                        .mapToObj(x -> Interval.of(x, x + 0.01))
                        .toArray(Interval[]::new))
                .limit(degree + 1)
                .toList();
        double[] radii = {3, 0.5};
        Parabola parabola = Parabola.fit(rows, radii);
        for (int k = 0; k <= 8; k++) {
            Rational s = Rational.of(k).scaleB(-3);
            Rational misfit = Rational.ZERO;
            for (int j = 0; j < radii.length; j++) {
                int column = j;
                misfit = misfit.add(at(
                                rows.stream().map(row -> row[column].exactSup()).toList(), s)
                        .sub(at(
                                Arrays.stream(parabola.controls)
                                        .map(row -> Rational.of(row[column]))
                                        .toList(),
                                s))
                        .abs()
                        .mul(Rational.of(radii[j])));
            }
            assertTrue(misfit.compareTo(parabola.remainder.exactSup()) <= 0);
        }
    }

    private static Rational at(List<Rational> controls, Rational s) {
        return controls.size() == 1
                ? controls.get(0)
                : at(
                        IntStream.range(1, controls.size())
                                .mapToObj(i -> controls.get(i - 1)
                                        .add(controls.get(i)
                                                .sub(controls.get(i - 1))
                                                .mul(s)))
                                .toList(),
                        s);
    }

    @Test
    void aBoundCoversEveryMemberOfTheFacesAndOfTheRow() {
        double[] radii = {4};
        var face = new Face(new Interval[] {Interval.of(0.5, 1.5)}, Interval.of(0.5, 1.5));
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
        Function<List<Face>, Boolean> encloses = faces -> Polyhedron.encloses(
                new double[] {2}, new Polyhedron(faces, new double[] {2}, Polyhedron.REACH, new Budget()).sides());
        var below = new Face(Face.axis(1, 0, -1), Interval.ONE);
        assertTrue(encloses.apply(List.of(below, new Face(Face.axis(1, 0, 1), Interval.point(2)))));
        assertFalse(encloses.apply(List.of(below, new Face(Face.axis(1, 0, 1), Interval.point(2.001)))));
        // Within the box z is at most 2 with no multiplier at all, which proves nothing.
        assertFalse(encloses.apply(List.of(below)));
    }

    @Test
    void aRowThatIsTooVagueToBeTightIsRefused() {
        var task = new Task(Problems.EXAMPLE_1, Rational.parse("0.01"), new Budget());
        var margin = new Margin(task.goals.get(1), Rational.parse("0.25"));
        Interval[] w = Face.axis(3, 0, 1);
        assertEquals(Rational.ONE, margin.row(w, task.columns, task.radii).row().get(0, 0));
        w[0] = Interval.of(0.999, 1.001);
        assertThrows(Halt.class, () -> margin.row(w, task.columns, task.radii));
    }

    @Property(tries = 300, seed = "2")
    void decimalsAreReadAsAParserReadsThem(@ForAll long digits, @ForAll @IntRange(min = -345, max = 285) int exponent) {
        String text = digits + "e" + exponent;
        Rational limit = Rational.parse(text);
        assertEquals(Double.parseDouble(text), Decimals.nearest(limit), 0);

        Rational below = Decimals.below(limit);
        assertTrue(below.compareTo(limit) <= 0);
        assertEquals(limit.toDoubleDown(), Double.parseDouble(below.toString()), 0);
    }

    @Test
    void aTieGoesToTheEvenDouble() {
        assertEquals(0x1p53, Decimals.nearest(Rational.parse("9007199254740993")));
        assertEquals(0x1p53 + 4, Decimals.nearest(Rational.parse("9007199254740995")));
    }
}
