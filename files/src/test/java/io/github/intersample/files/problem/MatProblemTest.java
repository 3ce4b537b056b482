package io.github.intersample.files.problem;

import static io.github.intersample.files.problem.MatBytes.LITTLE;
import static io.github.intersample.files.problem.Problems.assertRefused;
import static io.github.intersample.files.problem.Problems.json;
import static io.github.intersample.files.problem.Problems.meaning;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.intersample.files.ProblemFile;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Plant;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatProblemTest {
    private static final byte[] A = LITTLE.matrix("A", 2, 1, 2, 3, 4);
    private static final byte[] DT = LITTLE.matrix("dt", 1, 1);
    private static final byte[] MEMBER = LITTLE.matrix("", 2, 1, 2, 3, 4);

    @TempDir
    Path folder;

    private Path mat(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("m.mat"), bytes);
    }

    private Path withModel(byte[]... variables) throws IOException {
        mat(LITTLE.file(variables));
        return json(folder, "{'model': 'm.mat', 'dt': 1}");
    }

    private static Plant plant(Path path) {
        return ProblemFile.read(path).problem().plant();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scipy",
                "scipy-compressed-sparse",
                "scipy-struct",
                "scipy-integers",
                "octave-v6",
                "octave-v7-struct",
                "octave-v7-cells",
                "octave-text",
                "octave-text-struct",
                "v73",
                "v73-struct",
                "v73-sparse"
            })
    void readsAWholeProblemOrAModel(String name) throws IOException {
        List<Object> clean = meaning(json(folder, Problems.SPRING));
        Path mat = mat(Problems.resource(name + ".mat"));
        assertEquals(clean, meaning(mat));

        Path problem = json(folder, Problems.SPRING.replaceFirst("\"A.*\"dt", "'model': 'm.mat', 'dt"));
        assertEquals(clean, meaning(problem));
        assertEquals(List.of(problem, mat), ProblemFile.read(problem).sources());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            octave-binary | Octave's binary format
            octave-hdf5   | plain HDF5
            octave-zip    | compressed archive
            v73-complex   | A is complex
            v73-cube      | more than two dimensions
            v73-object    | [A, B, C, D] = ssdata(sys); save(
            v73-huge      | limit of 5,000,000 entries
            """)
    void refusesWithWhatToDo(String name, String advice) throws IOException {
        Path mat = mat(Problems.resource(name + ".mat"));
        assertRefused(json(folder, "{'model': 'm.mat', 'dt': 1}"), advice);
        assertRefused(mat, name.matches("v73-(complex|cube|huge)") ? "dt is missing" : advice);
    }

    @ParameterizedTest
    @ValueSource(strings = {"v4", "octave-v4", "octave-text-workspace", "octave-ss-pair"})
    void readsAModel(String name) throws IOException {
        List<Object> clean = meaning(json(folder, Problems.SPRING));
        mat(Problems.resource(name + ".mat"));
        Path problem = json(folder, Problems.SPRING.replaceFirst("\"A.*\"dt", "'model': 'm.mat', 'dt"));
        assertEquals(clean, meaning(problem));
        assertEquals(List.of(), ProblemFile.read(problem).warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"v6", "v7", "text"})
    void readsOctavesObjectsWithTheirGuards(String format) throws IOException {
        Plant spring = plant(json(folder, Problems.SPRING));
        mat(Problems.resource("octave-ss-" + format + ".mat"));
        assertEquals(spring, plant(json(folder, "{'model': 'm.mat', 'variable': 'sys', 'dt': 1}")));
        assertRefused(json(folder, "{'model': 'm.mat', 'dt': 1}"), "under \"variable\"");
        assertRefused(
                json(folder, "{'model': 'm.mat', 'variable': 'sampled', 'continuous': true, 'dt': 1}"),
                "is a discrete-time model");
        assertRefused(json(folder, "{'model': 'm.mat', 'variable': 'descriptor', 'dt': 1}"), "is a descriptor model");
        assertRefused(json(folder, "{'model': 'm.mat', 'variable': 'none', 'dt': 1}"), "no struct or object named");
    }

    @Test
    void readsMatlabsObjectsWithTheirGuards() throws IOException {
        byte[] none = LITTLE.array(6, "", 0, 0, LITTLE.element(9, new byte[0]));
        byte[] zero = LITTLE.matrix("", 1, 0);
        byte[] tenth = LITTLE.matrix("", 1, 0.1);
        assertEquals(
                Plant.of(RationalMatrix.parse("1 3", "2 4"), RationalMatrix.parse("5", "6")),
                plant(withModel(ss(MEMBER, none, zero, zero))));
        assertEquals(
                2,
                ProblemFile.read(mat(LITTLE.file(DT, ss(MEMBER, none, zero, zero))))
                        .states()
                        .size());
        assertRefused(withModel(ss(MEMBER, none, zero, tenth)), "sys is a discrete-time model");
        assertRefused(withModel(ss(MEMBER, none, tenth, zero)), "sys has delays");
        assertRefused(withModel(ss(MEMBER, MEMBER, zero, zero)), "sys is a descriptor model");
        assertRefused(withModel(ss(LITTLE.array(0x806, "", 2, 2), none, zero, zero)), "a is complex");
        assertRefused(withModel(A, ss(MEMBER, none, zero, tenth)), "A is its matrix");
    }

    private static byte[] ss(byte[] a, byte[] e, byte[] delay, byte[] ts) throws IOException {
        return LITTLE.ss(
                "sys",
                a,
                LITTLE.matrix("", 2, 5, 6),
                LITTLE.matrix("", 1, 1, 0),
                LITTLE.matrix("", 1, 0),
                e,
                LITTLE.struct("", "I", delay),
                ts);
    }

    @Test
    void readsLowerCaseMatrices() throws IOException {
        byte[] a = LITTLE.matrix("a", 2, 1, 2, 3, 4);
        Plant expected = plant(withModel(A, LITTLE.matrix("B", 2, 5, 6)));
        assertEquals(expected, plant(withModel(a, LITTLE.matrix("b", 2, 5, 6))));
        assertEquals(expected, plant(mat(LITTLE.file(DT, a, LITTLE.matrix("b", 2, 5, 6)))));
        assertRefused(withModel(a, LITTLE.matrix("B", 2, 5, 6)), "holds a beside B");
        assertRefused(withModel(a, LITTLE.matrix("e", 2, 1, 0, 0, 2)), "descriptor model");
    }

    @Test
    void numbersAreExactInEitherByteOrder() throws IOException {
        for (MatBytes bytes : List.of(LITTLE, new MatBytes(ByteOrder.BIG_ENDIAN))) {
            byte[] wide = bytes.buffer(16).putLong(Long.MAX_VALUE).putLong(-1).array();
            Path path = mat(bytes.file(
                    bytes.compressed(bytes.matrix("dt", 1, 0.1)),
                    bytes.array(6, "A", 1, 1, bytes.element(1, new byte[] {-3})),
                    bytes.array(15, "B", 1, 2, bytes.element(13, wide))));
            assertEquals(
                    Plant.of(
                            RationalMatrix.parse("-3"),
                            RationalMatrix.parse("9223372036854775807 18446744073709551615")),
                    plant(path));
            assertEquals(Rational.of(0.1), ProblemFile.read(path).problem().dt());
        }
    }

    @Test
    void aSparseMatrixMayHaveRoomToSpare() throws IOException {
        byte[] sparse = LITTLE.array(
                5,
                "A",
                2,
                2,
                LITTLE.element(5, LITTLE.ints(1, 0, 0, 0, 0, 0)),
                LITTLE.element(5, LITTLE.ints(0, 1, 1)),
                LITTLE.element(2, new byte[] {7}));
        assertEquals(
                RationalMatrix.parse("0 0", "7 0"), plant(withModel(sparse)).aMin());
    }

    @Test
    void aSparseLogicalMatrixKeepsAStoredFalse() throws IOException {
        byte[] rows = LITTLE.element(5, LITTLE.ints(0, 1));
        byte[] starts = LITTLE.element(5, LITTLE.ints(0, 1, 2));
        byte[] scipy = LITTLE.array(0x205, "A", 2, 2, rows, starts, LITTLE.element(2, new byte[] {0, 1}));
        byte[] matlab = LITTLE.array(0x205, "A", 2, 2, rows, starts, LITTLE.element(9, new byte[] {1, 1}));
        assertEquals(RationalMatrix.parse("0 0", "0 1"), plant(withModel(scipy)).aMin());
        assertEquals(
                RationalMatrix.parse("1 0", "0 1"), plant(withModel(matlab)).aMin());
    }

    @Test
    void theProblemOverridesItsModel() throws IOException {
        withModel(A, LITTLE.array(0x806, "B", 2, 1), LITTLE.object("other", "ss"));
        assertEquals(
                Plant.of(RationalMatrix.parse("1 3", "2 4"), RationalMatrix.parse("5", "6")),
                plant(json(folder, "{'model': 'm.mat', 'B': [5, 6], 'dt': 1}")));
    }

    @Test
    void refusesAModelThatMeansAnotherPlant() throws IOException {
        assertRefused(withModel(A, LITTLE.matrix("Ts", 1, 0.1)), "may be discrete-time matrices");
        assertRefused(withModel(A, LITTLE.matrix("E", 2, 1, 0, 0, 2)), "descriptor model");
        assertRefused(withModel(A, LITTLE.matrix("InputDelay", 1, 0, 0.1)), "delays");
        assertRefused(withModel(A, LITTLE.matrix("b", 2, 0, 1)), "holds b but no B");
        assertRefused(withModel(A, LITTLE.matrix("C", 1, 0, 1), LITTLE.matrix("d", 1, 2)), "holds d but no D");
        assertEquals(plant(withModel(A)), plant(withModel(A, LITTLE.matrix("b", 1, 2), LITTLE.matrix("d", 1, 2))));
        assertRefused(withModel(A, LITTLE.struct("k", "A", MEMBER)), "A and k.A may belong to different plants");
        assertRefused(withModel(A, LITTLE.struct("k", "D", MEMBER)), "different plants");
        assertRefused(withModel(LITTLE.struct("sys", "AE", MEMBER, MEMBER)), "sys.E makes this a descriptor model");
        assertEquals(
                plant(withModel(A)),
                plant(withModel(
                        A, LITTLE.matrix("Ts", 1, 0), LITTLE.matrix("E", 2, 1, 0, 0, 1), LITTLE.matrix("e", 1, 2.7))));
    }

    @Test
    void refusesWhatIsNoRealMatrix() throws IOException {
        assertRefused(withModel(LITTLE.array(0x806, "A", 1, 1)), "A is complex");
        assertRefused(withModel(LITTLE.matrix("A", 1, Double.NaN)), "A is NaN");
        assertRefused(withModel(LITTLE.object("G", "ss")), "ssdata(G)");
        assertRefused(withModel(LITTLE.array(1, "A", 1, 1, MEMBER)), "one real number or one text");
        assertRefused(withModel(LITTLE.matrix("K", 1, 1)), "the matrix A is missing, as the file holds \"K\"");
        assertRefused(mat(LITTLE.file(A, DT, LITTLE.object("states", "string"))), "save cellstr(states) instead");
    }

    @Test
    void aWholeProblemHasOnlyKeysAndEachOnce() throws IOException {
        assertRefused(mat(LITTLE.file(A, DT, LITTLE.matrix("xmax", 2, 1, 1))), "did you mean \"x_max\"?");
        assertRefused(mat(LITTLE.file(A, DT, LITTLE.struct("s", "A", MEMBER))), "A and s.A both give");
    }

    @Test
    void noticesDamage() throws IOException {
        byte[] whole = LITTLE.file(DT, A);
        assertRefused(mat(Arrays.copyOf(whole, whole.length - 1)), "damaged or cut short");
        byte[] packed = LITTLE.file(DT, LITTLE.compressed(A));
        packed[packed.length - 1] ^= 1;
        assertRefused(mat(packed), "damaged or cut short");
        assertRefused(mat(Arrays.copyOf(Problems.resource("v73.mat"), 2000)), "damaged or cut short");
    }
}
