package io.github.intersample.proofs.certificate;

import io.github.intersample.expm.internal.SparseBalancing;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.PolyMatrix;
import io.github.intersample.proofs.check.kernel.Ranges;
import io.github.intersample.proofs.check.kernel.Setup;
import io.github.intersample.proofs.check.kernel.Step;
import io.github.intersample.proofs.check.kernel.View;
import io.github.intersample.proofs.floating.Dense;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Coordinates for an argument.
 *
 * @param decay if positive, the coordinates are centred on the equilibrium, which they approach at about this rate
 */
record Frame(View view, PolyMatrix from, double decay) {
    /** Exact elimination stays quick up to this many coordinates. */
    static final int MOST_FOR_ELIMINATION = 32;

    private static final int MOST_SPREAD = 40_000;

    private static Frame of(Setup setup, PolyMatrix to, PolyMatrix from, double decay) {
        return new Frame(new View(setup, to, from), from, decay);
    }

    int size() {
        return view.to.rows();
    }

    /** Starts the hints of an argument. */
    JsonText hints(Ranges start) {
        var json = new JsonText(true);
        if (view.setup.piece.order > 0) {
            json.put("order", view.setup.piece.order);
        }
        return json.put("to", JsonText.matrix(view.to))
                .put("from", JsonText.matrix(from))
                .put("start", JsonText.box(start));
    }

    /** Returns the components of z that can reach the given rows, in balanced units. */
    static Frame observing(Setup setup, PolyMatrix rows) {
        Matrix links = setup.generator.magnitude().scaled(setup.dt);
        for (Step jump : setup.jumps) {
            links = links.zip(jump.map().magnitude(), BigInteger::max);
        }
        var seen = new BitSet();
        var open = new ArrayDeque<int[]>(
                List.of(Matrix.filled(1, rows.rows(), 1).times(rows.magnitude()).support(0)));
        while (!open.isEmpty()) {
            for (int j : open.remove()) {
                if (!seen.get(j)) {
                    seen.set(j);
                    open.add(links.support(j));
                }
            }
        }
        int[] kept = seen.stream().toArray();
        if (seen.isEmpty()) {
            return observing(setup, new PolyMatrix(Matrix.picker(0, 1, setup.size)));
        }
        var to = new PolyMatrix(new Matrix(
                kept.length, setup.size, BigInteger.ONE, (i, j) -> j == kept[i] ? BigInteger.ONE : BigInteger.ZERO));
        return balanced(
                setup,
                to,
                to.transposed(),
                to.constant().times(links).times(to.constant().transposed()));
    }

    private static Frame balanced(Setup setup, PolyMatrix to, PolyMatrix from, Matrix links) {
        int n = links.rows;
        int[] starts = new int[n + 1];
        for (int i = 0; i < n; i++) {
            starts[i + 1] = starts[i] + links.support(i).length;
        }
        int[] columns = IntStream.range(0, n)
                .flatMap(i -> IntStream.of(links.support(i)))
                .toArray();
        int[] sizes = IntStream.range(0, n)
                .flatMap(i -> IntStream.of(links.support(i))
                        .map(j -> links.at(i, j).bitLength() - links.denominator.bitLength() + 1))
                .toArray();
        int[] e = SparseBalancing.exponents(starts, columns, sizes, MOST_SPREAD);
        Matrix up = Exact.matrix(n, n, (i, j) -> i.equals(j) ? Rational.ONE.scaleB(-e[i]) : Rational.ZERO);
        Matrix down = Exact.matrix(n, n, (i, j) -> i.equals(j) ? Rational.ONE.scaleB(e[i]) : Rational.ZERO);
        return of(setup, to.map(up::times), from.map(part -> part.times(down)), 0);
    }

    private Frame changed(PolyMatrix to, PolyMatrix back, double rate) {
        return of(view.setup, to.times(view.to), from.times(back), rate);
    }

    /**
     * Returns coordinates in which a quantity that is a constant plus one exponential, or a polynomial, shows it: its
     * limit, its slope, and then the derivatives that vanish. The exponential's rate is read off one state.
     */
    Optional<Frame> derivatives(String constraint, Matrix state) {
        PolyMatrix row = view.excess(constraint).rows();
        if (size() > 2 * MOST_FOR_ELIMINATION
                || !view.generator.terms().isEmpty()
                || !row.terms().isEmpty()) {
            return Optional.empty();
        }
        Matrix m = view.generator.constant();
        Matrix z = view.to.constant().times(state);
        Matrix slope = row.constant().times(m);
        Matrix rate = slope.times(z).isZero()
                ? Matrix.number(0)
                : Exact.reduced(slope.times(m).times(z).times(slope.times(z).inverse()));
        Matrix rest = slope.times(m).minus(slope.scaled(rate));
        rate = rest.times(m).times(z).isZero() ? rate : Matrix.number(0);
        var seeds = new ArrayList<Matrix>();
        seeds.add(rate.signum() < 0 ? row.constant().minus(slope.scaled(rate.inverse())) : row.constant());
        seeds.addAll(List.of(slope, slope.times(m).minus(slope.scaled(rate))));
        return spanning(seeds)
                .map(to -> changed(
                        new PolyMatrix(to),
                        new PolyMatrix(Exact.rightInverse(to).orElseThrow()),
                        0));
    }

