package io.github.intersample.proofs.linear;

import io.github.intersample.proofs.floating.Dense;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Moves from an earlier optimum to the next by simplex steps. Tightening asks for tens of thousands of programs that
 * differ by a row or by a slight turn of the objective, and ojAlgo would solve each from nothing.
 */
final class Walk {
    /** By how much a point may break a row: some 50,000 roundings, and below the finest margin of a row of doubles. */
    static final double TOLERANCE = 1e-11;

    /** A multiplier or an error of a few hundred roundings counts as 0. */
    private static final double NEGLIGIBLE = 1e-13;

    /** A row that an edge meets at a smaller angle would leave the next edges with a third of their digits. */
    private static final double LEAST_PIVOT = 1e-11;

    /** The dual steps see each multiplier raised by about this, since zeros would let them go round in circles. */
    private static final double PERTURBATION = 1e-7;

    /** For each variable. The simplex method usually takes a few, so a walk this long is going round in circles. */
    private static final int MOST_STEPS = 60;

    private final List<Scaled> rows;
    private final double[] objective;
    private final LongConsumer meter;
    private Vertex vertex;
    private int steps;

    private Walk(Vertex start, List<Scaled> rows, double[] objective, LongConsumer meter) {
        vertex = start;
        this.rows = rows;
        this.objective = objective;
        this.meter = meter;
    }

    /**
     * Returns the optimum over rows that include a box, or nothing if they contradict each other or the walk stalls.
     *
     * @param kept whether the start is known to keep all rows
     */
    static Optional<Vertex> from(
            Vertex start, boolean kept, List<Scaled> rows, double[] objective, LongConsumer meter) {
        var walk = new Walk(start, rows, objective, meter);
        boolean fresh = false;
        while (kept || walk.enter()) {
            Vertex before = walk.vertex;
            if (!walk.climb()) {
                break;
            }
            kept = false;
            if (walk.vertex.point != before.point) {
                fresh = false;
            } else if (before.error(objective, before.multipliers(objective)) <= NEGLIGIBLE) {
                return Optional.of(before);
            } else if (fresh) {
                break;
            } else {
                walk.vertex = before.afresh();
                fresh = true;
            }
        }
        return Optional.empty();
    }

    /** Takes dual steps until the vertex keeps all rows. */
    private boolean enter() {
        Scaled broken = mostBroken();
        if (broken == null) {
            return true;
        }
        double[] prices = vertex.multipliers(objective);
        for (int i = 0; i < prices.length; i++) {
            prices[i] = Math.max(0, prices[i]) + PERTURBATION * (1 + 1 / (i + 1.5));
        }
        for (; broken != null; broken = mostBroken()) {
            double[] shares = vertex.multipliers(broken.row);
            int leaving = ratioTest(prices, shares, NEGLIGIBLE);
            if (leaving < 0 || !exchange(leaving, broken)) {
                return false;
            }
            double price = Math.max(0, prices[leaving]) / shares[leaving];
            Dense.addTimes(prices, -price, shares);
            prices[leaving] = price;
        }
        return true;
    }

    private @Nullable Scaled mostBroken() {
        pay();
        Scaled broken = null;
        double least = -TOLERANCE * (1 + Dense.largest(vertex.point));
        for (Scaled row : rows) {
            double slack = row.slack(vertex.point);
            if (slack < least) {
                least = slack;
                broken = row;
            }
        }
        return broken;
    }

    /** Takes primal steps, off the rows that are gone and then along the steepest edges, until none leads up. */
    private boolean climb() {
        while (true) {
            double[] multipliers = vertex.multipliers(objective);
            int leaving = leaving(multipliers);
            if (leaving < 0) {
                return true;
            }
            pay();
            double[] edge = vertex.edges[leaving].clone();
            Dense.scale(edge, (multipliers[leaving] > 0 ? 1 : -1) / Dense.largest(edge));
            double[] slacks = new double[rows.size()];
            double[] rises = new double[rows.size()];
            for (int i = 0; i < rises.length; i++) {
                rises[i] = Dense.dot(rows.get(i).row, edge);
                slacks[i] = rises[i] > LEAST_PIVOT ? rows.get(i).slack(vertex.point) : 0;
            }
            int entering = ratioTest(slacks, rises, TOLERANCE / 2);
            if (entering < 0 || !exchange(leaving, rows.get(entering))) {
                return false;
            }
        }
    }

    private int leaving(double[] multipliers) {
        int leaving = -1;
        double steepest = 0;
        for (int i = 0; i < multipliers.length; i++) {
            if (vertex.meeting[i].isRemoved()) {
                return i;
            }
            if (multipliers[i] < -NEGLIGIBLE) {
                double slope = -multipliers[i] / Math.sqrt(Dense.dot(vertex.edges[i], vertex.edges[i]));
                if (slope > steepest) {
                    steepest = slope;
                    leaving = i;
                }
            }
        }
        return leaving;
    }

    /** Harris's test: among the values that reach 0 first, to within a tolerance, the one that falls fastest. */
    private static int ratioTest(double[] values, double[] rates, double tolerance) {
        double reach = Double.POSITIVE_INFINITY;
        for (int i = 0; i < rates.length; i++) {
            if (rates[i] > LEAST_PIVOT) {
                reach = Math.min(reach, (Math.max(0, values[i]) + tolerance) / rates[i]);
            }
        }
        int best = -1;
        for (int i = 0; i < rates.length; i++) {
            if (rates[i] > LEAST_PIVOT && values[i] <= reach * rates[i] && (best < 0 || rates[i] > rates[best])) {
                best = i;
            }
        }
        return best;
    }

    private boolean exchange(int leaving, Scaled entering) {
        vertex = vertex.exchange(leaving, entering);
        return ++steps <= MOST_STEPS * (objective.length + 2);
    }

    private void pay() {
        meter.accept(1 + (rows.size() + 4L * objective.length) * (objective.length + 4) / 1000);
    }
}
