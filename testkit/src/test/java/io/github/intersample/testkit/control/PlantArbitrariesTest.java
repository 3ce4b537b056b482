package io.github.intersample.testkit.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Verifier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PlantArbitrariesTest {
    private static final Plant LAGS = Plant.of(new double[][] {{-1, 0}, {0, -1}});

    @Provide
    Arbitrary<Plant> stable() {
        return PlantArbitraries.stable(2, 1);
    }

    @Provide
    Arbitrary<Plant> stiff() {
        return PlantArbitraries.stiff(2, 0);
    }

    @Provide
    Arbitrary<Plant> oscillating() {
        return PlantArbitraries.oscillating(2, 1);
    }

    @Provide
    Arbitrary<Plant> nonNormal() {
        return PlantArbitraries.nonNormal(2, 2);
    }

    @Provide
    Arbitrary<Plant> plants() {
        return PlantArbitraries.plants(4, 1);
    }

    private static double trace(Plant plant) {
        return plant.aMax().get(0, 0).add(plant.aMax().get(1, 1)).toDoubleUp();
    }

    private static double determinant(Plant plant) {
        RationalMatrix a = plant.aMax();
        return a.get(0, 0).mul(a.get(1, 1)).sub(a.get(0, 1).mul(a.get(1, 0))).toDoubleDown();
    }

    @Property(seed = "1", tries = 100)
    void eachKindHasItsPoles(
            @ForAll("stable") Plant stable,
            @ForAll("stiff") Plant stiff,
            @ForAll("oscillating") Plant oscillating,
            @ForAll("nonNormal") Plant nonNormal) {
        assertTrue(trace(stable) < 0 && determinant(stable) > 0);
        assertTrue(determinant(stiff) > 0 && trace(stiff) < -1e4 && determinant(stiff) < -3 * trace(stiff));
        assertTrue(trace(oscillating) <= 0 && Math.pow(trace(oscillating), 2) <= 0.04 * determinant(oscillating));
        assertTrue(trace(nonNormal) < 0 && determinant(nonNormal) > 0 && determinant(nonNormal) <= 9);
        assertTrue(nonNormal.aMax().get(0, 1).compareTo(Rational.of(100)) >= 0);
    }

    @Property(seed = "2", tries = 10)
    void restIsSafeForEveryPlant(@ForAll("plants") Plant plant) {
        var box = Constraints.none().withStates(Box.of(new double[] {-1, -1, -1, -1}, new double[] {1, 1, 1, 1}));
        HoldAssertions.assertSafe(Verifier.prepare(plant, box, 0.1), Box.point(0, 0, 0, 0), Box.point(0));
    }

    /** A thin triangle far from the origin. */
    @Provide
    Arbitrary<double[]> triangle() {
        double[][] h = {{-1, 0}, {0, -1}, {1, 100}};
        return PlantArbitraries.statesNear(LAGS, Constraints.none().withPolytope(h, new double[] {-5, -2, 206}));
    }

    @Property(seed = "3", tries = 200)
    void statesAreInsideAndNearASide(@ForAll("triangle") double[] x) {
        Rational third =
                Rational.of(206).sub(Rational.of(x[0])).sub(Rational.of(x[1]).mul(Rational.of(100)));
        assertTrue(x[0] >= 5 && x[1] >= 2 && third.signum() >= 0);
        assertTrue(Math.min(Math.min(x[0] - 5, 100 * (x[1] - 2)), third.toDoubleUp()) <= 0.1);
    }

    @Example
    void refusesWhatCannotBeDrawn() {
        var contradictory = Constraints.none().withPolytope(new double[][] {{1, 0}, {-1, 0}}, new double[] {0, -1});
        assertEquals(
                "no state was found that keeps every constraint",
                assertThrows(IllegalArgumentException.class, () -> PlantArbitraries.statesNear(LAGS, contradictory))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> PlantArbitraries.statesNear(LAGS, Constraints.none()));
        assertThrows(IllegalArgumentException.class, () -> PlantArbitraries.stiff(1, 1));
    }
}
