package io.github.intersample.files.problem;

import static io.github.intersample.files.problem.MatBytes.LITTLE;
import static io.github.intersample.files.problem.Problems.assertRefused;
import static io.github.intersample.files.problem.Problems.json;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model file that may mean another plant is refused or doubted, and one that is right is neither. */
class OtherDynamicsTest {
    private static final double[] SPRING = {0, -4, 1, -0.2};

    /** The spring, sampled at 1. */
    private static final double[] SAMPLED = {-0.333249, -1.649475, 0.412369, -0.415723};

    @TempDir
    Path folder;

    private Path problem(String more, byte[]... variables) throws IOException {
        Files.write(folder.resolve("m.mat"), LITTLE.file(variables));
        return json(folder, "{'model': 'm.mat', 'dt': 1" + more + "}");
    }

    private String codes(double[] a, byte[]... others) throws IOException {
        byte[][] all = Stream.concat(Stream.of(LITTLE.matrix("A", 2, a)), Stream.of(others))
                .toArray(byte[][]::new);
        assertEquals(
                List.of(),
                ProblemFile.read(problem(", 'continuous': true", all)).warnings());
        return ProblemFile.read(problem("", all)).warnings().stream()
                .map(Warning::code)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"dt", "h", "T", "Tsample", "sample_time", "SamplingPeriod", "fs", "time_step", "is_discrete"})
    void doubtsASampleTimeUnderAnyName(String name) throws IOException {
        assertEquals("discrete_time", codes(SAMPLED, LITTLE.matrix(name, 1, 1)));
        assertEquals("discrete_time", codes(SAMPLED, LITTLE.holding("settings", name, LITTLE.matrix("", 1, 1))));
        assertEquals("discrete_time", codes(SAMPLED, LITTLE.array(0x806, name, 1, 1)));
        assertEquals("", codes(SAMPLED, LITTLE.matrix(name, 1, 0)));
    }

    @Test
    void aTimeStepIsNoSignBesideAMatrixThatCannotBeSampled() throws IOException {
        assertEquals("", codes(SPRING, LITTLE.matrix("dt", 1, 1), LITTLE.matrix("T", 1, 20)));
        assertEquals("", codes(new double[] {0, 0, 1, 0}, LITTLE.matrix("h", 1, 1)));
        assertEquals("", codes(SPRING, LITTLE.matrix("Ts", 1, 1), LITTLE.matrix("Ad", 2, SAMPLED)));
    }

    @Test
    void theMatricesThemselvesAreEvidence() throws IOException {
        assertRefused(
                problem("", LITTLE.matrix("A", 2, SAMPLED), LITTLE.matrix("F", 2, SPRING)), "F sampled at 1.0 gives A");
        assertEquals("discrete_time", codes(SAMPLED, LITTLE.matrix("A_cont", 2, 0, -16, 2, -0.4)));
        assertEquals("discrete_time", codes(new double[] {1, 0, 0.1, 1}));
        assertEquals("", codes(new double[] {1, 0, 0.1, 1}, LITTLE.matrix("Ts", 1, 0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"E", "M", "mass_matrix", "Mass", "Emat"})
    void doubtsAMassMatrix(String name) throws IOException {
        assertEquals("descriptor", codes(SPRING, LITTLE.holding("s", name, LITTLE.matrix("", 2, 1, 0, 0, 10))));
        assertEquals("descriptor", codes(SPRING, LITTLE.holding("s", name, LITTLE.array(0x806, "", 2, 2))));
        assertEquals("", codes(SPRING, LITTLE.matrix(name, 2, 1, 0, 0, 1)));
        assertEquals("", codes(SPRING, LITTLE.matrix(name, 1, 3)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"InputDelay", "delay", "dead_time", "tau", "Td", "sensorDelay"})
    void doubtsADelay(String name) throws IOException {
        assertEquals("delay", codes(SPRING, LITTLE.holding("s", name, LITTLE.matrix("", 1, 0.3))));
        assertEquals("", codes(SPRING, LITTLE.matrix(name, 1, 0)));
    }

    @Test
    void aTimeConstantAndADerivativeTimeAreNoDelays() throws IOException {
        assertEquals(
                "", codes(SPRING, LITTLE.matrix("tau", 1, 5), LITTLE.matrix("Td", 1, 2), LITTLE.matrix("Kp", 1, 2)));
    }

    @Test
    void plainEvidenceIsRefusedUntilTheUserSettlesIt() throws IOException {
        for (byte[] sign : List.of(
                LITTLE.array(0x806, "Ts", 1, 1), LITTLE.array(0x806, "E", 2, 2), LITTLE.matrix("input_delay", 1, 1))) {
            assertRefused(problem("", LITTLE.matrix("A", 2, SPRING), sign), "add \"continuous\": true");
            assertEquals(
                    2,
                    ProblemFile.read(problem(", 'continuous': true", LITTLE.matrix("A", 2, SPRING), sign))
                            .states()
                            .size());
        }
    }
}
