package io.github.intersample.proofs.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Options;
import io.github.intersample.proofs.Plant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensitivitiesTest {
    private static RationalMatrix first(int rows, int cols, int value) {
        return RationalMatrix.sparse(rows, cols, List.of(new Entry(0, 0, Rational.of(value))));
    }

    private static List<Rational> sample(int size, int first) {
        var sample = new ArrayList<>(Collections.nCopies(size, Rational.ZERO));
        sample.set(0, Rational.of(first));
        return sample;
    }

    /** For {@code x' = a x} with a in [-1, 1], the terms are 1, 1 and e - 2, and the worst plant needs all of each. */
    @ParameterizedTest
    @CsvSource({"1, 1, 1", "1, -1, 1", "201, 1, 0"})
    void theBoundHoldsEveryOrderOfTheParameter(int size, int lowestStart, int tracked) {
        RationalMatrix none = RationalMatrix.zero(size, 0);
        var plant = new Plant(first(size, size, -1), first(size, size, 1), none, none);
        var constraint =
                new Constraint(Constraint.Signal.STATE, 0, Constraint.Side.MAX, first(1, size, 1), Rational.ONE);
        var quantity = new Quantity(new Dynamics(plant, Rational.ONE, 16), constraint.row());
        Claim claim = Claim.of(constraint, quantity, Options.defaults());
        var support =
                new Support<>(Precision.binary64(), claim, new Region(sample(size, lowestStart), sample(size, 1)));
        var model = new Sensitivities(claim, support, Parameter.of(quantity));
        assertEquals(tracked, model.tracked());
        double bound = model.above(model.envelope().at(Rational.ONE)).get(0, 0).sup();
        assertTrue(bound > Math.E && bound < Math.E + 1e-12, () -> "the bound is " + bound);
    }
}
