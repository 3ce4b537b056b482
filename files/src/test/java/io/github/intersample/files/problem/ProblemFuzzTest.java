package io.github.intersample.files.problem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.ProblemFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.Tuple.Tuple2;

/** Whatever the bytes, reading ends in a problem or in a refusal that names the file. */
class ProblemFuzzTest {
    @Property(seed = "1", tries = 500)
    void anyValuesUnderTheKeys(@ForAll("objects") String text) throws IOException {
        read(text.replace('\'', '"').getBytes(UTF_8));
    }

    @Property(seed = "2", tries = 200)
    void damagedJson(@ForAll("edits") List<Tuple2<Integer, Byte>> edits) throws IOException {
        read(edited(Problems.SPRING.getBytes(UTF_8), edits));
    }

    @Property(seed = "3", tries = 500)
    void damagedMatFiles(@ForAll("matFiles") String name, @ForAll("edits") List<Tuple2<Integer, Byte>> edits)
            throws IOException {
        read(edited(Problems.resource(name), edits));
    }

    @Property(seed = "4", tries = 200)
    void damageToCompressedDataNeverChangesTheProblem(@ForAll("edits") List<Tuple2<Integer, Byte>> edits)
            throws IOException {
        byte[] whole = Problems.resource("scipy-struct.mat");
        List<Object> clean = read(whole).orElseThrow();
        assertEquals(clean, read(edited(whole, edits)).orElse(clean));
    }

    @Provide
    Arbitrary<String> objects() {
        Arbitrary<String> atom = Arbitraries.of(
                "0",
                "1",
                "2",
                "-1",
                "0.5",
                "1e9999",
                "null",
                "NaN",
                "Infinity",
                "-Infinity",
                "true",
                "''",
                "'a'",
                "'['",
                "'[1,2]'",
                "'1/3'",
                "'\\u0000'",
                "{}",
                "[]");
        Arbitrary<String> list = atom.list().ofMaxSize(3).map(List::toString);
        Arbitrary<String> rows = list.list().ofMaxSize(3).map(List::toString);
        Arbitrary<String> sparse = atom.tuple2()
                .flatMap(size -> rows.map(entries ->
                        "{'rows': " + size.get1() + ", 'cols': " + size.get2() + ", 'entries': " + entries + "}"));
        return Arbitraries.maps(Arbitraries.of(Key.class), Arbitraries.oneOf(List.of(atom, list, rows, sparse)))
                .ofMaxSize(3)
                .flatMap(keys -> Arbitraries.of("1", "[[1, 2], [3, 4]]").map(a -> object(keys, a)));
    }

    private static String object(Map<Key, String> keys, String a) {
        return keys.entrySet().stream()
                        .map(entry -> "'" + entry.getKey().toString().replace(".", "': {'") + "': " + entry.getValue()
                                + (entry.getKey().isMember() ? "}, " : ", "))
                        .sorted()
                        .collect(Collectors.joining("", "{", ""))
                + (keys.containsKey(Key.A) ? "" : "'A': " + a + ", ")
                + (keys.containsKey(Key.DT) ? "'name': 'n'}" : "'dt': 1}");
    }

    @Provide
    Arbitrary<String> matFiles() {
        return Arbitraries.of(
                "scipy.mat",
                "scipy-integers.mat",
                "octave-v6.mat",
                "octave-v7-cells.mat",
                "v73-sparse.mat",
                "octave-text.mat",
                "octave-v4.mat",
                "octave-ss-v6.mat",
                "octave-ss-text.mat");
    }

    @Provide
    Arbitrary<List<Tuple2<Integer, Byte>>> edits() {
        return Arbitraries.randomValue(random ->
                        Tuple.of(random.nextInt(1 << 20), (byte) random.nextInt(random.nextBoolean() ? 20 : 256)))
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    /** Overwrites bytes, and now and then cuts the file short. */
    private static byte[] edited(byte[] whole, List<Tuple2<Integer, Byte>> edits) {
        byte[] bytes = whole.clone();
        edits.forEach(edit -> bytes[edit.get1() % bytes.length] = edit.get2());
        int first = edits.get(0).get1();
        return first >> 16 == 1 ? Arrays.copyOf(bytes, first % bytes.length) : bytes;
    }

    private static Optional<List<Object>> read(byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("problem", null), bytes);
        try {
            ProblemFile read = ProblemFile.read(file);
            return Optional.of(List.of(read.model(), read.name(), read.states(), read.inputs(), read.outputs()));
        } catch (BadInput e) {
            assertTrue(e.getMessage().startsWith(file.getParent().toString()), e.getMessage());
            return Optional.empty();
        } finally {
            Files.delete(file);
        }
    }
}
