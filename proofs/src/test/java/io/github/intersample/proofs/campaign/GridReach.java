package io.github.intersample.proofs.campaign;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Controller;
import io.github.intersample.proofs.Model;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * The highest and lowest output of a model without parameters on a grid of times, over all starts and all signals that
 * change only on the grid. It adds up simulated responses to one unit at a time, in doubles, and shares no code with the
 * product.
 */
final class GridReach {
    static final int STEPS = 16;

    /** By step of the grid, just after any change of the input. */
    final double[] min;

    final double[] max;

    private final Model model;
    private final int n;
    private final int m;
    private final int delay;

    /** Takes {@code (x, u, w)} to x one step later. */
    private final double[][] step;

    private final double[] output;

    /** What is not zero in one simulation. A signal acts in the first hold only, and a push in one step. */
    private static final class Cause {
        final double[] x = new double[4];
        final double[] u = new double[2];
        final double[] r = new double[2];
        final double[] noise = new double[4];
        final double[] w = new double[2];
        int pushedAt = -1;
        double q;
    }

    GridReach(Model model, Box x0, Box u0, int holds) {
        this.model = model;
        n = model.states();
        m = model.inputs();
        delay = model.delay()
                .div(model.dt())
                .mul(Rational.of(STEPS))
                .numerator()
                .intValueExact();
        min = new double[holds * STEPS];
        max = new double[holds * STEPS];
        Model.Outputs y = model.outputs().orElseThrow();
        output = new double[n + m];
        PlainLoop.numbers(y.c(), model).nonZeros().forEach(at -> output[at.col()] = value(at.value()));
        PlainLoop.numbers(y.d(), model).nonZeros().forEach(at -> output[n + at.col()] = value(at.value()));
        step = step();
        add(x0, false, (cause, i) -> cause.x[i] = 1);
        add(u0, model.controller().isEmpty(), (cause, i) -> cause.u[i] = 1);
        model.reference().ifPresent(box -> add(box, !model.hasConstantReference(), (cause, i) -> cause.r[i] = 1));
        model.noise().ifPresent(box -> add(box, true, (cause, i) -> cause.noise[i] = 1));
        if (model.controller().orElse(null) instanceof Controller.OutputFeedback system) {
            add(Box.point(system.x0()), false, (cause, i) -> cause.q = 1);
        }
        for (int at = 0; at < STEPS && model.disturbance().isPresent(); at++) {
            int when = at;
            add(model.disturbance().orElseThrow().bounds(), true, (cause, i) -> {
                cause.w[i] = 1;
                cause.pushedAt = when;
            });
        }
    }

    private double[][] step() {
        int size = n + m + 2;
        double[][] rates = new double[size][size];
        double length = value(model.dt()) / STEPS;
        PlainLoop.numbers(model.a(), model).nonZeros().forEach(at -> rates[at.row()][at.col()] = value(at.value()));
        PlainLoop.numbers(model.b(), model).nonZeros().forEach(at -> rates[at.row()][n + at.col()] = value(at.value()));
        model.disturbance()
                .ifPresent(w -> w.b().numbers()
                        .nonZeros()
                        .forEach(at -> rates[at.row()][n + m + at.col()] = value(at.value())));
        double[][] sum = new double[n][size];
        for (int i = 0; i < n; i++) {
            for (int k = 40; k > 0; k--) {
                double[] row = sum[i];
                double factor = length / k;
                row[i] += k == 40 ? 1 : 0;
                sum[i] = IntStream.range(0, size)
                        .mapToDouble(j -> factor
                                * IntStream.range(0, size)
                                        .mapToDouble(l -> row[l] * rates[l][j])
                                        .sum())
                        .toArray();
                sum[i][i] += 1;
            }
        }
        return sum;
    }

    /** Adds what each component of a box can do, once or anew in each hold. */
    private void add(Box box, boolean anew, BiConsumer<Cause, Integer> unit) {
        for (int i = 0; i < box.size(); i++) {
            var cause = new Cause();
            unit.accept(cause, i);
            double[] response = simulate(cause);
            double low = value(box.ranges().get(i).min().orElseThrow());
            double high = value(box.ranges().get(i).max().orElseThrow());
            double[] least = new double[STEPS];
            double[] most = new double[STEPS];
            for (int t = 0; t < response.length; t++) {
                least[t % STEPS] = (anew ? least[t % STEPS] : 0) + Math.min(low * response[t], high * response[t]);
                most[t % STEPS] = (anew ? most[t % STEPS] : 0) + Math.max(low * response[t], high * response[t]);
                min[t] += least[t % STEPS];
                max[t] += most[t % STEPS];
            }
        }
    }

    private double[] simulate(Cause cause) {
        double[] z = Arrays.copyOf(cause.x, n + m + 2);
        System.arraycopy(cause.u, 0, z, n, m);
        double q = cause.q;
        double[] response = new double[min.length];
        double[] next = new double[m];
        for (int t = 0; t < response.length; t++) {
            if (t % STEPS == 0) {
                if (delay == STEPS && t > 0) {
                    System.arraycopy(next, 0, z, n, m);
                }
                double[] r = t == 0 || model.hasConstantReference() ? cause.r : new double[2];
                double[] noise = t == 0 ? cause.noise : new double[4];
                for (int i = 0; i < m; i++) {
                    next[i] = t == 0 ? cause.u[i] : 0;
                    if (model.controller().orElse(null) instanceof Controller.StateFeedback gain) {
                        next[i] = dot(gain.n(), i, r) - dot(gain.k(), i, z) - dot(gain.k(), i, noise);
                    } else if (model.controller().orElse(null) instanceof Controller.OutputFeedback system) {
                        double error = r[0] - dot(system.measures().orElseThrow(), 0, z) - noise[0];
                        next[i] = value(system.c().get(i, 0)) * q
                                + value(system.d().get(i, 0)) * error;
                        q = i < m - 1
                                ? q
                                : value(system.a().get(0, 0)) * q
                                        + value(system.b().get(0, 0)) * error;
                    }
                }
            }
            if (t % STEPS == delay) {
                System.arraycopy(next, 0, z, n, m);
            }
            System.arraycopy(t == cause.pushedAt ? cause.w : new double[2], 0, z, n + m, 2);
            response[t] = dot(output, z);
            double[] before = z.clone();
            for (int i = 0; i < n; i++) {
                z[i] = dot(step[i], before);
            }
        }
        return response;
    }

    private static double dot(double[] row, double[] z) {
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
            sum += row[j] * z[j];
        }
        return sum;
    }

    private static double dot(RationalMatrix matrix, int row, double[] z) {
        double sum = 0;
        for (Entry at : matrix.nonZeros(row)) {
            sum += value(at.value()) * z[at.col()];
        }
        return sum;
    }

    private static double value(Rational number) {
        return number.numerator().doubleValue() / number.denominator().doubleValue();
    }
}
