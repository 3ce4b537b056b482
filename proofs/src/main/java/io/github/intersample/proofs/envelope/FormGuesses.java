package io.github.intersample.proofs.envelope;

import io.github.intersample.proofs.floating.Dense;
import io.github.intersample.proofs.floating.RowProduct;
import io.github.intersample.proofs.floating.Sparse;
import io.github.intersample.proofs.floating.Squarings;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;

/** Guesses symmetric matrices P for which {@code x' P x} hardly grows along {@code x' = A x}. Nothing rests on them. */
final class FormGuesses {
    /** A spring that holds each free body, too weak to matter within a hold: it costs a rate of 1/32. */
    private static final double TETHER = 0x1p-8;

    /** The form sums the squares of the state over 2^4 holds, by when they must have faded. */
    private static final int DOUBLINGS = 4;

    /** Terms of the series for the first cell, whose norm is at most 1/8. */
    private static final int ORDER = 8;

    /** A form and the rate that it was made for. */
    record Guess(Sparse form, double rate) {}

    private FormGuesses() {}

    /**
     * Guesses the energy of a network or a structure with lumped masses, which stays sparse. A <em>position</em> is a
     * state whose derivative is a multiple of one other, its velocity, which depends on it in turn. The masses make the
     * couplings symmetric or skew, and the positions get the stiffness matrix.
     */
    static Guess energy(Sparse a) {
        int n = a.rows();
        int[] velocity = new int[n];
        Arrays.fill(velocity, -1);
        var taken = new BitSet();
        a.forEach((i, j, entry) -> {
            if (a.count(i) == 1 && i != j && !taken.get(i) && !taken.get(j) && a.get(j, i) * entry < 0) {
                velocity[i] = j;
                taken.set(i);
                taken.set(j);
            }
        });
        // The force on each velocity from the position of each other, or else from that state itself.
        var forces = new Sparse.Builder(n, n);
        a.forEach((i, j, entry) -> {
            if (velocity[i] < 0) {
                forces.add(
                        i,
                        velocity[j] < 0 ? j : velocity[j],
                        Math.abs(velocity[j] < 0 ? entry : entry * a.get(j, velocity[j])));
            }
        });
        double[] mass = masses(forces.build());
        var half = new Sparse.Builder(n, n);
        for (int p = 0; p < n; p++) {
            int position = p;
            if (velocity[p] < 0) {
                half.add(p, p, mass[p] / 2);
                continue;
            }
            double factor = a.get(p, velocity[p]);
            half.add(p, p, TETHER * mass[velocity[p]] / (2 * factor * factor));
            a.forEach(velocity[p], (v, j, entry) -> {
                if (velocity[j] >= 0) {
                    half.add(position, j, -mass[v] * entry / (2 * factor));
                }
            });
        }
        Sparse form = half.build();
        return new Guess(form.add(form.transpose()), 0);
    }

    /** Guesses the sum of squares in the user's units, which a transport term leaves alone. */
    static Guess euclidean(double[] weights) {
        return new Guess(
                Sparse.diagonal(
                        Arrays.stream(weights).map(weight -> weight * weight).toArray()),
                0);
    }

    /** Solves {@code mass[i] force[i][j] = mass[j] force[j][i]} along a spanning tree. */
    private static double[] masses(Sparse forces) {
        double[] mass = new double[forces.rows()];
        var waiting = new ArrayDeque<Integer>();
        for (int root = 0; root < mass.length; root++) {
            if (mass[root] == 0) {
                mass[root] = 1;
                waiting.add(root);
            }
            while (!waiting.isEmpty()) {
                forces.forEach(waiting.remove(), (i, j, force) -> {
                    double matching = mass[j] == 0 ? mass[i] * force / forces.get(j, i) : 0;
                    if (matching > 0 && matching < Double.POSITIVE_INFINITY) {
                        mass[j] = matching;
                        waiting.add(j);
                    }
                });
            }
        }
        return mass;
    }

    /**
     * Guesses the solution of {@code (A - rate)' P + P (A - rate) = -Q} by Smith's doubling. Q weighs each state by its own
     * rate of decay, so that fast states count as much as slow ones.
     */
    static Guess lyapunov(Sparse a, int deepest) {
        var squarings = new Squarings(a, deepest);
        double abscissa = squarings.abscissa();
        // Unshifted, the squares fade by exp(-32 / 4) in the time that is summed.
        double rate = abscissa < -0.25 ? 0 : Math.max(0, abscissa) + 1;
        double[][] form = firstCell(a, rate, Math.scalb(1.0, -deepest));
        double[][] step = new double[0][];
        for (int level = deepest; level > -DOUBLINGS; level--) {
            step = level >= 0
                    ? Dense.times(StrictMath.exp(-Math.scalb(rate, -level)), squarings.exponential(level))
                    : Dense.mul(step, step);
            if (Dense.largest(step) < 0x1p-30) {
                break;
            }
            Dense.addTimes(form, 1, Dense.mul(Dense.transpose(step), Dense.mul(form, step)));
        }
        Sparse half = Sparse.of(Dense.times(0.5, form));
        return new Guess(half.add(half.transpose()), rate);
    }

    private static double[][] firstCell(Sparse a, double rate, double length) {
        var product = new RowProduct(a);
        double[] q = Arrays.stream(a.diagonal())
                .map(decay -> (1 + Math.abs(decay)) * length)
                .toArray();
        double[][] term = Sparse.diagonal(q).toDense();
        double[][] sum = Dense.times(1, term);
        for (int k = 2; k <= ORDER; k++) {
            double[][] half = Arrays.stream(term).map(product::times).toArray(double[][]::new);
            Dense.addTimes(half, -rate, term);
            Dense.addTimes(half, 1, Dense.transpose(half));
            term = Dense.times(length / k, half);
            Dense.addTimes(sum, 1, term);
        }
        return sum;
    }
}
