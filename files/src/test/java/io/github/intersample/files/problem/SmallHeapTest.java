package io.github.intersample.files.problem;

import static io.github.intersample.files.problem.MatBytes.LITTLE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.ProblemFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each of these files would take far more than the heap, were its entries read before its sizes. */
class SmallHeapTest {
    public static void main(String[] files) {
        for (String file : files) {
            try {
                System.out.println(
                        "read " + ProblemFile.read(Path.of(file)).states().size() + " states");
            } catch (BadInput e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @Test
    void limitsHoldInASmallHeap(@TempDir Path folder) throws IOException, InterruptedException {
        byte[] dt = LITTLE.matrix("dt", 1, 1);
        List<byte[]> files = List.of(
                ("{\"dt\": 1, \"A\": " + ones(1700, 1700) + ", \"B\": " + ones(1700, 1300) + "}").getBytes(UTF_8),
                ("{\"dt\": 1, \"A\": 1, \"x0\": " + ones(1, 1_000_000) + "}").getBytes(UTF_8),
                LITTLE.file(dt, LITTLE.compressed(ones("A", 5000, 5000))),
                LITTLE.file(
                        dt, LITTLE.compressed(LITTLE.struct("s", "AB", ones("", 1700, 1700), ones("", 1700, 1300)))),
                LITTLE.file(dt, LITTLE.compressed(LITTLE.array(1, "A", 2_000_000_000, 2_000_000_000))),
                Problems.resource("v73-huge.mat"));
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx24m",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapTest.class.getName()));
        for (int i = 0; i < files.size(); i++) {
            Path file = Files.write(folder.resolve("file" + i), files.get(i));
            command.add((i < files.size() - 1 ? file : Problems.json(folder, "{'model': 'file" + i + "'}")).toString());
        }
        Process process = new ProcessBuilder(command).start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        assertEquals(0, process.waitFor(), new String(process.getErrorStream().readAllBytes(), UTF_8));
        assertEquals(files.size(), lines.size());
        lines.forEach(line -> assertTrue(line.matches(".*limit of (200,000 states|5,000,000 entries).*"), line));
    }

    private static String ones(int rows, int cols) {
        return Collections.nCopies(rows, "[" + "1,".repeat(cols - 1) + "1]").toString();
    }

    private static byte[] ones(String name, int rows, int cols) {
        byte[] entries = new byte[rows * cols];
        Arrays.fill(entries, (byte) 1);
        return LITTLE.array(6, name, rows, cols, LITTLE.element(2, entries));
    }
}
