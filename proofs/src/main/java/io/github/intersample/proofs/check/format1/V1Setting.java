package io.github.intersample.proofs.check.format1;

import io.github.intersample.proofs.check.format1.V1IntegerMatrix.Entries;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem, read from problem-file form into the given units. A sample z is the states followed by the inputs. */
public final class V1Setting {
    public static final int MAX_SIZE = 2000;
    public static final int MAX_ROWS = 10_000;

    /** The constraint {@code sign row z <= limit}, the tolerance included. Both sides of a quantity share one row. */
    public record Bound(String name, V1Ball row, int sign, V1Fraction limit) {}

    public final int states;
    public final int size;
    public final V1Fraction dt;
    public final V1Units units;
    /** The ball of all {@code [[A, B], [0, 0]] dt}. */
    public final V1Ball plant;

    public final Map<String, Bound> bounds = new LinkedHashMap<>();
    private final List<Optional<V1Fraction>> lowest = new ArrayList<>();
    private final List<Optional<V1Fraction>> highest = new ArrayList<>();
    private final V1Fraction tolerance;
    private final V1Work reading;

    public V1Setting(V1Json json, V1Fraction tolerance, V1Units units) {
        this.units = units;
        json.only("A B C D dt x_min x_max u_min u_max y_min y_max H b x0 u0 x0_min x0_max u0_min u0_max"
                + " name description states inputs outputs model");
        json.get("model").inFull(!json.get("model").exists());
        reading = json.work();
        this.tolerance = tolerance;
        dt = json.get("dt").inFull(!(json.get("dt").value() instanceof List)).number();
        V1Table a = V1Table.read(json.get("A"), true);
        states = a.rows();
        V1Table b = optional(json.get("B"), states, 0, true);
        size = states + b.cols();
        require(dt.signum() > 0, json.get("dt"), "must be above 0");
        require(
                states > 0 && a.cols() == states && b.rows() == states,
                json,
                "needs a square A, and as many rows in B");
        require(size <= MAX_SIZE, json, "is past the limit of " + MAX_SIZE + " states and inputs");
        plant = matrix(a, b);
        V1Table c = optional(json.get("C"), 0, states, false);
        V1Table d = optional(json.get("D"), c.rows(), b.cols(), false);
        V1Table h = optional(json.get("H"), 0, states, false);
        require(c.cols() == states && h.cols() == states, json, "needs a column in C and H for each state");
        require(d.rows() == c.rows() && d.cols() == b.cols(), json.get("D"), "does not fit B and C");
        addBounds(json, "x", states, (i, j) -> j == i ? V1Fraction.ONE : V1Fraction.ZERO);
        addBounds(json, "u", b.cols(), (i, j) -> j == states + i ? V1Fraction.ONE : V1Fraction.ZERO);
        addBounds(json, "y", c.rows(), c.beside(d, c.rows()).low());
        List<V1Json> limits = json.get("b").exists() ? vector(json.get("b"), h.rows()) : List.of();
        for (int i = 0; i < h.rows(); i++) {
            V1Ball row =
                    row(h.beside(V1Table.zero(h.rows(), b.cols()), h.rows()).low(), i);
            add(
                    "H[" + (i + 1) + "]",
                    row,
                    1,
                    limits.isEmpty() ? V1Fraction.ONE : limits.get(i).number());
        }
        require(!bounds.isEmpty(), json, "has no constraint");
        addSample(json, "x0", states);
        addSample(json, "u0", b.cols());
    }

    private static void require(boolean holds, V1Json json, String otherwise) {
        if (!holds) {
            throw json.bad(otherwise);
        }
    }

    private static V1Table optional(V1Json json, int rows, int cols, boolean intervals) {
        V1Table table = json.exists() ? V1Table.read(json, intervals) : V1Table.zero(0, 0);
        return table.rows() * table.cols() == 0 ? V1Table.zero(rows, cols) : table;
    }

    private static List<V1Json> vector(V1Json json, int count) {
        List<V1Json> all = json.inFull(json.isList(false)).list(count, count);
        all.forEach(e -> e.inFull(!String.valueOf(e.value()).matches("(?i)\\s*+[+-]?inf(inity)?\\s*")));
        return all;
    }

    private static List<Optional<V1Fraction>> ends(V1Json json, int count) {
        return json.exists()
                ? vector(json, count).stream()
                        .map(e -> Optional.of(e).filter(V1Json::exists).map(V1Json::number))
                        .toList()
                : Collections.nCopies(count, Optional.empty());
    }

    private V1Ball matrix(V1Table a, V1Table b) {
        V1Table m = a.beside(b, size);
        return reading.keep(
                units.matrix(V1Ball.between(size, size, m.low(), m.high()).times(dt)));
    }

    private V1Ball row(Entries<V1Fraction> matrix, int index) {
        return reading.keep(units.row(V1Ball.point(1, size, (i, j) -> matrix.at(index, j))));
    }

