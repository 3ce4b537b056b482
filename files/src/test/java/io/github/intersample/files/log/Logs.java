package io.github.intersample.files.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.intersample.files.Warning;
import io.github.intersample.interval.Rational;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads logs for tests. */
final class Logs {
    static final Signals NUMBERED = new Signals(List.of("x1", "x2"), List.of("u1"));

    private Logs() {}

    static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    static List<List<Rational>> rows(String text) {
        return rows(text, NUMBERED);
    }

    static List<List<Rational>> rows(String text, Signals signals) {
        return rows(stream(text), signals, 1, warning -> {});
    }

    static List<List<Rational>> rows(InputStream in, Signals signals, int threads, Consumer<Warning> warnings) {
        var rows = new ArrayList<List<Rational>>();
        new Log(in, "log.csv", signals, warnings).process(threads, LogBlock::size, (block, size) -> {
            if (block.firstNumber() != rows.size() + 1) {
                throw new AssertionError("the block starts at " + block.firstNumber() + " after " + rows.size());
            }
            for (int i = 0; i < size; i++) {
                int row = i;
                rows.add(IntStream.range(0, block.width())
                        .mapToObj(j -> block.exact(row, j))
                        .toList());
            }
            block.finalState().ifPresent(rows::add);
        });
        return rows;
    }

    /** Returns the rows that are written as numbers parted by spaces. */
    static List<List<Rational>> exact(String... rows) {
        var all = new ArrayList<List<Rational>>();
        for (String row : rows) {
            all.add(List.of(row.split(" ", -1)).stream().map(Rational::parse).toList());
        }
        return all;
    }
}
