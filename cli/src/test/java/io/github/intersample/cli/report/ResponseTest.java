package io.github.intersample.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Plant;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResponseTest {
    private static Response ofFirstState(double[][] a, int mostTimes) {
        return new Response(new Flow(Plant.of(a), Rational.ONE), Arrays.copyOf(new double[] {1}, a.length), mostTimes);
    }

    /** Checks the curve from (0, 1), at its points and halfway between them. */
    private static void assertFollows(DoubleUnaryOperator truth, Response response, double error) {
        assertTrue(response.isResolved());
        Curve curve = response.along(new double[] {0, 1});
        for (int k = 1; k < curve.size(); k++) {
            double middle = (curve.times()[k - 1] + curve.times()[k]) / 2;
            assertEquals(truth.applyAsDouble(curve.times()[k]), curve.values()[k], error / 100);
            assertEquals(truth.applyAsDouble(middle), (curve.values()[k - 1] + curve.values()[k]) / 2, error);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 64, 777.7})
    void followsSwingsEvenIfTheyFitTheHoldExactly(double swings) {
        double w = 2 * Math.PI * swings;
        assertFollows(t -> Math.sin(w * t), ofFirstState(new double[][] {{0, w}, {-w, 0}}, 100_000), 0.003);
    }

    @Test
    void findsTheSpikeOfAStiffPlantWithFewTimes() {
        Response response = ofFirstState(new double[][] {{-1e9, 1e9}, {0, -2e9}}, 200);
        assertFollows(t -> Math.exp(-1e9 * t) - Math.exp(-2e9 * t), response, 0.001);
        Curve curve = response.along(new double[] {0, 1});
        assertEquals(0.25, curve.values()[curve.peak(1)], 0.001);
    }

    @Test
    void followsAPlantWhoseSquaringsCancel() {
        // The square of this matrix is 0.
        double k = 1e7;
        assertFollows(t -> 3 * k * t, ofFirstState(new double[][] {{-k * 3, k * 3}, {-k * 3, k * 3}}, 200), k / 1000);
    }

    @Test
    void followsALargeSparsePlantWithoutItsMatrices() {
        double[][] a = new double[400][400];
        a[0][1] = 20;
        a[1][0] = -20;
        assertFollows(t -> Math.sin(20 * t), ofFirstState(a, 1000), 0.003);
    }

    @Test
    void tellsWhenTheTimesRunOut() {
        Response response = ofFirstState(new double[][] {{0, 1e5}, {-1e5, 0}}, 1000);
        assertFalse(response.isResolved());
        assertTrue(response.size() <= 1000);
    }

    @Test
    void aBoxIsBoundedByItsCorners() {
        Response response = ofFirstState(new double[][] {{0, 5}, {-5, 0}}, 1000);
        double[] min = {-1, -2};
        double[] max = {1, 2};
        Curve high = response.overBox(min, max);
        assertEquals(Math.sqrt(5), high.values()[high.peak(1)], 0.005);
        for (int k = 0; k < high.size(); k++) {
            assertEquals(
                    high.values()[k],
                    response.along(response.corner(k, min, max)).values()[k]);
            assertEquals(-high.values()[k], response.overBox(max, min).values()[k], 1e-15);
        }
    }
}
