package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.floating.Dense;
import io.github.intersample.proofs.linear.LinearProgram;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes weights with which the rows of a set add up to a given row. Linear programs choose them. */
final class Multipliers {
    private static final double FAR = 0x1p24;
    private static final int MOST_ROUNDS = 6;
    /** Far above what floating point, and the nearest doubles of the faces, change in a sum of products. */
    private static final double ROUNDING = 1e-12;

    private static final MathContext DIGITS = new MathContext(17);

    private final Matrix faces;
    private final double[][] rows;
    private final double[] limits;
    /** How large each component gets, or 0 if nothing is known to bound it. */
    private final double[] sizes;
    /** Each row is asked for twice, and a linear program is dearer than its hash. */
    private final Map<List<Double>, Map<Integer, Rational>> known = new HashMap<>();

    private final LinearProgram<Integer> program;

    Multipliers(Matrix faces, Matrix b) {
        this.faces = faces;
        rows = Exact.approximate(faces);
        limits = Exact.approximate(b.transposed())[0];
        sizes = IntStream.range(0, faces.cols).mapToDouble(this::firstSize).toArray();
        // A face such as x <= 1e30 says little about the size, which then takes several rounds to find.
        int rounds = 0;
        boolean shrinking = measure(FAR);
        while (shrinking && ++rounds < MOST_ROUNDS) {
            shrinking = measure(8);
        }
        program = program(4);
    }

    /** Replaces the sizes by the polytope's extents, and tells whether one was too small to measure. */
    private boolean measure(double reach) {
        LinearProgram<Integer> wide = program(reach);
        boolean shrinking = false;
        for (int j = 0; j < sizes.length; j++) {
            double extent = Math.max(
                    Math.abs(wide.maximize(unit(j, 1)).at(j)),
                    Math.abs(wide.maximize(unit(j, -1)).at(j)));
            shrinking |= extent < sizes[j] / FAR;
            sizes[j] = extent > FAR * sizes[j] / 4 ? 0 : Math.max(extent, sizes[j] / FAR);
        }
        return shrinking;
    }

