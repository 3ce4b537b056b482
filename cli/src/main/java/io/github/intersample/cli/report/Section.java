package io.github.intersample.cli.report;

import io.github.intersample.proofs.floating.Dense;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The polygon in which a plane through a point cuts a bounded polytope, for drawing.
 *
 * @param corners in order around it, each with its two coordinates
 */
record Section(List<double[]> corners) {
    /** The first square is this much larger than the cuts along its axes, as a thin slanted polygon needs. */
    private static final double REACH = 1e6;

    /** Cuts {@code rows s <= limits} along two columns. */
    static Section of(double[][] rows, double[] limits, double[] point, int across, int up) {
        double wide = REACH * width(rows, limits, point, across);
        double high = REACH * width(rows, limits, point, up);
        List<double[]> corners = Stream.of(new int[] {-1, -1}, new int[] {1, -1}, new int[] {1, 1}, new int[] {-1, 1})
                .map(signs -> new double[] {signs[0] * wide, signs[1] * high})
                .toList();
        for (int i = 0; i < rows.length; i++) {
            corners = clip(corners, rows[i][across], rows[i][up], limits[i] - Dense.dot(rows[i], point));
        }
        return new Section(corners.stream()
                .map(corner -> new double[] {point[across] + corner[0], point[up] + corner[1]})
                .toList());
    }

    /** Returns the length of the cut along one column. */
    static double width(double[][] rows, double[] limits, double[] point, int column) {
        double[] reach = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        for (int i = 0; i < rows.length; i++) {
            if (rows[i][column] != 0) {
                int side = rows[i][column] > 0 ? 1 : 0;
                reach[side] =
                        Math.min(reach[side], (limits[i] - Dense.dot(rows[i], point)) / Math.abs(rows[i][column]));
            }
        }
        return reach[0] + reach[1];
    }

    private static List<double[]> clip(List<double[]> corners, double a, double b, double limit) {
        var kept = new ArrayList<double[]>();
        for (int k = 0; k < corners.size(); k++) {
            double[] from = corners.get(k);
            double[] to = corners.get((k + 1) % corners.size());
            double before = limit - a * from[0] - b * from[1];
            double after = limit - a * to[0] - b * to[1];
            if (before >= 0) {
                kept.add(from);
            }
            if (before >= 0 != after >= 0) {
                double share = before / (before - after);
                kept.add(new double[] {from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])});
            }
        }
        return kept;
    }

    double area() {
        double twice = 0;
        for (int k = 1; k + 1 < corners.size(); k++) {
            double[] first = corners.get(0);
            double[] from = corners.get(k);
            double[] to = corners.get(k + 1);
            twice += (from[0] - first[0]) * (to[1] - first[1]) - (to[0] - first[0]) * (from[1] - first[1]);
        }
        return twice / 2;
    }

    /** Returns an axis for one coordinate, with a little room at both ends. */
    Axis axis(int coordinate, double from, double to) {
        var range = corners.stream().mapToDouble(corner -> corner[coordinate]).summaryStatistics();
        double room = (range.getMax() - range.getMin()) / 20;
        return new Axis(range.getMin() - room, range.getMax() + room, from, to);
    }

    String path(Axis x, Axis y) {
        return corners.stream()
                .map(corner -> Svg.point(x.pixel(corner[0]), y.pixel(corner[1])))
                .collect(Collectors.joining(" ", "M", "z"));
    }
}
