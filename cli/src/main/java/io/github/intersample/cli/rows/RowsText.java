package io.github.intersample.cli.rows;

import io.github.intersample.cli.output.Table;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.text.Decimals;
import io.github.intersample.proofs.tighten.Tightening.Tightened;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The rows for a reader. */
public final class RowsText {
    private RowsText() {}

    /** Prints how many rows each constraint needs, and what it loses. */
    public static void printSummary(Tightened rows, PrintWriter out) {
        out.println("TIGHTENED  " + Decimals.count(rows.rows()) + (rows.rows() == 1 ? " row keeps" : " rows keep")
                + " every constraint during the whole hold, with a gap of " + Cells.roundedUp(rows.gap()));
        out.println();
        var table = new Table();
        table.add("constraint", "rows", "loses at most");
        rows.margins()
                .forEach((name, margin) -> table.add(
                        name, Decimals.count(Collections.frequency(rows.origins(), name)), Cells.roundedUp(margin)));
        long range = rows.origins().stream()
                .filter(name -> !rows.margins().containsKey(name))
                .count();
        if (range > 0) {
            table.add("operating range", Decimals.count(range), "");
        }
        table.print(out);
    }

    /** Prints {@code Hx x + Hu u <= b} as a table. */
    public static void printRows(Tightened rows, ProblemFile file, PrintWriter out) {
        var table = new Table();
        table.add(line("Hx x + Hu u <= b", Cells.header(file)));
        for (int i = 0; i < rows.rows(); i++) {
            table.add(line(rows.origins().get(i), Cells.row(rows, i)));
        }
        out.println();
        table.print(out);
    }

    private static String[] line(String first, List<String> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toArray(String[]::new);
    }
}
