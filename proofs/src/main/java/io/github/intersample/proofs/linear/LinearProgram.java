package io.github.intersample.proofs.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.LongConsumer;

/**
 * Maximises over rows {@code h z <= limit} that come and go. Not thread-safe.
 *
 * <p>Every program has an optimum: z is confined to a box, and the rows give way at a high price. What the multipliers
 * leave of the objective is therefore not always small, and the caller must bound it.
 *
 * <p>A {@link Walk} starts from the best recent vertex. Where it stalls, or the rows contradict each other, ojAlgo takes
 * over. That sees only the rows nearest to the last optimum, and then those that its answer breaks.
 *
 * @param <K> what names a row; equal keys are one row
 */
public final class LinearProgram<K> {
    /** Enough for the corners of four parameters, between which a proof goes to and fro. */
    private static final int RECENT_VERTICES = 16;

    /** A row in the solver's units, where it was divided by {@code norm}. */
    private record Row<K>(K key, Scaled scaled, double norm) {}

    private record Slack<K>(Row<K> row, double size) {}

    /** A point of the program and its multipliers. */
    public static final class Optimum<K> {
        private final double[] point;
        private final Map<K, Double> multipliers;

        private Optimum(double[] point, Map<K, Double> multipliers) {
            this.point = point;
            this.multipliers = multipliers;
        }

        /** Returns one coordinate of the point. */
        public double at(int column) {
            return point[column];
        }

        /** Returns the product of a row with the point. */
        public double value(double[] row) {
            return dot(row, point);
        }

        /** Returns the multipliers above 0, all finite. Their sum of the rows is close to the objective. */
        public Map<K, Double> multipliers() {
            return multipliers;
        }
    }

    private final double[] units;
    private final double reach;
    private final Map<K, Row<K>> rows = new LinkedHashMap<>();
    private final Map<Scaled, Row<K>> owners = new HashMap<>();

    /** The lower and the upper side of the box for each variable, and then the rows. */
    private final List<Scaled> all = new ArrayList<>();

    /** The oldest first, each with whether it is known to keep all rows. */
    private final Map<Vertex, Boolean> recent = new LinkedHashMap<>();

    private final LongConsumer meter;
    private double[] last;

    /**
     * Starts without rows.
     *
     * @param sizes how large each variable is likely to be, above 0
     * @param reach the multiple of its size, to within a factor of two, to which each variable is confined
     */
    public LinearProgram(double[] sizes, double reach) {
        this(sizes, reach, work -> {});
    }

    /**
     * Starts without rows, and announces each piece of work to a meter, which may throw to prevent it. The units are
     * about microseconds, and the same on every machine.
     */
    public LinearProgram(double[] sizes, double reach, LongConsumer meter) {
        this.meter = meter;
        units = Arrays.stream(sizes).map(LinearProgram::powerOfTwo).toArray();
        this.reach = reach;
        last = new double[sizes.length];
        for (int side = 0; side < 2 * sizes.length; side++) {
            double[] axis = new double[sizes.length];
            axis[side / 2] = side % 2 == 0 ? -1 : 1;
            all.add(new Scaled(axis, reach));
        }
    }

    /** Tells whether ojAlgo, which {@link #maximize} needs, is present in a version that works. */
    public static boolean isAvailable() {
        return SolverProbe.WORKS;
    }

    /** Scaling by powers of two is exact, so a row that equals the objective gets the multiplier 1. */
    private static double powerOfTwo(double size) {
        return size > 0 ? Math.scalb(1.0, Math.min(Double.MAX_EXPONENT, Math.getExponent(size) + 1)) : 1;
    }

    /** Returns the rounded product of two vectors of one length. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    /** Adds a row, unless it is not finite or the box implies it. */
    public void add(K key, double[] row, double limit) {
        double norm = norm(row, limit);
        var scaled = new Scaled(scale(row, norm), limit / norm);
        if (scaled.isFinite() && scaled.limit() < reach * units.length) {
            remove(key);
            var added = new Row<>(key, scaled, norm);
            rows.put(key, added);
            owners.put(scaled, added);
            all.add(scaled);
            recent.replaceAll((vertex, kept) -> kept && scaled.slack(vertex.point) >= 0);
        }
    }

    public void remove(K key) {
        Row<K> row = rows.remove(key);
        if (row != null) {
            row.scaled.remove();
            owners.remove(row.scaled);
            all.remove(all.lastIndexOf(row.scaled));
        }
    }

    private double norm(double[] row, double otherwise) {
        double largest = 0;
        for (int j = 0; j < row.length; j++) {
            largest = Math.max(largest, Math.abs(row[j] * units[j]));
        }
        return powerOfTwo(largest > 0 ? largest : Math.abs(otherwise));
    }

