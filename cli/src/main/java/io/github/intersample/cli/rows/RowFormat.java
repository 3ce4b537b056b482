package io.github.intersample.cli.rows;

import io.github.intersample.cli.output.Json;
import io.github.intersample.cli.output.OutputFile;
import io.github.intersample.files.BadInput;
import io.github.intersample.files.Warning;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The kinds of file that hold rows. */
public enum RowFormat {
    JSON,
    CSV,
    MAT;

    /**
     * Chooses by the end of the file's name.
     *
     * @throws BadInput if that is none of the three
     */
    public static RowFormat of(Path path) {
        String name = path.toString().toUpperCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.name()))
                .findFirst()
                .orElseThrow(() ->
                        new BadInput(path + ": the name must end in .json, .csv or .mat, which chooses the format"));
    }

    /** Writes the rows. */
    public void write(RowTable rows, List<Warning> warnings, OutputFile output) {
        switch (this) {
            case JSON -> output.write(out -> Json.print(out, Json.withWarnings(RowsJson.members(rows), warnings)));
            case CSV -> output.write(out -> RowsCsv.print(rows, out));
            case MAT -> output.writeBytes(RowsMat.bytes(rows));
        }
    }
}
