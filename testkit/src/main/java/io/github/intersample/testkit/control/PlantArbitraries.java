package io.github.intersample.testkit.control;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Plant;
import io.github.intersample.testkit.MatrixArbitraries;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * Exact plants of a known kind, on a time scale of about 1, and states near their constraints. Each plant is made from
 * its poles by an exact change of coordinates, so it keeps its kind while it shrinks towards decoupled modes. A size that
 * is too small for the kind raises an {@link IllegalArgumentException}.
 */
public final class PlantArbitraries {
    private PlantArbitraries() {}

    /** Returns plants of all four kinds, of two states or more. */
    public static Arbitrary<Plant> plants(int states, int inputs) {
        return Arbitraries.oneOf(
                stable(states, inputs), oscillating(states, inputs), stiff(states, inputs), nonNormal(states, inputs));
    }

    /** Returns plants with real poles from -0.1 to -3, often repeated. */
    public static Arbitrary<Plant> stable(int states, int inputs) {
        return shaped(states, 1, inputs, Arbitraries.just(0), (a, unused) -> {});
    }

    /** Returns stable plants of two states or more, with one pole from -1e4 to -1e9 beside slow ones. */
    public static Arbitrary<Plant> stiff(int states, int inputs) {
        return shaped(
                states,
                2,
                inputs,
                Arbitraries.integers().between(4, 9),
                (a, power) -> a[0][0] = tenTo(power).neg());
    }

    /** Returns plants of two states or more, with a mode of 1 to 100 rad/s and a damping ratio from 0 to 0.1. */
    public static Arbitrary<Plant> oscillating(int states, int inputs) {
        Arbitrary<List<Rational>> modes = Combinators.combine(
                        MatrixArbitraries.fractions(1, 100, 1), MatrixArbitraries.fractions(0, 10, 100))
                .as((frequency, damping) -> List.of(frequency, damping.mul(frequency)));
        return shaped(states, 2, inputs, modes, (a, mode) -> {
            a[0][0] = mode.get(1).neg();
            a[1][1] = a[0][0];
            a[0][1] = mode.get(0);
            a[1][0] = mode.get(0).neg();
        });
    }

    /** Returns stable plants of two states or more that grow a long way first, through a coupling of 100 to 1e6. */
    public static Arbitrary<Plant> nonNormal(int states, int inputs) {
        return shaped(states, 2, inputs, Arbitraries.integers().between(2, 6), (a, power) -> a[0][1] = tenTo(power));
    }

    /**
     * Returns states that keep every constraint, exactly, and lie on one or within a tenth of the way from it to the
     * middle. Constraints that involve an input are not heeded.
     *
     * @throws IllegalArgumentException if the sizes do not fit, no constraint is on the states alone, or no state is found
     *     that keeps them all
     */
    public static Arbitrary<double[]> statesNear(Plant plant, Constraints constraints) {
        return new Boundary(plant, constraints).states();
    }

    private static Rational tenTo(int power) {
        return Rational.of(BigDecimal.TEN.pow(power));
    }

    private static <T> Arbitrary<Plant> shaped(
            int n, int least, int inputs, Arbitrary<T> features, BiConsumer<Rational[][], T> shape) {
        if (n < least || inputs < 0) {
            throw new IllegalArgumentException(
                    "such a plant needs at least " + least + " states and 0 inputs, not " + n + " and " + inputs);
        }
        return Combinators.combine(
                        MatrixArbitraries.fractions(1, 30, 10).list().ofSize(n),
                        MatrixArbitraries.exact(n, n),
                        Arbitraries.of(0, 1, -1).list().ofSize(n - 1),
                        MatrixArbitraries.exact(n, inputs),
                        features)
                .as((rates, couplings, shears, b, feature) -> {
                    Rational[][] a = new Rational[n][n];
                    for (int i = 0; i < n; i++) {
                        for (int j = 0; j < n; j++) {
                            a[i][j] = i == j ? rates.get(i).neg() : i < j ? couplings.get(i, j) : Rational.ZERO;
                        }
                    }
                    shape.accept(a, feature);
                    for (int i = 1; i < n; i++) {
                        shear(a, i, Rational.of(shears.get(i - 1)));
                    }
                    return Plant.of(
                            RationalMatrix.of(Arrays.stream(a).map(List::of).toList()), b);
                });
    }

    /** Adds a multiple of the state before to this one, which keeps the poles. */
    private static void shear(Rational[][] a, int state, Rational factor) {
        for (int j = 0; j < a.length; j++) {
            a[state][j] = a[state][j].add(factor.mul(a[state - 1][j]));
        }
        for (Rational[] row : a) {
            row[state - 1] = row[state - 1].sub(factor.mul(row[state]));
        }
    }
}
