package io.github.intersample.proofs.linear;

import io.github.intersample.proofs.floating.Dense;
import java.util.Arrays;
import java.util.Collections;

/** A point at which as many rows meet as there are variables, with the inverse of their matrix. */
final class Vertex {
    final Scaled[] meeting;

    /** Along edge i, row i rises by 1 and the other meeting rows stay put. */
    final double[][] edges;

    final double[] point;

    private Vertex(Scaled[] meeting, double[][] edges) {
        this.meeting = meeting;
        this.edges = edges;
        point = new double[meeting.length];
        // The second pass takes out the error of the edges.
        for (int pass = 0; pass < 2; pass++) {
            double[] before = point.clone();
            for (int i = 0; i < meeting.length; i++) {
                Dense.addTimes(point, meeting[i].slack(before), edges[i]);
            }
        }
    }

    /** Takes a side of the box for each variable, in order. */
    static Vertex corner(Scaled[] sides) {
        return new Vertex(sides, Arrays.stream(sides).map(side -> side.row).toArray(double[][]::new));
    }

    /** Returns the vertex at which another row meets in place of one. */
    Vertex exchange(int leaving, Scaled entering) {
        Scaled[] others = meeting.clone();
        others[leaving] = entering;
        double[][] next = edges.clone();
        pivot(next, leaving, entering.row);
        return new Vertex(others, next);
    }

    /** Returns the same vertex with edges that are free of the errors of earlier exchanges. */
    Vertex afresh() {
        int n = meeting.length;
        double[][] fresh = Dense.plusIdentity(new double[n][n]);
        for (int i = 0; i < n; i++) {
            int best = i;
            double largest = 0;
            for (int k = i; k < n; k++) {
                double rise = Math.abs(Dense.dot(meeting[i].row, fresh[k]));
                if (rise > largest) {
                    largest = rise;
                    best = k;
                }
            }
            Collections.swap(Arrays.asList(fresh), i, best);
            pivot(fresh, i, meeting[i].row);
        }
        return new Vertex(meeting, fresh);
    }

    private static void pivot(double[][] edges, int place, double[] row) {
        double[] edge = edges[place].clone();
        Dense.scale(edge, 1 / Dense.dot(row, edge));
        for (int k = 0; k < edges.length; k++) {
            double rise = k == place ? 0 : Dense.dot(row, edges[k]);
            if (rise != 0) {
                edges[k] = edges[k].clone();
                Dense.addTimes(edges[k], -rise, edge);
            }
        }
        edges[place] = edge;
    }

    /** Writes a row as a sum of the meeting ones. */
    double[] multipliers(double[] row) {
        double[] multipliers = new double[meeting.length];
        for (int i = 0; i < meeting.length; i++) {
            if (Arrays.equals(meeting[i].row, row)) {
                multipliers[i] = 1;
                return multipliers;
            }
        }
        for (int pass = 0; pass < 2; pass++) {
            double[] left = pass == 0 ? row : residual(row, multipliers);
            for (int i = 0; i < meeting.length; i++) {
                multipliers[i] += Dense.dot(left, edges[i]);
            }
        }
        return multipliers;
    }

    private double[] residual(double[] row, double[] multipliers) {
        double[] left = row.clone();
        for (int i = 0; i < meeting.length; i++) {
            Dense.addTimes(left, -multipliers[i], meeting[i].row);
        }
        return left;
    }

    /** Returns by how much the point and these multipliers miss their equations, each as a share of its size. */
    double error(double[] row, double[] multipliers) {
        double missed = 0;
        for (Scaled side : meeting) {
            missed = Math.max(missed, Math.abs(side.slack(point)));
        }
        return Math.max(
                missed / (1 + Dense.largest(point)),
                Dense.largest(residual(row, multipliers)) / (1 + Dense.largest(multipliers)));
    }
}
