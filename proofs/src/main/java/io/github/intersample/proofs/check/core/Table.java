package io.github.intersample.proofs.check.core;

import io.github.intersample.proofs.check.core.IntegerMatrix.Entries;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A matrix as written, whose entries may be intervals. */
public record Table(int rows, int cols, Entries<Fraction> low, Entries<Fraction> high) {
    static Table zero(int rows, int cols) {
        return new Table(rows, cols, (i, j) -> Fraction.ZERO, (i, j) -> Fraction.ZERO);
    }

    public static Table read(Json json, boolean intervals) {
        var cells = new HashMap<Integer, List<Fraction>>();
        int rows;
        int cols;
        if (json.value() instanceof Map) {
            rows = json.only("rows cols entries").get("rows").integer(0, Setting.MAX_ROWS);
            cols = json.get("cols").integer(0, Setting.MAX_SIZE);
            Json entries = json.get("entries");
            for (Json entry :
                    entries.inFull(!entries.exists() || entries.isList(true)).list(0, rows * cols)) {
                List<Json> e = entry.list(3, 3);
                int at = (e.get(0).integer(1, rows) - 1) * cols + e.get(1).integer(1, cols) - 1;
                if (cells.put(at, ends(e.get(2), intervals)) != null) {
                    throw entry.bad("repeats a position");
                }
            }
        } else {
            List<Json> all = json.inFull(!json.exists() || json.isList(true)).list(0, Setting.MAX_ROWS);
            rows = all.size();
            cols = rows == 0 ? 0 : all.get(0).list(0, Setting.MAX_SIZE).size();
            all.forEach(row -> row.list(cols, cols).forEach(entry -> cells.put(cells.size(), ends(entry, intervals))));
        }
        json.work().charge(64L * rows * cols, 0, 0);
        List<Fraction> zero = List.of(Fraction.ZERO, Fraction.ZERO);
        return new Table(
                rows,
                cols,
                (i, j) -> cells.getOrDefault(i * cols + j, zero).get(0),
                (i, j) -> cells.getOrDefault(i * cols + j, zero).get(1));
    }

    private static List<Fraction> ends(Json entry, boolean intervals) {
        String text = entry.text().strip();
        int comma = text.indexOf(',');
        if (!intervals || !text.startsWith("[") || !text.endsWith("]") || comma < 0) {
            return Collections.nCopies(2, entry.number());
        }
        Fraction low = new Json(entry.place(), text.substring(1, comma), entry.work()).number();
        Fraction high = new Json(entry.place(), text.substring(comma + 1, text.length() - 1), entry.work()).number();
        if (!low.atMost(high)) {
            throw entry.bad("is an empty interval");
        }
        return List.of(low, high);
    }

    /** Returns this matrix with another of as many rows to its right, and zeros to fill the given size. */
    Table beside(Table right, int height) {
        return new Table(height, cols + right.cols, join(low, right.low), join(high, right.high));
    }

    private Entries<Fraction> join(Entries<Fraction> left, Entries<Fraction> right) {
        return (i, j) -> i >= rows ? Fraction.ZERO : j < cols ? left.at(i, j) : right.at(i, j - cols);
    }
}
