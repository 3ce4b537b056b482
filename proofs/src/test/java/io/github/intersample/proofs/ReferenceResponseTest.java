package io.github.intersample.proofs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.optimize.Optimizer;
import io.github.intersample.optimize.Optimum;
import io.github.intersample.optimize.Overestimator;
import io.github.intersample.optimize.Stop;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceResponseTest {
    /** The paper's examples, the fourth in the form that has its saddle at the end of the hold. */
    enum Example {
        ONE("0 1; 0 0", "0; 1", "0.04 0 0", "25 0.5", "-1", "1", "1.005"),
        TWO("-0.7 0.1; 2 -0.1", "2; 1", "0 -0.5 0", "-1.1135 -1.8708", "0.9355", "0.5", "0.99994150509163894627"),
        THREE("-1 7; -7 -1", "-1; 0", "-2 2 0", "0.6 0.7", "1", "1", "1.54652084870809987718"),
        FOUR(
                "0 6 5; 5 1 0; 3 2 1",
                "1; 0; -2",
                "0 0 5 0",
                "2.6723866112997646 -2.3761619569891727 0.11045338657092394",
                "1",
                "0.2",
                "0.99999999999999996421");

        @SuppressWarnings("ImmutableEnumChecker") // Its only changing field is a cache.
        private final ReferenceResponse<Interval> response;

        private final String dt;
        private final String maximum;

        Example(String a, String b, String row, String x0, String u0, String dt, String maximum) {
            this.response = response(Plant.of(matrix(a), matrix(b)), row, x0, u0);
            this.dt = dt;
            this.maximum = maximum;
        }

        Optimum<Interval> solve(Optimizer optimizer) {
            Optimum<Interval> optimum = optimizer.maximize(response, Interval.ZERO, Interval.parse(dt));
            assertEquals(Stop.TOLERANCE, optimum.stop());
            assertTrue(Interval.parse(maximum).subset(optimum.value()), optimum::toString);
            return optimum;
        }
    }

    private static RationalMatrix matrix(String rows) {
        return RationalMatrix.parse(rows.split("; "));
    }

    private static List<Rational> numbers(String text) {
        return text.isEmpty()
                ? List.of()
                : Arrays.stream(text.split(" ")).map(Rational::parse).toList();
    }

    private static ReferenceResponse<Interval> response(Plant plant, String row, String x0, String u0) {
        return ReferenceResponse.of(Precision.binary64(), plant, matrix(row), numbers(x0), numbers(u0), 10, 10);
    }

    @ParameterizedTest
    @CsvSource({
        "ONE, AFFINE, 0, 1, 0", "ONE, QUADRATIC, 0, 1, 0", "ONE, CONCAVE, 0, 1, 0",
        "TWO, AFFINE, 0, 1, 0", "TWO, QUADRATIC, 0, 1, 0", "TWO, CONCAVE, 0, 1, 0",
        "THREE, AFFINE, 11, 4, 0", "THREE, QUADRATIC, 8, 3, 0", "THREE, CONCAVE, 7, 15, 0",
        "FOUR, AFFINE, 109, 90, 0.8149", "FOUR, QUADRATIC, 15, 0, 0.3123", "FOUR, CONCAVE, 14, 29, 0.3022"
    })
    void reproducesTableOne(Example example, Overestimator type, int bisections, int subproblems, double error) {
        Optimum<Interval> optimum = example.solve(Optimizer.paper(type));
        assertEquals(List.of(bisections, subproblems), List.of(optimum.bisections(), optimum.convexSubproblems()));
        assertEquals(error, optimum.value().wid() * 1e6, 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"ONE, 0", "TWO, 0", "THREE, 7", "FOUR, 14"})
    void defaultsNeedNoMoreBisectionsThanTheBestColumn(Example example, int best) {
        assertTrue(example.solve(Optimizer.defaults()).bisections() <= best);
    }

    @Test
    void rowMayHoldTheInput() {
        // x = t^2 / 2 under u = 1, so the quantity is t^2 / 2 + 3.
        var f = response(Plant.of(matrix("0 1; 0 0"), matrix("0; 1")), "1 0 3", "0 0", "1");
        Interval t = Interval.point(2);
        assertTrue(f.value(t).contains(5) && f.value(t).wid() < 1e-10);
        assertTrue(f.slope(t).contains(2) && f.slope(t).wid() < 1e-10);
        assertTrue(f.curvature(t).contains(1) && f.curvature(t).wid() < 1e-10);
    }

    @Test
    void coversEveryMemberOfAnUncertainPlantWithoutInput() {
        RationalMatrix none = RationalMatrix.zero(1, 0);
        var f = response(new Plant(matrix("-2"), matrix("-1"), none, none), "1", "1", "");
        assertTrue(Interval.of(-2, -1).exp().subset(f.value(Interval.ONE)));
        assertTrue(Interval.of(-2, -1).subset(f.slope(Interval.ZERO)));
        assertTrue(Interval.of(1, 4).subset(f.curvature(Interval.ZERO)));
    }

    @Test
    void sizesMustFitThePlant() {
        Plant plant = Plant.of(matrix("0"), matrix("1"));
        assertThrows(IllegalArgumentException.class, () -> response(plant, "1", "0", "0"));
        assertThrows(IllegalArgumentException.class, () -> response(plant, "1 0", "0 0", ""));
    }
}
