package io.github.intersample.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.cli.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            verfy p.json                     | "verfy" is not a command
            verify                           | takes one PROBLEM file
            verify p.json log.csv            | also given "log.csv"
            verify p.json --tol 1            | no option --tol
            verify p.json --samples          | --samples needs a value
            verify p.json --eps 1 --eps 2    | --eps is given twice
            verify p.json --eps 0            | --eps must be above 0
            verify p.json --eps NaN          | --eps: "NaN" is not a number
            verify p.json --tolerance -1e-9  | --tolerance must not be negative
            verify p.json --threads 0        | --threads must be a whole number
            verify p.json --max-digits 1.5   | --max-digits must be a whole number
            discretize p.json --digits 1e30  | --digits must be a whole number
            verify none.json                 | none.json: there is no such file
            verify ../examples/crane.json --samples none.csv | none.csv: there is no such file
            verify ../examples/crane.json --samples .        | this is a folder
            """)
    void refusesBadUsage(String line, String cause) {
        Run.of((Object[]) line.split(" ", -1)).assertRefused(cause);
    }

    @Test
    void theHelpAndTheManualNameEveryOption() throws IOException {
        String manual = Files.readString(Path.of("../docs/commands.md"));
        for (Command command : Main.commands()) {
            String name = command.description().name();
            Run.of("--help").assertPrints(0, name);
            Run help = Run.of(name, "--help");
            help.assertPrints(0, "Example", " intersample " + name + " ");
            for (Option option : command.options()) {
                help.assertPrints(0, "--" + option.getLongOpt());
                assertTrue(manual.contains("--" + option.getLongOpt()), option.getLongOpt());
            }
        }
    }

    @Test
    void theReadmeShowsWhatItsFirstCommandPrints() throws IOException {
        Run run = Run.of("verify", "../examples/crane.json", "--samples", "../examples/crane.csv");
        String readme = Files.readString(Path.of("../README.md"));
        assertEquals("", run.err());
        assertTrue(readme.contains(run.out().lines().findFirst().orElseThrow()), run.out());
    }

    @Test
    void aCrashIsNoVerdict() {
        for (Error error : List.of(new OutOfMemoryError(), new StackOverflowError(), new AssertionError())) {
            var crashing = new Command() {
                @Override
                public Description description() {
                    return new Description("crash", "FILE", "", "");
                }

                @Override
                public List<Option> options() {
                    return List.of();
                }

                @Override
                public ExitCode run(Arguments arguments, Terminal terminal) {
                    throw error;
                }
            };
            Run run = Run.run(List.of(crashing), "", "crash");
            assertEquals(4, run.code());
            assertTrue(run.err().contains("there is no result"), run.err());
        }
    }

    @Test
    void aResultThatIsLostIsAFailure() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        var terminal = new Terminal(InputStream.nullInputStream(), closed, OutputStream.nullOutputStream(), false);
        assertEquals(
                ExitCode.FAILURE,
                Main.run(Main.commands(), List.of("verify", "../examples/oscillator.json"), terminal));
    }
}
