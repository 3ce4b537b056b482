package io.github.intersample.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.intersample.testkit.IntervalArbitraries;
import io.github.intersample.testkit.Nest;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** A matrix computes without apfloat where it can, and must reach the same ends. */
class DecimalMatrixTest {
    /** Of mixed precisions, and often so large or small that a result leaves the range of exponents. */
    @Provide
    Arbitrary<BigInterval> entries() {
        Arbitrary<Integer> exponents = Arbitraries.of(0, 0, 0, 0, 0, 99_990, -99_990, 199_990, -199_990);
        return Combinators.combine(
                        IntervalArbitraries.nests().map(Nest::inner), IntervalArbitraries.digits(), exponents)
                .as((x, precision, exponent) ->
                        precision.enclose(x).mul(((Digits) precision).enclose(Apfloats.tenTo(exponent))));
    }

    private static IntervalMatrix<BigInterval> row(BigInterval... entries) {
        return IntervalMatrix.of(entries[0].precision(), 1, entries.length, (i, j) -> entries[j]);
    }

    @Property(tries = 1500, seed = "11")
    void operationsEqualThoseOfTheEntries(@ForAll("entries") BigInterval x, @ForAll("entries") BigInterval y) {
        assertEquals(x.add(y), row(x).add(row(y)).get(0, 0));
        assertEquals(x.mul(y), row(x).scale(y).get(0, 0));
        assertEquals(x.mul(y), row(x).mul(row(y)).get(0, 0));
        assertEquals(
                x.mul(y).add(y).mul(x), row(x).scale(y).add(row(y)).scale(x).get(0, 0));
        BigInterval zero = x.precision().zero();
        assertEquals(
                zero.convexHull(x.abs().add(x.precision().enclose(y).abs())),
                row(x, y).normInf());
        for (int exponent : List.of(-2001, -70, 1, 2000)) {
            assertEquals(x.scaleB(exponent), row(x).scaleB(exponent).get(0, 0));
        }
    }
}
