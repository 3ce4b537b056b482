package io.github.intersample.proofs.exact;

import static io.github.intersample.proofs.Given.matrix;
import static io.github.intersample.proofs.Given.number;
import static io.github.intersample.proofs.Given.vector;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.intersample.interval.RationalMatrix;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DerivativesTest {
    private static Derivatives of(String a, String row, String sample) {
        RationalMatrix generator = matrix(a);
        return new ExactSystem(
                        generator,
                        matrix(row),
                        IntStream.range(0, generator.rows()).toArray())
                .derivatives(vector(sample));
    }

    @Test
    void theLastPossibleOrderIsStillLookedAt() {
        assertEquals(
                OptionalInt.of(3),
                of("0 1 0; 0 0 1; 1/3 0 0", "1 0 0", "0.1 0 0").departure());
    }

    @Test
    void symmetryMakesAConstantOfAMovingState() {
        assertEquals(OptionalInt.empty(), of("-1 2; 2 -1", "1 -1", "0.3 0.3").departure());
    }

    @Test
    void aPolynomialIsFoundBesideModesThatAreNotExcited() {
        assertEquals(
                Optional.of(new Polynomial(vector("1 2"))),
                of("0 1 1; 0 0 0; 0 0 -1", "1 0 0", "1 2 0").polynomial());
        assertEquals(
                Optional.empty(),
                of("0 1 1; 0 0 0; 0 0 -1", "1 0 0", "1 2 1e-30").polynomial());
    }

    @Test
    void vanishingResiduesProveNothing() {
        assertEquals(Optional.empty(), of("2147483647", "1", "1").polynomial());
        // Two derivatives in a row vanish, and the third does not.
        assertEquals(
                Optional.empty(), of("0 1 0; 0 0 1; 1 0 0", "1 0 0", "0 0 1").polynomial());
    }

    @Test
    void onlyOneDecayingExponentialHasAnAsymptote() {
        assertEquals(Optional.of(number("1/3")), of("-3 1; 0 0", "1 0", "0 1").asymptote());
        assertEquals(Optional.empty(), of("3 1; 0 0", "1 0", "0 1").asymptote());
        assertEquals(Optional.empty(), of("-3 1; 0 -1", "1 0", "0 1").asymptote());
        // The first three derivatives are those of one exponential.
        assertEquals(
                Optional.empty(), of("0 1 0; 0 0 1; 1 0 0", "1 0 0", "1 1 -1").asymptote());
    }

    @Test
    void theVelocityIsExact() {
        assertEquals(vector("1/30 -0.02"), of("0 1/3; -0.1 0", "1 0", "0.2 0.1").velocity());
    }
}
