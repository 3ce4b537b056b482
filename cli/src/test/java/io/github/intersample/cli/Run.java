package io.github.intersample.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.intersample.interval.Rational;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** What a command printed, and how it ended. */
record Run(int code, String out, String err) {
    /** A mass that is thrown up at speed 1 and is back at 0 after dt. Its height peaks at 1/4 in between. */
    static final String THROW = """
            {"A": [[0, 1], [0, 0]], "B": [[0], [1]], "dt": 1, "x0": [0, 1], "u0": [-2],
             "states": ["height", "speed"], "x_max": [BOUND, null]}""";

    /** Touches its bound at an irrational time, which no number of digits decides. */
    static final String SINE = """
            {"A": [[0, 1], [-1, 0]], "dt": 2, "x0": [0, 1], "x_max": [1, null]}""";

    static Run of(Object... words) {
        return withInput("", words);
    }

    static Run withInput(String input, Object... words) {
        return run(Main.commands(), input, words);
    }

    static Run run(List<Command> commands, String input, Object... words) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        var terminal = new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
        ExitCode code =
                Main.run(commands, Arrays.stream(words).map(Object::toString).toList(), terminal);
        return new Run(code.number, out.toString(UTF_8), err.toString(UTF_8));
    }

    static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path throwBelow(Path folder, String bound) {
        return write(folder, "throw.json", THROW.replace("BOUND", bound));
    }

    /** Returns the text of the value at a JSON pointer into the output. */
    String at(String pointer) {
        try (JsonParser json = new JsonFactory().createParser(out)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isScalarValue()
                        && json.getParsingContext().pathAsPointer().toString().equals(pointer)) {
                    return json.getText();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        throw new AssertionError("no " + pointer + " in " + this);
    }

    Rational number(String pointer) {
        return Rational.parse(at(pointer));
    }

    void assertPrints(int expectedCode, String... parts) {
        assertEquals(expectedCode, code, toString());
        for (String part : parts) {
            assertTrue(out.replaceAll(" +", " ").contains(part), part + " is not in " + this);
        }
    }

    /** Asserts exit code 2, no result, and one line that names the cause. */
    void assertRefused(String cause) {
        assertEquals(2, code, toString());
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        assertTrue(err.contains(cause), err);
    }
}