    /** Takes the farthest face that reads this component alone, or else the nearest crossing of its axis. */
    private double firstSize(int j) {
        double alone = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < rows.length; k++) {
            double crossing = Math.abs(limits[k] / rows[k][j]);
            if (crossing > 0 && Double.isFinite(crossing)) {
                nearest = Math.min(nearest, crossing);
                alone = Arrays.stream(rows[k]).filter(x -> x != 0).count() == 1 ? Math.max(alone, crossing) : alone;
            }
        }
        return alone > 0 ? alone : Double.isFinite(nearest) ? nearest : 1;
    }

    /** Leaves out the faces that read an unbounded component, as no residual may. */
    private LinearProgram<Integer> program(double reach) {
        var next = new LinearProgram<Integer>(
                Arrays.stream(sizes).map(size -> size > 0 ? size : 1).toArray(), reach);
        for (int k = 0; k < rows.length; k++) {
            double[] row = rows[k];
            if (IntStream.range(0, sizes.length).allMatch(j -> sizes[j] > 0 || row[j] == 0)) {
                next.add(k, row, limits[k]);
            }
        }
        return next;
    }

    private double[] unit(int component, int sign) {
        double[] unit = new double[sizes.length];
        unit[component] = sign;
        return unit;
    }

    /** Returns radii that hold the set with room to spare, and 0 for an unbounded component. */
    List<Rational> radii() {
        return Arrays.stream(sizes)
                .mapToObj(size -> decimal(1.25 * size, new MathContext(2)))
                .toList();
    }

    /** Returns points that may lie in the set: zero, and one that keeps each row by as much as it can. */
    List<List<Rational>> points() {
        int n = sizes.length;
        double[] units = IntStream.rangeClosed(0, n)
                .mapToDouble(j -> j < n && sizes[j] > 0 ? sizes[j] : j < n ? firstSize(j) : 1)
                .toArray();
        var deep = new LinearProgram<Integer>(units, 1024);
        // The program starts from zero, so each row is moved out to hold it, and the last variable moves it back.
        double[] lengths = Arrays.stream(rows)
                .mapToDouble(row -> IntStream.range(0, n)
                        .mapToDouble(j -> Math.abs(row[j] * units[j]))
                        .sum())
                .toArray();
        double shift = IntStream.range(0, rows.length)
                .filter(k -> lengths[k] > 0)
                .mapToDouble(k -> -limits[k] / lengths[k])
                .reduce(0, Math::max);
        for (int k = 0; k < rows.length; k++) {
            double[] row = Arrays.copyOf(rows[k], n + 1);
            // A face that reads one component may pin it, and the caller can meet it exactly.
            row[n] = faces.support(k).length == 1 ? 0 : lengths[k];
            deep.add(k, row, limits[k] + shift * row[n]);
        }
        double[] depth = new double[n + 1];
        depth[n] = 1;
        LinearProgram.Optimum<Integer> centre = deep.maximize(depth);
        return List.of(
                Collections.nCopies(n, Rational.ZERO),
                IntStream.range(0, n)
                        .mapToObj(j -> decimal(centre.at(j), new MathContext(12)))
                        .toList(),
                IntStream.range(0, n).mapToObj(j -> Rational.of(centre.at(j))).toList());
    }

    /** Returns the weights, by row, that a linear program gives for one row of a matrix. */
    Map<Integer, Rational> best(Matrix targets, int row) {
        List<Double> target = IntStream.range(0, sizes.length)
                .mapToObj(j -> Exact.approximate(targets, row, j))
                .toList();
        return known.computeIfAbsent(target, key -> {
            var weights = new TreeMap<Integer, Rational>();
            program.maximize(target.stream().mapToDouble(Double::doubleValue).toArray())
                    .multipliers()
                    .forEach((face, value) -> weights.put(face, decimal(value, DIGITS)));
            return weights;
        });
    }

    /**
     * Returns short weights that keep one row of a matrix clearly below a limit, as floating point judges: none at all, or
     * the best with fewer digits.
     */
    Optional<Map<Integer, Rational>> clear(Matrix targets, int row, double limit) {
        if (isClear(Map.of(), targets, row, limit)) {
            return Optional.of(Map.of());
        }
        Map<Integer, Rational> best = best(targets, row);
        return IntStream.of(3, 6, 10)
                .<Map<Integer, Rational>>mapToObj(digits -> {
                    var weights = new TreeMap<Integer, Rational>();
                    best.forEach((face, weight) ->
                            weights.put(face, Rational.of(weight.toBigDecimal(new MathContext(digits)))));
                    return weights;
                })
                .filter(weights -> isClear(weights, targets, row, limit))
                .findFirst();
    }

    private boolean isClear(Map<Integer, Rational> weights, Matrix targets, int row, double limit) {
        double[] residual = IntStream.range(0, sizes.length)
                .mapToDouble(j -> Exact.approximate(targets, row, j))
                .toArray();
        double[] involved = Dense.abs(residual);
        double highest = 0;
        double size = Math.abs(limit);
        for (Map.Entry<Integer, Rational> weight : weights.entrySet()) {
            double value = weight.getValue().toDoubleUp();
            Dense.addTimes(residual, -value, rows[weight.getKey()]);
            Dense.addTimes(involved, value, Dense.abs(rows[weight.getKey()]));
            highest += value * limits[weight.getKey()];
            size += value * Math.abs(limits[weight.getKey()]);
        }
        boolean bounded = IntStream.range(0, sizes.length).allMatch(j -> sizes[j] > 0 || involved[j] == 0);
        // The radii are at most 1.4 times the sizes.
        return bounded
                && highest
                                + 1.4 * Dense.dot(Dense.abs(residual), sizes)
                                + ROUNDING * (size + Dense.dot(involved, sizes))
                        < limit;
    }

    /** Returns the faces that are exact multiples of one row of a matrix. They prove it with no margin at all. */
    Stream<Map<Integer, Rational>> parallel(Matrix targets, int row) {
        int[] support = targets.support(row);
        return IntStream.range(0, support.length == 0 ? 0 : faces.rows)
                .filter(k -> Arrays.equals(faces.support(k), support)
                        && faces.at(k, support[0]).signum()
                                == targets.at(row, support[0]).signum())
                .filter(k -> IntStream.of(support)
                        .allMatch(j -> faces.at(k, j)
                                .multiply(targets.at(row, support[0]))
                                .equals(targets.at(row, j).multiply(faces.at(k, support[0])))))
                .mapToObj(k -> Map.of(k, Exact.at(targets, row, support[0]).div(Exact.at(faces, k, support[0]))));
    }

    private static Rational decimal(double value, MathContext digits) {
        return Rational.of(new BigDecimal(Math.min(value, Double.MAX_VALUE), digits));
    }
}
