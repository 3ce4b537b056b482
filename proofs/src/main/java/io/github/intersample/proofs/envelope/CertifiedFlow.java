package io.github.intersample.proofs.envelope;

import io.github.intersample.expm.Expm;
import io.github.intersample.expm.internal.SparseBalancing;
import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.proofs.model.Element;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * M in interval arithmetic at one precision: its balanced norm, and the certified exponentials that lead from
 * one {@link CertifiedCell} to the next. A cell of level l is {@code 2^-l} long. Thread-safe.
 *
 * <p>Rows stay in the user's units. Balancing by powers of two changes no rounding, so it enters as weights in norms.
 */
final class CertifiedFlow<I extends Enclosure<I>> {
    /** Up to this size the exponentials cost less than a few Taylor polynomials. */
    private static final int SMALL = 32;

    /** The widest ratio of units, which is that of the widest numbers that a problem may hold. */
    private static final int MOST_SPREAD = 1 << 20;

    private record Link<I>(int row, int col, I value) {}

    final Precision<I> precision;
    final Generator generator;

    /** The first level whose cells have a norm of at most about 2, which suits a Taylor polynomial. */
    final int narrowLevel;

    private final List<Link<I>> entries = new ArrayList<>();
    private final int[] exponents;
    private final IntervalMatrix<I> weights;
    private final I norm;
    private final Lazy<IntervalMatrix<I>> matrix = new Lazy<>(this::dense);
    private final Lazy<List<IntervalMatrix<I>>> steps = new Lazy<>(this::computeSteps);
    private final Lazy<List<IntervalMatrix<I>>> growth = new Lazy<>(this::computeGrowth);
    private final Lazy<Interpolation<I>> interpolation = new Lazy<>(() -> new Interpolation<>(this));
    private final AtomicLong memory = new AtomicLong(Runtime.getRuntime().maxMemory() / 8);

    CertifiedFlow(Precision<I> precision, Generator generator, Region parameters) {
        this.precision = precision;
        this.generator = generator;
        int n = generator.size();
        int[] starts = new int[n + 1];
        for (int i = 0; i < n; i++) {
            for (Element e : generator.matrix.row(i)) {
                entries.add(new Link<>(
                        i,
                        e.col(),
                        e.value().enclose(precision, j -> parameters.get(j).enclose(precision))));
            }
            starts[i + 1] = entries.size();
        }
        exponents = SparseBalancing.exponents(
                starts,
                entries.stream().mapToInt(Link::col).toArray(),
                entries.stream()
                        .mapToInt(e ->
                                (int) Math.max(-MOST_SPREAD, Math.min(MOST_SPREAD, Math.ceil(e.value.log2Magnitude()))))
                        .toArray(),
                precision.bits() <= 53 ? Flow.DEEPEST_LEVEL : MOST_SPREAD);
        weights = IntervalMatrix.of(precision, n, 1, (i, j) -> precision.one().scaleB(exponents[i]));
        norm = IntStream.range(0, n)
                .mapToObj(i -> entries.subList(starts[i], starts[i + 1]).stream()
                        .map(e -> e.value.abs().scaleB(exponents[e.col] - exponents[i]))
                        .reduce(precision.zero(), I::add))
                .reduce(precision.zero(), I::max)
                .supPoint();
        narrowLevel = (int) Math.max(0, Math.ceil(norm.log2Magnitude() - 1));
    }

    /** Tells whether the norm is small enough for any polynomial at all. */
    boolean isUsable() {
        return narrowLevel <= Flow.DEEPEST_LEVEL;
    }

    /** Bounds the balanced 1-norm of a row, or the largest of several, from above. */
    I norm(IntervalMatrix<I> rows) {
        return rows.magnitude().mul(weights).normInf().supPoint();
    }

    /** Bounds the factor by which M, over a cell of this level, can raise the {@link #norm} of a row. */
    I cellNorm(int level) {
        return norm.scaleB(-level);
    }

    /** Returns a row that holds every row of norm at most 1 that is zero outside the given columns. */
    IntervalMatrix<I> unitBall(BitSet columns) {
        I ball = precision.one().neg().convexHull(precision.one());
        return IntervalMatrix.of(
                precision,
                1,
                generator.size(),
                (i, j) -> columns.get(j) ? ball.scaleB(-exponents[j]) : precision.zero());
    }

