package io.github.intersample.cli;

import io.github.intersample.cli.output.OutputFile;
import io.github.intersample.cli.rows.RowFormat;
import io.github.intersample.cli.rows.RowTable;
import io.github.intersample.cli.rows.RowsJson;
import io.github.intersample.cli.rows.RowsText;
import io.github.intersample.files.BadInput;
import io.github.intersample.interval.Rational;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.cli.Option;

/**
 * What the commands that find rows have in common: their options, and how they print.
 *
 * @param format that of {@code --output}
 */
record RowsOptions(Rational gap, Optional<RowFormat> format, boolean json) {
    /** Lists the options, for a default gap and for what a certificate proves. */
    static List<Option> list(String gap, String proved) {
        var output = new Option("o", "output", true, "write the rows to a .json, .csv or .mat file");
        output.setArgName("OUT");
        return List.of(
                Command.option("gap", "G", "the share of its bound that each constraint may lose (" + gap + ")"),
                output,
                Command.option("certificate", "OUT.json", "write a proof that " + proved + ", for intersample check"));
    }

    static RowsOptions of(Arguments arguments, String defaultGap) {
        Rational gap = arguments.number("gap").orElse(Rational.parse(defaultGap));
        if (gap.signum() <= 0 || gap.compareTo(Rational.ONE) >= 0) {
            throw new BadInput("--gap must be above 0 and below 1, but is " + gap);
        }
        return new RowsOptions(gap, arguments.path("output").map(RowFormat::of), arguments.has("json"));
    }

    /** Runs a search of the library, which refuses by name what it cannot honour. */
    static <T> T search(Path problem, Supplier<T> search) {
        try {
            return search.get();
        } catch (IllegalArgumentException refused) {
            throw new BadInput(problem + ": " + refused.getMessage(), refused);
        }
    }

    void write(RowTable rows, Optional<OutputFile> output, Terminal terminal) {
        output.ifPresent(target -> format.orElseThrow().write(rows, terminal.warnings(), target));
    }

    /** Prints the result. The rows themselves are left out of a plain one if a file has them. */
    void print(RowTable rows, List<String> heading, Terminal terminal) {
        if (json) {
            terminal.printJson(RowsJson.members(rows));
            return;
        }
        heading.forEach(terminal.out()::println);
        RowsText.print(RowsText.summary(rows), terminal.out());
        terminal.printWarnings();
        if (format.isEmpty()) {
            RowsText.print(RowsText.listing(rows), terminal.out());
        }
    }
}
