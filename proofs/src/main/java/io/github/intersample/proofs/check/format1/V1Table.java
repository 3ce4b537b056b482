package io.github.intersample.proofs.check.format1;

import io.github.intersample.proofs.check.format1.V1IntegerMatrix.Entries;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A matrix as written, whose entries may be intervals. */
public record V1Table(int rows, int cols, Entries<V1Fraction> low, Entries<V1Fraction> high) {
    static V1Table zero(int rows, int cols) {
        return new V1Table(rows, cols, (i, j) -> V1Fraction.ZERO, (i, j) -> V1Fraction.ZERO);
    }

    public static V1Table read(V1Json json, boolean intervals) {
        var cells = new HashMap<Integer, List<V1Fraction>>();
        int rows;
        int cols;
        if (json.value() instanceof Map) {
            rows = json.only("rows cols entries").get("rows").integer(0, V1Setting.MAX_ROWS);
            cols = json.get("cols").integer(0, V1Setting.MAX_SIZE);
            V1Json entries = json.get("entries");
            for (V1Json entry :
                    entries.inFull(!entries.exists() || entries.isList(true)).list(0, rows * cols)) {
                List<V1Json> e = entry.list(3, 3);
                int at = (e.get(0).integer(1, rows) - 1) * cols + e.get(1).integer(1, cols) - 1;
                if (cells.put(at, ends(e.get(2), intervals)) != null) {
                    throw entry.bad("repeats a position");
                }
            }
        } else {
            List<V1Json> all = json.inFull(!json.exists() || json.isList(true)).list(0, V1Setting.MAX_ROWS);
            rows = all.size();
            cols = rows == 0 ? 0 : all.get(0).list(0, V1Setting.MAX_SIZE).size();
            all.forEach(row -> row.list(cols, cols).forEach(entry -> cells.put(cells.size(), ends(entry, intervals))));
        }
        json.work().charge(64L * rows * cols, 0, 0);
        List<V1Fraction> zero = List.of(V1Fraction.ZERO, V1Fraction.ZERO);
        return new V1Table(
                rows,
                cols,
                (i, j) -> cells.getOrDefault(i * cols + j, zero).get(0),
                (i, j) -> cells.getOrDefault(i * cols + j, zero).get(1));
    }

    private static List<V1Fraction> ends(V1Json entry, boolean intervals) {
        String text = entry.text().strip();
        int comma = text.indexOf(',');
        if (!intervals || !text.startsWith("[") || !text.endsWith("]") || comma < 0) {
            return Collections.nCopies(2, entry.number());
        }
        V1Fraction low = new V1Json(entry.place(), text.substring(1, comma), entry.work()).number();
        V1Fraction high =
                new V1Json(entry.place(), text.substring(comma + 1, text.length() - 1), entry.work()).number();
        if (!low.atMost(high)) {
            throw entry.bad("is an empty interval");
        }
        return List.of(low, high);
    }

    /** Returns this matrix with another of as many rows to its right, and zeros to fill the given size. */
    V1Table beside(V1Table right, int height) {
        return new V1Table(height, cols + right.cols, join(low, right.low), join(high, right.high));
    }

    private Entries<V1Fraction> join(Entries<V1Fraction> left, Entries<V1Fraction> right) {
        return (i, j) -> i >= rows ? V1Fraction.ZERO : j < cols ? left.at(i, j) : right.at(i, j - cols);
    }
}