    /** Encloses a row times M, which a large plant never holds densely. */
    IntervalMatrix<I> times(IntervalMatrix<I> row) {
        if (generator.size() <= Flow.LARGEST_DENSE) {
            return row.mul(matrix());
        }
        var sums = new ArrayList<>(Collections.nCopies(generator.size(), precision.zero()));
        for (Link<I> e : entries) {
            if (!row.isZero(0, e.row)) {
                sums.set(e.col, sums.get(e.col).add(row.get(0, e.row).mul(e.value)));
            }
        }
        return IntervalMatrix.of(precision, 1, sums.size(), (i, j) -> sums.get(j));
    }

    IntervalMatrix<I> matrix() {
        return matrix.get();
    }

    /** Tells whether cells are reached through dense exponentials, which a large, slow plant does without. */
    boolean usesSteps() {
        return narrowLevel > (generator.size() > SMALL ? 2 : 0);
    }

    /** Returns the work of the exponentials, or more than any budget if they would not fit into memory. */
    long costOfSteps() {
        long n = generator.size();
        long slices = 1 + precision.bits() / 25L;
        return !usesSteps()
                ? 0
                : n > Flow.LARGEST_DENSE
                        ? 2 * Effort.LONG
                        : n * n * (n * slices + 500) * slices * (narrowLevel + 10) / 4;
    }

    /** Returns the work of one piece. At high precision a decimal operation takes some 100 ns and more. */
    long costOfPiece(boolean narrow) {
        long terms = (10 + precision.bits() / 5L) * (narrow ? 1 : 8);
        return terms * (entries.size() + 10L * generator.size()) * (precision.bits() <= 53 ? 10 : precision.bits());
    }

    /** Tells whether a wide cell is worth interpolating: it must stand in for enough narrow ones to repay the work. */
    boolean interpolates(int level) {
        return level <= narrowLevel - (generator.size() > SMALL ? 2 : 1) * Flow.WIDE_LEVELS;
    }

    Interpolation<I> interpolation() {
        return interpolation.get();
    }

    /** Encloses {@code exp(M 2^-level)}. */
    IntervalMatrix<I> step(int level) {
        return steps.get().get(level);
    }

    /** Bounds {@code |exp(M t)|} entrywise for every t from 0 to {@code 2^-level}. */
    IntervalMatrix<I> growth(int level) {
        return growth.get().get(level);
    }

    /** Grants room to keep so many intervals. A refusal costs time and changes no result. */
    boolean mayKeep(long intervals) {
        return memory.addAndGet(-intervals * (400 + precision.bits())) >= 0;
    }

    private IntervalMatrix<I> dense() {
        int n = generator.size();
        var all = new ArrayList<>(Collections.nCopies(n * n, precision.zero()));
        entries.forEach(e -> all.set(e.row * n + e.col, e.value));
        return IntervalMatrix.of(precision, n, n, (i, j) -> all.get(i * n + j));
    }

    /** Balances a matrix, or with a direction of -1 undoes that. */
    private IntervalMatrix<I> similar(IntervalMatrix<I> m, int direction) {
        return Arrays.stream(exponents).allMatch(exponent -> exponent == 0)
                ? m
                : IntervalMatrix.of(
                        precision,
                        m.rows(),
                        m.cols(),
                        (i, j) -> m.get(i, j).scaleB(direction * (exponents[j] - exponents[i])));
    }

    private List<IntervalMatrix<I>> computeSteps() {
        int deepest =
                interpolates(0) ? narrowLevel - Flow.WIDE_LEVELS + Interpolation.nodeLevels(precision) : narrowLevel;
        return Expm.squarings(similar(matrix(), 1), deepest).stream()
                .map(step -> similar(step, -1))
                .toList();
    }

    /** A time in the second half of a cell is one step plus a time in the first half. */
    private List<IntervalMatrix<I>> computeGrowth() {
        I times = precision.zero().convexHull(precision.one().scaleB(-narrowLevel));
        IntervalMatrix<I> bound =
                similar(Expm.exp(similar(matrix(), 1).scale(times)), -1).magnitude();
        var bounds = new ArrayList<>(List.of(bound));
        for (int level = narrowLevel; level > 0; level--) {
            bound = bound.max(step(level).magnitude().mul(bound).magnitude());
            bounds.add(bound);
        }
        Collections.reverse(bounds);
        return bounds;
    }
}
