package io.github.intersample.files.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.proofs.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What the tests of problem files share. */
final class Problems {
    /** The problem that every MAT-file among the resources holds. */
    static final String SPRING = """
            {"A": [[0, 1], [-4, -0.25]], "B": [[0], [3]], "C": [[1, 2]], "D": [[0.5]], "dt": 0.5,
             "x_min": [null, -2], "y_max": [8], "x0": [1, 0], "u0": [-1],
             "name": "Feder \u00b5", "states": ["angle", "rate"]}
            """;

    private Problems() {}

    /** Writes JSON in which, for legibility, an apostrophe stands for a quote. */
    static Path json(Path folder, String text) throws IOException {
        return Files.writeString(folder.resolve("p.json"), text.replace('\'', '"'));
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Problems.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    /** Returns all that a file says, in a form that can be compared. */
    static List<Object> meaning(Path path) {
        ProblemFile file = ProblemFile.read(path);
        Problem problem = file.problem();
        return List.of(
                problem.plant(),
                problem.constraints().on(problem.plant()),
                problem.dt(),
                problem.x0(),
                problem.u0(),
                file.name(),
                file.states(),
                file.inputs(),
                file.outputs());
    }

    static void assertRefused(Path file, String cause) {
        String message =
                assertThrows(BadInput.class, () -> ProblemFile.read(file)).getMessage();
        assertTrue(message.startsWith(file.getParent().toString()), message);
        assertTrue(message.contains(cause), message);
        assertEquals(1, message.lines().count(), message);
    }
}