    private void addBounds(V1Json json, String signal, int count, Entries<V1Fraction> rows) {
        List<Optional<V1Fraction>> min = ends(json.get(signal + "_min"), count);
        List<Optional<V1Fraction>> max = ends(json.get(signal + "_max"), count);
        for (int i = 0; i < count; i++) {
            if (min.get(i).isEmpty() && max.get(i).isEmpty()) {
                continue;
            }
            String index = "[" + (i + 1) + "]";
            V1Ball row = row(rows, i);
            min.get(i).ifPresent(bound -> add(signal + "_min" + index, row, -1, bound.negate()));
            max.get(i).ifPresent(bound -> add(signal + "_max" + index, row, 1, bound));
        }
    }

    private void add(String name, V1Ball row, int sign, V1Fraction limit) {
        bounds.put(name, new Bound(name, row, sign, limit.plus(tolerance).reduced()));
        if (bounds.size() > MAX_ROWS) {
            throw Refusal.badInput("the problem is past the limit of " + MAX_ROWS + " constraints");
        }
    }

    private void addSample(V1Json json, String key, int count) {
        boolean point = json.get(key).exists();
        boolean box = json.get(key + "_min").exists() || json.get(key + "_max").exists();
        require(!point || !box, json.get(key), "stands beside a box");
        lowest.addAll(ends(json.get(point ? key : key + "_min"), count));
        highest.addAll(ends(json.get(point ? key : key + "_max"), count));
        for (int i = lowest.size() - count; i < lowest.size(); i++) {
            require(ordered(lowest.get(i), highest.get(i)), json.get(key + "_min"), "is above its maximum");
        }
    }

    private static boolean ordered(Optional<V1Fraction> low, Optional<V1Fraction> high) {
        return low.isEmpty() || high.isEmpty() || low.get().atMost(high.get());
    }

    /** Returns the problem's own sample, or box of samples. */
    public V1Ball samples() {
        if (lowest.contains(Optional.<V1Fraction>empty()) || highest.contains(Optional.<V1Fraction>empty())) {
            throw Refusal.rejected("the problem has no sample, or its box of samples is not bounded");
        }
        return units.sample(V1Ball.between(
                1,
                size,
                (i, j) -> lowest.get(j).orElseThrow(),
                (i, j) -> highest.get(j).orElseThrow()));
    }

    /** Returns a goal for each constraint. */
    public List<V1Goal> goals(V1Ball box, long sample, @Nullable V1Polytope polytope) {
        return bounds.values().stream()
                .map(bound -> new V1Goal(bound, box, sample, polytope))
                .toList();
    }

    /** Holds still the states that cannot move a constrained quantity, however they would grow. No other reads them. */
    public V1Ball observed(V1Ball m) {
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
        return m.map(x -> new V1IntegerMatrix(size, size, (i, j) -> seen.get(i) ? x.at(i, j) : BigInteger.ZERO), m.den);
    }

    /** Tells whether a constraint can be judged from the state alone. */
    public boolean ignoresInputs(Bound bound) {
        return bound.row.columns(0, states).columns(0, size).contains(bound.row);
    }

    /** Returns the matrix of a witness's own A and B, which must be one of the problem's plants. */
    public V1Ball member(V1Json witness) {
        V1Table a = V1Table.read(witness.get("A"), false);
        V1Table b = optional(witness.get("B"), states, 0, false);
        boolean fits = a.rows() == states && a.cols() == states && b.rows() == states && b.cols() == size - states;
        V1Ball member = fits ? matrix(a, b) : plant;
        if (!fits || !plant.contains(member)) {
            throw Refusal.rejected(witness.place() + " names a plant that the problem does not allow");
        }
        return observed(member);
    }

    /** Names the first part in which two problems differ by value. */
    public Optional<String> difference(V1Setting other, boolean withSamples) {
        if (!dt.reduced().equals(other.dt.reduced())) {
            return Optional.of("dt");
        }
        if (states != other.states || size != other.size || !same(plant, other.plant)) {
            return Optional.of("the plant");
        }
        if (withSamples && !sampleEnds().equals(other.sampleEnds())) {
            return Optional.of("the sample");
        }
        return Stream.concat(bounds.keySet().stream(), other.bounds.keySet().stream())
                .filter(name -> {
                    Bound a = bounds.get(name);
                    Bound b = other.bounds.get(name);
                    return a == null || b == null || !a.limit.equals(b.limit) || !same(a.row, b.row);
                })
                .findFirst();
    }

    private List<Optional<V1Fraction>> sampleEnds() {
        return Stream.concat(lowest.stream(), highest.stream())
                .map(end -> end.map(V1Fraction::reduced))
                .toList();
    }

    private static boolean same(V1Ball a, V1Ball b) {
        return a.contains(b) && b.contains(a);
    }
}
