package io.github.intersample.cli.rows;

import io.github.intersample.cli.output.Json;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.text.Decimals;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.tighten.Invariance;
import io.github.intersample.proofs.tighten.Invariance.InvariantSet;
import io.github.intersample.proofs.tighten.Tightening.Tightened;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows as every output needs them: matrices side by side, and b.
 *
 * @param relation what the rows say, such as {@code H s <= b}
 * @param matrices by their names, in order
 * @param names of the columns of all matrices
 * @param origins for each row, the constraint or the end of a range that it stands for
 * @param steps for each row of an invariant set, its hold, or nothing for the steady state; none for stage rows
 * @param more further members of the JSON object
 */
public record RowTable(
        String relation,
        Map<String, RationalMatrix> matrices,
        List<Rational> b,
        List<String> names,
        List<String> origins,
        List<OptionalInt> steps,
        Rational gap,
        Map<String, Rational> margins,
        Json.Members more) {
    private static final int DIGITS = 6;

    /** Returns the table of stage rows. */
    public static RowTable of(Tightened rows, ProblemFile file) {
        var matrices = new LinkedHashMap<String, RationalMatrix>();
        matrices.put("Hx", rows.hx());
        matrices.put("Hu", rows.hu());
        return new RowTable(
                "Hx x + Hu u <= b",
                matrices,
                rows.b(),
                Stream.concat(file.states().stream(), file.inputs().stream()).toList(),
                rows.origins(),
                List.of(),
                rows.gap(),
                rows.margins(),
                json -> {});
    }

    /** Returns the table of an invariant set. */
    public static RowTable of(InvariantSet set, ProblemFile file) {
        return new RowTable(
                "H s <= b",
                Map.of("H", set.h()),
                set.b(),
                set.columns().stream().map(column -> name(column, file)).toList(),
                set.origins().stream().map(Invariance.Origin::constraint).toList(),
                set.origins().stream().map(Invariance.Origin::step).toList(),
                set.gap(),
                set.margins(),
                json -> {
                    if (set.samplesOnly().isPresent()) {
                        json.writeObjectFieldStart("samples_only");
                        json.writeNumberField(
                                "rows", set.samplesOnly().get().b().size());
                        json.writeNumberField(
                                "safe_share",
                                Math.rint(1e4 * set.samplesOnly().get().safeShare()) / 1e4);
                        json.writeEndObject();
                    }
                    if (set.containsStart().isPresent()) {
                        json.writeBooleanField(
                                "contains_start", set.containsStart().get());
                    }
                });
    }

    /** Names a component of a loop's state. */
    public static String name(Invariance.Column column, ProblemFile file) {
        return switch (column.part()) {
            case PLANT -> file.states().get(column.index());
            case CONTROLLER -> "q" + (column.index() + 1);
            case PREVIOUS_INPUT -> "previous_" + file.inputs().get(column.index());
            case REFERENCE -> "r" + (column.index() + 1);
        };
    }

    /** Returns the number of rows. */
    public int rows() {
        return b.size();
    }

    /** Returns the names of the columns, and then {@code b}. */
    public List<String> header() {
        return Stream.concat(names.stream(), Stream.of("b")).toList();
    }

    /** Returns the text of a row, and then of its limit. */
    public List<String> row(int i) {
        return Stream.concat(
                        matrices.values().stream().flatMap(matrix -> row(matrix, i).stream()),
                        Stream.of(b.get(i).toString()))
                .toList();
    }

    static List<String> row(RationalMatrix matrix, int i) {
        return IntStream.range(0, matrix.cols())
                .mapToObj(j -> matrix.get(i, j).toString())
                .toList();
    }

    /** Returns a row's origin for a reader. */
    public String origin(int i) {
        if (steps.isEmpty() || !margins.containsKey(origins.get(i))) {
            return origins.get(i);
        }
        return origins.get(i)
                + (steps.get(i).isPresent() ? ", step " + steps.get(i).getAsInt() : ", steady state");
    }

    /** Prints a gap or a margin. What is promised of it holds for any larger one too. */
    static String roundedUp(Rational value) {
        return Decimals.up(value, DIGITS).toString();
    }
}
