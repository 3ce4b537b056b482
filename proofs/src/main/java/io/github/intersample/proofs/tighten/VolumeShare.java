package io.github.intersample.proofs.tighten;

import io.github.intersample.proofs.floating.Dense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Estimates the share of a bounded polytope's volume that lies within another, by a seeded hit-and-run walk. Each chord
 * counts with the share of its length. It proves nothing.
 */
final class VolumeShare {
    /** The first rounds only learn the polytope's shape, from which the next one takes its directions. */
    private static final int ROUNDS = 12;

    private static final int LEARNING_ROUNDS = 4;

    /** With 12,000 counted chords, of which a tenth or so are independent, the estimate errs by about 0.01. */
    private static final int STEPS = 1500;

    /** Some of each direction lies along the axes, so that no dimension is lost. */
    private static final double AXIAL = 1e-3;

    /** A variable whose range is below this share of the box is held at one value. */
    private static final double FLAT = 1e-9;

    /** The rows of a polytope in floating point. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record FloatingRows(double[][] rows, double[] limits) {
        static FloatingRows of(RowSet set) {
            List<HalfSpace> all = set.halfSpaces();
            return new FloatingRows(
                    all.stream().map(half -> HalfSpace.middle(half.row)).toArray(double[][]::new),
                    all.stream().mapToDouble(half -> half.limit.mid()).toArray());
        }

        /** Returns the least and the largest multiple of a direction that take a point into the polytope. */
        double[] chord(double[] point, double[] direction) {
            double[] ends = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
            for (int i = 0; i < rows.length; i++) {
                double rise = Dense.dot(rows[i], direction);
                double reach = (limits[i] - Dense.dot(rows[i], point)) / rise;
                ends[0] = rise < 0 ? Math.max(ends[0], reach) : ends[0];
                ends[1] = rise > 0 ? Math.min(ends[1], reach) : ends[1];
            }
            return ends;
        }
    }

    private VolumeShare() {}

    static double of(RowSet part, RowSet whole, double[] radii) {
        int size = radii.length;
        FloatingRows inner = FloatingRows.of(part);
        FloatingRows outer = FloatingRows.of(whole);
        List<double[]> shape = whole.polyhedron.sides().stream()
                .map(side ->
                        IntStream.range(0, size).mapToDouble(side.optimum::at).toArray())
                .toList();
        double[] point = new double[size];
        double[] widths = new double[size];
        for (int j = 0; j < size; j++) {
            Dense.addTimes(point, 0.5 / size, shape.get(2 * j));
            Dense.addTimes(point, 0.5 / size, shape.get(2 * j + 1));
            double width = shape.get(2 * j + 1)[j] - shape.get(2 * j)[j];
            widths[j] = width > FLAT * radii[j] ? width : 0;
        }
        if (Dense.largest(widths) == 0) {
            return 1;
        }
        var random = new Random(1);
        double sum = 0;
        for (int round = 0; round < ROUNDS; round++) {
            var visited = new ArrayList<>(shape.subList(0, 2 * size));
            for (int step = 0; step < STEPS; step++) {
                double[] direction = direction(shape, widths, random);
                double[] chord = outer.chord(point, direction);
                double length = chord[1] - chord[0];
                if (round >= LEARNING_ROUNDS && length > 0) {
                    double[] within = inner.chord(point, direction);
                    sum += Math.max(0, Math.min(chord[1], within[1]) - Math.max(chord[0], within[0])) / length;
                }
                if (length > 0 && Double.isFinite(length)) {
                    Dense.addTimes(point, chord[0] + length * random.nextDouble(), direction);
                }
                visited.add(point.clone());
            }
            shape = visited;
        }
        return sum / (STEPS * (ROUNDS - LEARNING_ROUNDS));
    }

    private static double[] direction(List<double[]> shape, double[] widths, Random random) {
        double[] from = shape.get(random.nextInt(shape.size()));
        double[] to = shape.get(random.nextInt(shape.size()));
        double[] direction = new double[widths.length];
        Arrays.setAll(
                direction, j -> widths[j] == 0 ? 0 : to[j] - from[j] + AXIAL * widths[j] * (random.nextDouble() - 0.5));
        return direction;
    }
}
