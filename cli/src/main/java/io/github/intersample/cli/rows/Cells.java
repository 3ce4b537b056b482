package io.github.intersample.cli.rows;

import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.text.Decimals;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.tighten.Tightening.Tightened;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The text of a table of rows: a column for each state and input, and one for b. */
final class Cells {
    private static final int DIGITS = 6;

    private Cells() {}

    static List<String> header(ProblemFile file) {
        return Stream.of(file.states(), file.inputs(), List.of("b"))
                .flatMap(List::stream)
                .toList();
    }

    static List<String> row(Tightened rows, int i) {
        return Stream.of(
                        row(rows.hx(), i),
                        row(rows.hu(), i),
                        List.of(rows.b().get(i).toString()))
                .flatMap(List::stream)
                .toList();
    }

    static List<String> row(RationalMatrix matrix, int i) {
        return IntStream.range(0, matrix.cols())
                .mapToObj(j -> matrix.get(i, j).toString())
                .toList();
    }

    /** Prints a gap or a margin. What is promised of it holds for any larger one too. */
    static String roundedUp(Rational value) {
        return Decimals.up(value, DIGITS).toString();
    }
}
