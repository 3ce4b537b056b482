package io.github.intersample.proofs.linear;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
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
 * <p>Recent vertices are tried first. Otherwise the solver sees only the rows nearest to the last optimum, and then
 * those that its answer breaks.
 *
 * @param <K> what names a row; equal keys are one row
 */
public final class LinearProgram<K> {
    private static final double TOLERANCE = 1e-11;
    private static final int RECENT_VERTICES = 16;

    /** A row in the solver's units, where it was divided by {@code norm}. */
    private record Row<K>(K key, Scaled scaled, double norm) {}

    private record Corner<K>(Vertex vertex, List<Row<K>> rows) {}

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
    private final Deque<Corner<K>> recent = new ArrayDeque<>();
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
            rows.put(key, new Row<>(key, scaled, norm));
            recent.removeIf(corner -> dot(scaled.row, corner.vertex.point) > scaled.limit());
        }
    }

    public void remove(K key) {
        Row<K> row = rows.remove(key);
        if (row != null) {
            recent.removeIf(corner -> corner.rows.contains(row));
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
        Arrays.setAll(scaled, j -> row[j] * units[j] / norm);
        return scaled;
    }

    /** Maximises {@code objective z}. Should the solver fail, the multipliers are poor ones or none. */
    public Optimum<K> maximize(double[] objective) {
        double norm = norm(objective, 1);
        double[] scaled = scale(objective, norm);
        for (Corner<K> corner : recent) {
            meter.accept(1 + units.length * units.length / 500);
            Optional<double[]> multipliers = corner.vertex.multipliers(scaled);
            if (multipliers.isPresent()) {
                last = corner.vertex.point;
                return optimum(weights(corner.rows, multipliers.get(), norm));
            }
        }
        return optimum(solve(scaled, norm));
    }

    private Map<Row<K>, Double> solve(double[] objective, double norm) {
        Map<Row<K>, Double> weights = Map.of();
        var working = new LinkedHashSet<Row<K>>();
        List<Row<K>> entering = nearest(working, 2 * units.length + 6, Double.POSITIVE_INFINITY);
        Simplex.Solution solution;
        do {
            working.addAll(entering);
            meter.accept(50 + (long) units.length * units.length * (units.length + working.size()) / 100);
            solution = Simplex.solve(
                            objective, working.stream().map(Row::scaled).toList(), reach)
                    .orElse(null);
            if (solution == null) {
                return weights;
            }
            last = solution.point;
            weights = weights(List.copyOf(working), solution.multipliers, norm);
            entering = nearest(working, units.length + 6, -TOLERANCE - solution.give);
        } while (!entering.isEmpty());
        if (solution.give == 0) {
            remember(List.copyOf(weights.keySet()));
        }
        return weights;
    }

    private void remember(List<Row<K>> meeting) {
        Vertex.of(last, meeting.stream().map(Row::scaled).toList())
                .ifPresent(vertex -> recent.addFirst(new Corner<>(vertex, meeting)));
        if (recent.size() > RECENT_VERTICES) {
            recent.removeLast();
        }
    }

    /** Returns the multipliers above 0, in the caller's units. */
    private static <K> Map<Row<K>, Double> weights(List<Row<K>> rows, double[] multipliers, double norm) {
        var weights = new LinkedHashMap<Row<K>, Double>();
        for (int i = 0; i < rows.size(); i++) {
            double weight = multipliers[i] * norm / rows.get(i).norm;
            if (weight > 0 && Double.isFinite(weight)) {
                weights.put(rows.get(i), weight);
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
            double slack = row.scaled.limit() - dot(row.scaled.row, last);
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
