package io.github.intersample.files.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.LogFile;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Plant;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @TempDir
    Path folder;

    private List<String> warnings(Plant plant, String log) {
        return warnings(plant, "0.1", log, UnaryOperator.identity());
    }

    private List<String> warnings(Plant plant, String dt, String log, UnaryOperator<LogFile> options) {
        String b = plant.isUncertain() ? "[0, \"[0.9, 3]\"]" : plant.bMin().toString();
        var warnings = new ArrayList<String>();
        try {
            Path problem = Files.writeString(
                    folder.resolve("p.json"),
                    "{\"A\": " + plant.aMin() + ", \"B\": " + b + ", \"dt\": \"" + dt + "\"}");
            options.apply(LogFile.of(Files.writeString(folder.resolve("log.csv"), log), ProblemFile.read(problem)))
                    .forEachRow(row -> {}, warning -> warnings.add(warning.message()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return warnings;
    }

    /** A plant at rest, at these times. */
    private static String resting(String header, String... times) {
        return Stream.of(times)
                .map(time -> time.strip() + ",1,0,0\n")
                .collect(Collectors.joining("", header + ",x1,x2,u1\n", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        timestamp        | 0;0.1;0.2;0.4
        Time (ms)        | 0;100;200;400
        timeUs           | 5;100005;200005;400005
        %time            | 1700000000000000000;1700000000100000000;1700000000200000000;1700000000400000000
        header.stamp     | 1700000000.0;1700000000.1;1700000000.2;1700000000.4
        Zeit [s]         | 0;0.1;0.2;0.4
        x-axis           | +0.0E+00;+1.0E-01;+2.0E-01;+4.0E-01
        whatever         | 1000;1100;1200;1400
        sample           | 7;8;9;11
        Time             | 0 sec;0.1 sec;0.2 sec;0.4 sec
        when             | 23:59:59.8;23:59:59.9;24:00:00.0;24:00:00.2
        Time             | 59:58.0;59:58.1;59:58.2;59:58.4
        t                | 2024-12-31T23:59:59.9Z;2025-01-01T00:00:00Z;2025-01-01T01:00:00.1+01:00;2025-01-01T00:00:00.3Z
        Time             | 31-Jan-2024 23:59:59.900;01-Feb-2024 00:00:00.000;01-Feb-2024 00:00:00.100;01-Feb-2024 00:00:00.300
        Date             | 1/2/2024 11:59:59.9 PM;2/2/2024 12:00:00.0 AM;2/2/2024 12:00:00.1 AM;2/2/2024 12:00:00.3 AM
        Datum            | 03.05.2024 10:00:00.0;03.05.2024 10:00:00.1;03.05.2024 10:00:00.2;03.05.2024 10:00:00.4
        elapsed          | 0 days 00:00:00;0 days 00:00:00.100000;0 days 00:00:00.200000;0 days 00:00:00.400000
        time             | 45000.0000000000;45000.0000011574;45000.0000023148;45000.0000046296
        """)
    void findsAMissingRowAndOnlyThat(String header, String times) {
        String[] all = times.split(";", -1);
        assertEquals(List.of(), warnings(INTEGRATOR, resting(header, Arrays.copyOf(all, 3))));
        assertOnly("up to 0.2, more than dt = 0.1 (on line 5)", warnings(INTEGRATOR, resting(header, all)));
    }

    @Test
    void takesTheUnitFromTheRowUnderTheHeader() {
        assertOnly("up to 60,", warnings(INTEGRATOR, "time,x1,x2,u1\nmin,m,m/s,N\n0,1,0,0\n1,1,0,0\n"));
    }

    @Test
    void jitterAndRoundingAreNoGaps() {
        assertEquals(List.of(), warnings(INTEGRATOR, resting("t", "0", "0.103", "0.199", "0.3", "0.402", "0.5")));
        assertOnly("on line 7", warnings(INTEGRATOR, resting("t", "0", "0.103", "0.199", "0.3", "0.402", "0.6")));
        assertEquals(
                List.of(),
                warnings(
                        INTEGRATOR,
                        "0.0331",
                        resting("t", "0", "0.033", "0.066", "0.099", "0.132", "0.166"),
                        log -> log));
        assertEquals(
                List.of(),
                warnings(INTEGRATOR, resting("time", "10:00:00", "10:00:00", "10:00:00", "10:00:01", "10:00:01")));
        assertOnly("up to 1,", warnings(INTEGRATOR, resting("t", "0", "1", "2")));
    }

    @Test
    void thePlantShowsThatAClockCountsTicks() {
        String[] lines = log(20, 0.1).split("\n", -1);
        IntFunction<String> row = k -> 4 * k + lines[k].substring(lines[k].indexOf(',')) + "\n";
        assertEquals(
                List.of(),
                warnings(
                        INTEGRATOR,
                        lines[0] + "\n" + IntStream.range(1, 20).mapToObj(row).collect(Collectors.joining())));
        assertOnly(
                "up to 0.2,",
                warnings(
                        INTEGRATOR,
                        lines[0] + "\n"
                                + IntStream.range(1, 20)
                                        .filter(k -> k != 9)
                                        .mapToObj(row)
                                        .collect(Collectors.joining())));
    }

    @Test
    void otherColumnsAreNoClocks() {
        assertEquals(
                List.of(), warnings(INTEGRATOR, resting("t,time", "0,0.003", "0.1,0.001", "0.2,0.004", "0.3,0.002")));
        assertEquals(List.of(), warnings(INTEGRATOR, "index,x1,x2,u1\n0,1,2,3\n1,9,9,9\n2,1,2,3"));
        assertEquals(
                List.of(),
                warnings(INTEGRATOR, resting("solve_time,T,ref", "0.1,20,1", "0.5,21,3", "0.9,25,5", "1.9,26,15")));
    }

    @Test
    void comparesClocks() {
        String apart = resting("time,time", "0,0", "0.1,0.5", "0.2,1");
        assertOnly("disagree from line 3", warnings(INTEGRATOR, apart));
        assertOnly("disagree from line 2", warnings(INTEGRATOR, resting("time,time.1", "0,0.5", "0.1,0.6")));
        assertEquals(
                List.of(),
                warnings(
                        INTEGRATOR,
                        resting("t,timestamp", "0,1700000000000", "0.1,1700000000101", "0.2,1700000000199")));
        assertEquals(List.of(), warnings(INTEGRATOR, "0.1", apart, log -> log.withTimeColumn("time")));
    }

    @Test
    void theUserMayNameTheClock() {
        String log = resting("c [s]", "0", "0.3", "0.5");
        assertOnly("up to 0.3", warnings(INTEGRATOR, "0.1", log, file -> file.withTimeColumn("c")));
        assertThrows(BadInput.class, () -> warnings(INTEGRATOR, "0.1", log, file -> file.withTimeColumn("d")));
    }

    @Test
    void saysSoIfTheTimesCannotBeRead() {
        assertOnly("no times that can be read", warnings(INTEGRATOR, resting("time", "noon", "later")));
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
