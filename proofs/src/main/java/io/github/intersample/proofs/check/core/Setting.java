package io.github.intersample.proofs.check.core;

import io.github.intersample.proofs.check.core.IntegerMatrix.Entries;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A problem, read from problem-file form into the given units. A sample z is the states followed by the inputs. */
public final class Setting {
    public static final int MAX_SIZE = 2000;
    public static final int MAX_ROWS = 10_000;

    /** The constraint {@code sign row z <= limit}, the tolerance included. Both sides of a quantity share one row. */
    public record Bound(String name, Ball row, int sign, Fraction limit) {}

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
                rows = json.only("rows cols entries").get("rows").integer(0, MAX_ROWS);
                cols = json.get("cols").integer(0, MAX_SIZE);
                for (Json entry : json.get("entries").list(0, rows * cols)) {
                    List<Json> e = entry.list(3, 3);
                    int at = (e.get(0).integer(1, rows) - 1) * cols + e.get(1).integer(1, cols) - 1;
                    if (cells.put(at, ends(e.get(2), intervals)) != null) {
                        throw entry.bad("repeats a position");
                    }
                }
            } else {
                List<Json> all = json.list(0, MAX_ROWS);
                rows = all.size();
                cols = rows == 0 ? 0 : all.get(0).list(0, MAX_SIZE).size();
                all.forEach(row ->
                        row.list(cols, cols).forEach(entry -> cells.put(cells.size(), ends(entry, intervals))));
            }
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
            Fraction low = new Json(entry.place(), text.substring(1, comma)).number();
            Fraction high = new Json(entry.place(), text.substring(comma + 1, text.length() - 1)).number();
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

    public final int states;
    public final int size;
    public final Fraction dt;
    public final Units units;
    /** The ball of all {@code [[A, B], [0, 0]] dt}. */
    public final Ball plant;

    public final Map<String, Bound> bounds = new LinkedHashMap<>();
    private final List<Optional<Fraction>> lowest = new ArrayList<>();
    private final List<Optional<Fraction>> highest = new ArrayList<>();
    private final Fraction tolerance;

    public Setting(Json json, Fraction tolerance, Units units) {
        this.units = units;
        json.only("A B C D dt x_min x_max u_min u_max y_min y_max H b x0 u0 x0_min x0_max u0_min u0_max"
                + " name description states inputs outputs");
        this.tolerance = tolerance;
        dt = json.get("dt").number();
        Table a = Table.read(json.get("A"), true);
        states = a.rows;
        Table b = optional(json.get("B"), states, 0, true);
        size = states + b.cols;
        require(dt.signum() > 0, json.get("dt"), "must be above 0");
        require(states > 0 && a.cols == states && b.rows == states, json, "needs a square A, and as many rows in B");
        require(size <= MAX_SIZE, json, "is past the limit of " + MAX_SIZE + " states and inputs");
        plant = matrix(a, b);
        Table c = optional(json.get("C"), 0, states, false);
        Table d = optional(json.get("D"), c.rows, b.cols, false);
        Table h = optional(json.get("H"), 0, states, false);
        require(c.cols == states && h.cols == states, json, "needs a column in C and H for each state");
        require(d.rows == c.rows && d.cols == b.cols, json.get("D"), "does not fit B and C");
        addBounds(json, "x", states, (i, j) -> j == i ? Fraction.ONE : Fraction.ZERO);
        addBounds(json, "u", b.cols, (i, j) -> j == states + i ? Fraction.ONE : Fraction.ZERO);
        addBounds(json, "y", c.rows, c.beside(d, c.rows).low);
        List<Json> limits = json.get("b").exists() ? json.get("b").list(h.rows, h.rows) : List.of();
        for (int i = 0; i < h.rows; i++) {
            Ball row = row(h.beside(Table.zero(h.rows, b.cols), h.rows).low, i);
            add(
                    "H[" + (i + 1) + "]",
                    row,
                    1,
                    limits.isEmpty() ? Fraction.ONE : limits.get(i).number());
        }
        require(!bounds.isEmpty(), json, "has no constraint");
        addSample(json, "x0", states);
        addSample(json, "u0", b.cols);
    }

    private static void require(boolean holds, Json json, String otherwise) {
        if (!holds) {
            throw json.bad(otherwise);
        }
    }

    private static Table optional(Json json, int rows, int cols, boolean intervals) {
        return json.exists() ? Table.read(json, intervals) : Table.zero(rows, cols);
    }

    private static List<Optional<Fraction>> ends(Json json, int count) {
        return json.exists()
                ? json.list(count, count).stream()
                        .map(e -> Optional.of(e).filter(Json::exists).map(Json::number))
                        .toList()
                : Collections.nCopies(count, Optional.empty());
    }

    private Ball matrix(Table a, Table b) {
        Table m = a.beside(b, size);
        return units.matrix(Ball.between(size, size, m.low, m.high).times(dt));
    }

    private Ball row(Entries<Fraction> matrix, int index) {
        return units.row(Ball.point(1, size, (i, j) -> matrix.at(index, j)));
    }

    private void addBounds(Json json, String signal, int count, Entries<Fraction> rows) {
        List<Optional<Fraction>> min = ends(json.get(signal + "_min"), count);
        List<Optional<Fraction>> max = ends(json.get(signal + "_max"), count);
        for (int i = 0; i < count; i++) {
            String index = "[" + (i + 1) + "]";
            Ball row = row(rows, i);
            min.get(i).ifPresent(bound -> add(signal + "_min" + index, row, -1, bound.negate()));
            max.get(i).ifPresent(bound -> add(signal + "_max" + index, row, 1, bound));
        }
    }

    private void add(String name, Ball row, int sign, Fraction limit) {
        bounds.put(name, new Bound(name, row, sign, limit.plus(tolerance).reduced()));
        if (bounds.size() > MAX_ROWS) {
            throw Refusal.badInput("the problem is past the limit of " + MAX_ROWS + " constraints");
        }
    }

    private void addSample(Json json, String key, int count) {
        boolean point = json.get(key).exists();
        boolean box = json.get(key + "_min").exists() || json.get(key + "_max").exists();
        require(!point || !box, json.get(key), "stands beside a box");
        lowest.addAll(ends(json.get(point ? key : key + "_min"), count));
        highest.addAll(ends(json.get(point ? key : key + "_max"), count));
        for (int i = lowest.size() - count; i < lowest.size(); i++) {
            require(ordered(lowest.get(i), highest.get(i)), json.get(key + "_min"), "is above its maximum");
        }
    }

    private static boolean ordered(Optional<Fraction> low, Optional<Fraction> high) {
        return low.isEmpty() || high.isEmpty() || low.get().atMost(high.get());
    }

    /** Returns the problem's own sample, or box of samples. */
    public Ball samples() {
        if (lowest.contains(Optional.<Fraction>empty()) || highest.contains(Optional.<Fraction>empty())) {
            throw Refusal.rejected("the problem has no sample, or its box of samples is not bounded");
        }
        return units.sample(Ball.between(
                1,
                size,
                (i, j) -> lowest.get(j).orElseThrow(),
                (i, j) -> highest.get(j).orElseThrow()));
    }

    /** Holds still the states that cannot move a constrained quantity, however they would grow. No other reads them. */
    public Ball observed(Ball m) {
        var seen = new BitSet();
        var unread = new ArrayDeque<IntPredicate>();
        bounds.values().forEach(bound -> unread.add(j -> bound.row.mid.at(0, j).signum() != 0));
        while (!unread.isEmpty()) {
            for (int i : IntStream.range(0, size)
                    .filter(unread.pop())
                    .filter(j -> !seen.get(j))
                    .toArray()) {
                seen.set(i);
                unread.add(j -> m.magnitude().at(i, j).signum() != 0);
            }
        }
        return m.map(x -> new IntegerMatrix(size, size, (i, j) -> seen.get(i) ? x.at(i, j) : BigInteger.ZERO), m.den);
    }

    /** Tells whether a constraint can be judged from the state alone. */
    public boolean ignoresInputs(Bound bound) {
        return bound.row.resized(states).resized(size).contains(bound.row);
    }

    /** Returns the matrix of a witness's own A and B, which must be one of the problem's plants. */
    public Ball member(Json witness) {
        Table a = Table.read(witness.get("A"), false);
        Table b = optional(witness.get("B"), states, 0, false);
        boolean fits = a.rows == states && a.cols == states && b.rows == states && b.cols == size - states;
        if (!fits || !plant.contains(matrix(a, b))) {
            throw Refusal.rejected(witness.place() + " names a plant that the problem does not allow");
        }
        return observed(matrix(a, b));
    }

    /** Names the first part in which two problems differ by value. */
    public Optional<String> difference(Setting other, boolean withSamples) {
        if (!dt.reduced().equals(other.dt.reduced())) {
            return Optional.of("dt");
        }
        if (states != other.states || size != other.size || !same(plant, other.plant)) {
            return Optional.of("the plant");
        }
        if (withSamples && !sampleEnds().equals(other.sampleEnds())) {
            return Optional.of("the sample");
        }
        return bounds.values().stream()
                .filter(mine -> {
                    Bound theirs = other.bounds.get(mine.name);
                    return theirs == null || !mine.limit.equals(theirs.limit) || !same(mine.row, theirs.row);
                })
                .map(Bound::name)
                .findFirst()
                .or(() -> other.bounds.keySet().stream()
                        .filter(name -> !bounds.containsKey(name))
                        .findFirst());
    }

    private List<Optional<Fraction>> sampleEnds() {
        return List.of(lowest, highest).stream()
                .flatMap(List::stream)
                .map(end -> end.map(Fraction::reduced))
                .toList();
    }

    private static boolean same(Ball a, Ball b) {
        return a.contains(b) && b.contains(a);
    }
}
