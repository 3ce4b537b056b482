package io.github.intersample.cli.rows;

import io.github.intersample.cli.output.Table;
import io.github.intersample.files.text.Decimals;
import io.github.intersample.proofs.tighten.Invariance.InvariantSet;
import io.github.intersample.proofs.tighten.Tightening.Tightened;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows for a reader. */
public final class RowsText {
    private static final String STAGE = "stage[";

    private RowsText() {}

    /** Returns what stage rows promise. */
    public static String promise(Tightened rows) {
        return Decimals.count(rows.rows()) + (rows.rows() == 1 ? " row keeps" : " rows keep")
                + " every constraint during the whole hold, with a gap of " + RowTable.roundedUp(rows.gap());
    }

    /** Returns what an invariant set promises. */
    public static String promise(InvariantSet set) {
        return Decimals.count(set.rows()) + (set.rows() == 1 ? " row keeps" : " rows keep")
                + " every constraint forever, between the samples too, with a gap of " + RowTable.roundedUp(set.gap());
    }

    /** Returns sentences on how an invariant set compares with that of the samples alone, and with the start. */
    public static List<String> remarks(InvariantSet set) {
        var remarks = new ArrayList<String>();
        remarks.add(set.samplesOnly()
                .map(sampled -> "The samples alone would allow a set of "
                        + Decimals.count(sampled.b().size()) + (sampled.b().size() == 1 ? " row" : " rows") + ". "
                        + loss(1 - sampled.safeShare()))
                .orElse("For the samples alone, no bounded set was found to compare this with."));
        set.containsStart()
                .ifPresent(inside -> remarks.add(
                        inside
                                ? "Every start of the problem is in the set."
                                : "Not every start of the problem is in the set."));
        return remarks;
    }

    private static String loss(double share) {
        if (share < 0.001 || share > 0.99) {
            return "This one is smaller by " + (share < 0.5 ? "less than 0.1" : "more than 99") + " % of the volume.";
        }
        return "This one is smaller by about "
                + new BigDecimal(100 * share).round(new MathContext(2)).toPlainString() + " % of the volume.";
    }

    /** Returns a header, and then how many rows each constraint needs and what it loses. */
    public static List<List<String>> summary(RowTable rows) {
        var lines = new ArrayList<>(List.of(List.of("constraint", "rows", "loses at most")));
        rows.margins().forEach((name, margin) -> {
            if (!name.startsWith(STAGE)) {
                lines.add(List.of(name, count(rows, name::equals), RowTable.roundedUp(margin)));
            }
        });
        if (rows.margins().keySet().stream().anyMatch(name -> name.startsWith(STAGE))) {
            lines.add(List.of("stage rows", count(rows, name -> name.startsWith(STAGE)), ""));
        }
        if (!rows.margins().keySet().containsAll(rows.origins())) {
            lines.add(List.of(
                    rows.steps().isEmpty() ? "operating range" : "reference",
                    count(rows, name -> !rows.margins().containsKey(name)),
                    ""));
        }
        return lines;
    }

    private static String count(RowTable rows, Predicate<String> origin) {
        return Decimals.count(rows.origins().stream().filter(origin).count());
    }

    /** Returns a header, and then each row behind its origin. */
    public static List<List<String>> listing(RowTable rows) {
        return Stream.concat(
                        Stream.of(line(rows.relation(), rows.header())),
                        IntStream.range(0, rows.rows()).mapToObj(i -> line(rows.origin(i), rows.row(i))))
                .toList();
    }

    /** Prints an empty line and a table. */
    public static void print(List<List<String>> lines, PrintWriter out) {
        var table = new Table();
        lines.forEach(line -> table.add(line.toArray(String[]::new)));
        out.println();
        table.print(out);
    }

    private static List<String> line(String first, List<String> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }
}
