package io.github.intersample.files.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Plant;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TimeCheckTest {
    private static final Plant INTEGRATOR = plant("0 1", "0 0", "0", "1");

    private static Plant plant(String a1, String a2, String b1, String b2) {
        return Plant.of(RationalMatrix.parse(a1, a2), RationalMatrix.parse(b1, b2));
    }

    /** Simulates the double integrator, and prints it to six digits. */
    private static String log(int rows, double step) {
        var text = new StringBuilder("t,x1,x2,u1\n");
        double position = 1;
        double speed = 0;
        for (int k = 0; k < rows; k++) {
            double u = -position - speed + Math.sin(k);
            text.append(String.format(Locale.ROOT, "%.3f,%g,%g,%g\n", k * step, position, speed, u));
            position += speed * step + u * step * step / 2;
            speed += u * step;
        }
        return text.toString();
    }

    private static List<String> warnings(Plant plant, String log) {
        var check = new TimeCheck(plant, Rational.parse("0.1"), Logs.NUMBERED.states());
        new Log(Logs.stream(log), "log.csv", Logs.NUMBERED, warning -> {})
                .process(1, block -> 0, (block, none) -> check.add(block));
        return check.warnings();
    }

    private static void assertOnly(String expected, List<String> warnings) {
        assertEquals(1, warnings.size(), warnings.toString());
        assertTrue(warnings.get(0).contains(expected), warnings.get(0));
    }

    @Test
    void aLogOfTheModelRaisesNoDoubt() {
        assertEquals(List.of(), warnings(INTEGRATOR, log(1000, 0.1)));
        assertEquals(List.of(), warnings(INTEGRATOR, log(50, 0.025)));
        assertEquals(List.of(), warnings(INTEGRATOR, "t,x1,x2,u1\n0,1,0,0\n0.1,1,0,0\n0.2,1,0,0"));
    }

    @Test
    void warnsOfLongHolds() {
        assertOnly("up to 0.2, more than dt = 0.1 (49 times, first on line 3)", warnings(INTEGRATOR, log(50, 0.2)));
    }

    @Test
    void findsAGapBetweenTwoBlocks() {
        String rest = "t,x1,x2,u1\n" + "0,0,0,0\n".repeat(8192);
        assertOnly("(on line 8194)", warnings(INTEGRATOR, rest + "0.11,0,0,0\n"));
    }

    @Test
    void suggestsThatTheMatricesAreDiscrete() {
        assertOnly("discrete-time matrices", warnings(plant("1 0.1", "0 1", "0.005", "0.1"), log(1000, 0.1)));
    }

    @Test
    void warnsOfAnotherPlant() {
        assertOnly("x2 one row ahead", warnings(plant("0 1", "0 0", "0", "2"), log(50, 0.1)));
        assertOnly("check A, B", warnings(plant("0 1", "0 0", "0", "2"), log(50, 0.1)));
    }

    @Test
    void allowsForAnUncertainPlant() {
        var plant = new Plant(
                INTEGRATOR.aMin(), INTEGRATOR.aMax(), RationalMatrix.parse("0", "0.9"), RationalMatrix.parse("0", "3"));
        assertEquals(List.of(), warnings(plant, log(50, 0.1)));
    }

    @Test
    void saysNothingWithoutTimes() {
        assertEquals(List.of(), warnings(INTEGRATOR, "x1,x2,u1\n1,2,3\n9,9,9\n1,2,3"));
    }
}