    private double[] scale(double[] row, double norm) {
        double[] scaled = new double[row.length];
        // Adding 0 leaves no negative zero, so equal rows are equal arrays.
        Arrays.setAll(scaled, j -> row[j] * units[j] / norm + 0.0);
        return scaled;
    }

    /** Maximises {@code objective z}. Should the solver fail, the multipliers are poor ones or none. */
    public Optimum<K> maximize(double[] objective) {
        double norm = norm(objective, 1);
        double[] scaled = scale(objective, norm);
        Optional<Vertex> optimum = Arrays.stream(scaled).allMatch(Double::isFinite)
                ? resume(scaled).or(() -> Walk.from(corner(scaled), false, all, scaled, meter))
                : Optional.empty();
        if (optimum.isEmpty()) {
            return optimum(solve(scaled, norm));
        }
        Vertex vertex = optimum.get();
        recent.remove(vertex);
        recent.put(vertex, true);
        if (recent.size() > RECENT_VERTICES) {
            recent.remove(recent.keySet().iterator().next());
        }
        last = vertex.point;
        return optimum(weights(Arrays.asList(vertex.meeting), vertex.multipliers(scaled), norm));
    }

    private Optional<Vertex> resume(double[] objective) {
        meter.accept(2 + units.length * units.length / 100);
        Vertex best = null;
        double highest = Double.NEGATIVE_INFINITY;
        for (Vertex vertex : recent.keySet()) {
            double value = dot(objective, vertex.point);
            if (value >= highest) {
                highest = value;
                best = vertex;
            }
        }
        if (best == null) {
            return Optional.empty();
        }
        boolean kept = recent.getOrDefault(best, false);
        if (!kept) {
            recent.remove(best);
        }
        return Walk.from(best, kept, all, objective, meter);
    }

    /** Returns the corner of the box that would be optimal without any row. */
    private Vertex corner(double[] objective) {
        Scaled[] sides = new Scaled[units.length];
        Arrays.setAll(sides, j -> all.get(2 * j + (objective[j] < 0 ? 0 : 1)));
        return Vertex.corner(sides);
    }

    private Map<Row<K>, Double> solve(double[] objective, double norm) {
        Map<Row<K>, Double> weights = Map.of();
        var working = new LinkedHashSet<Row<K>>();
        List<Row<K>> entering = nearest(working, 2 * units.length + 6, Double.POSITIVE_INFINITY);
        Simplex.Solution solution;
        do {
            working.addAll(entering);
            meter.accept(50 + (long) units.length * units.length * (units.length + working.size()) / 100);
            List<Scaled> seen = working.stream().map(Row::scaled).toList();
            solution = Simplex.solve(objective, seen, reach).orElse(null);
            if (solution == null) {
                return weights;
            }
            last = solution.point;
            weights = weights(seen, solution.multipliers, norm);
            entering = nearest(working, units.length + 6, -Walk.TOLERANCE - solution.give);
        } while (!entering.isEmpty());
        return weights;
    }

    /** Returns the multipliers above 0, in the caller's units and without those of the box. */
    private Map<Row<K>, Double> weights(List<Scaled> meeting, double[] multipliers, double norm) {
        var weights = new LinkedHashMap<Row<K>, Double>();
        for (int i = 0; i < meeting.size(); i++) {
            Row<K> row = owners.get(meeting.get(i));
            double weight = row == null ? 0 : multipliers[i] * norm / row.norm;
            if (row != null && weight > 0 && Double.isFinite(weight)) {
                weights.put(row, weight);
            }
        }
        return weights;
    }

    private Optimum<K> optimum(Map<Row<K>, Double> weights) {
        double[] point = new double[units.length];
        Arrays.setAll(point, j -> last[j] * units[j]);
        var multipliers = new LinkedHashMap<K, Double>();
        weights.forEach((row, weight) -> multipliers.put(row.key, weight));
        return new Optimum<>(point, multipliers);
    }

    /** Returns at most so many rows, among those with less than the given slack at the last point. */
    private List<Row<K>> nearest(Set<Row<K>> except, int count, double below) {
        meter.accept((long) rows.size() * (units.length + 16) / 1000);
        var best = new PriorityQueue<Slack<K>>(count + 1, (a, b) -> Double.compare(b.size, a.size));
        for (Row<K> row : rows.values()) {
            double slack = row.scaled.slack(last);
            if (slack < (best.size() < count ? below : best.element().size) && !except.contains(row)) {
                best.add(new Slack<>(row, slack));
                if (best.size() > count) {
                    best.remove();
                }
            }
        }
        return best.stream().map(Slack::row).toList();
    }
}