    /** Returns the fewest coordinates from which the rows can be told, so without an integrator that they do not see. */
    Optional<Frame> minimal(PolyMatrix rows) {
        if (size() > MOST_FOR_ELIMINATION
                || view.drifts.stream().anyMatch(drift -> !drift.terms().isEmpty())) {
            return Optional.empty();
        }
        PolyMatrix seen = view.seen(rows);
        return spanning(IntStream.range(0, seen.rows())
                        .mapToObj(i -> Exact.row(seen, i).constant())
                        .toList())
                .filter(span -> span.rows < size())
                .map(span -> {
                    // The right inverse has rows only at the pivots, so this is the reduced echelon form.
                    Matrix inverse = Exact.rightInverse(span).orElseThrow();
                    int[] pivots = IntStream.range(0, size())
                            .filter(j -> inverse.support(j).length > 0)
                            .toArray();
                    Matrix pick = Exact.matrix(span.rows, size(), (i, j) -> Rational.of(pivots[i] == j ? 1 : 0));
                    return changed(
                            new PolyMatrix(Exact.reduced(pick.times(inverse).times(span))),
                            new PolyMatrix(pick.transposed()),
                            0);
                });
    }

    /** Returns those of the seeds, and then of their images under the flow and the jumps, that are independent. */
    private Optional<Matrix> spanning(List<Matrix> seeds) {
        var rows = new ArrayList<PolyMatrix>();
        var echelon = new ArrayList<Matrix>();
        for (var open = new ArrayDeque<>(seeds); !open.isEmpty(); ) {
            Matrix row = Exact.reduced(open.remove());
            Matrix rest = row;
            for (Matrix lead : echelon) {
                int pivot = lead.support(0)[0];
                rest = Exact.reduced(rest.minus(
                        lead.scaled(rest.column(pivot).times(lead.column(pivot).inverse()))));
            }
            if (!rest.isZero()) {
                echelon.add(rest);
                rows.add(new PolyMatrix(row));
                open.add(row.times(view.generator.constant()));
                view.jumps.forEach(jump -> open.add(row.times(jump.map().constant())));
            }
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(PolyMatrix.stacked(rows).constant());
    }

    /**
     * Returns coordinates centred on a stable plant's equilibrium, in which its energy is the Euclidean norm and the
     * constraint reads the first. The bound on the state then bounds all later swings closely.
     *
     * @param following whether the centre follows the parameters, without which that bound must allow for growth
     */
    Optional<Frame> centred(String constraint, boolean following) {
        int order = following ? Math.min(view.setup.piece.order, 2) : 0;
        Matrix moving = view.movingInPhase();
        int[] kept = IntStream.range(0, size())
                .filter(i -> moving.at(i, i).signum() != 0)
                .toArray();
        if (size() > MOST_FOR_ELIMINATION || kept.length == 0) {
            return Optional.empty();
        }
        Matrix pick = Exact.matrix(kept.length, size(), (i, j) -> Rational.of(kept[i] == j ? 1 : 0));
        Matrix fixed = view.identity.rows().constant().minus(moving);
        double[][] a = Exact.approximate(pick.times(view.generator.constant()).times(pick.transposed()));
        double decay = Solvers.decay(a);
        double[][] inverse = Solvers.inverse(a);
        double[] h = Exact.approximate(view.excess(constraint).rows().constant().times(pick.transposed()))[0];
        Optional<double[][]> energy = decay > 0 && Double.isFinite(Solvers.norm(inverse))
                ? Lyapunov.form(a, -decay / 2).flatMap(Solvers::cholesky).map(l -> aligned(Dense.transpose(l), h))
                : Optional.empty();
        return energy.map(w -> pick.transposed()
                        .times(Exact.rounded(w, kept.length, 30))
                        .times(pick)
                        .plus(fixed))
                .flatMap(w -> Exact.rightInverse(w).map(back -> {
                    int places = 40 + Math.max(0, Math.getExponent(Solvers.norm(a)));
                    var solve = new PolyMatrix(pick.transposed()
                            .times(Exact.rounded(inverse, kept.length, places))
                            .times(pick));
                    PolyMatrix rest = PolyMatrix.zero(size(), size());
                    for (int k = 0; k <= order + 1; k++) {
                        PolyMatrix drift = view.generator.times(rest.plus(new PolyMatrix(fixed)));
                        rest = rest.minus(solve.times(drift)).rounded(40, order);
                    }
                    PolyMatrix identity = view.identity.rows();
                    return changed(
                            new PolyMatrix(w).times(identity.minus(rest)),
                            identity.plus(rest).times(new PolyMatrix(back)),
                            following ? decay : 0);
                }));
    }

    /** Reflects and scales coordinates {@code w x} so that the first is a multiple of {@code h x}. */
    private static double[][] aligned(double[][] w, double[] h) {
        double[] v = Arrays.stream(Dense.transpose(Solvers.inverse(w)))
                .mapToDouble(column -> Dense.dot(column, h))
                .toArray();
        v[0] += Math.copySign(Math.sqrt(Dense.dot(v, v)), v[0]);
        double length = Dense.dot(v, v);
        double[][] reflection = Solvers.identity(w.length);
        for (int i = 0; length > 0 && Double.isFinite(length) && i < w.length; i++) {
            int row = i;
            Arrays.setAll(reflection[i], j -> reflection[row][j] - 2 * v[row] * v[j] / length);
        }
        return Dense.mul(Solvers.sum(1 / Solvers.norm(w), reflection, 0, w), w);
    }
}
