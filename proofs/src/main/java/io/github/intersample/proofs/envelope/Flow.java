package io.github.intersample.proofs.envelope;

import io.github.intersample.expm.Balancing;
import io.github.intersample.expm.Expm;
import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * What all envelopes of one generator share at one precision: the balanced norm, and the exponentials that step from
 * cell to cell. A cell of level l is {@code 2^-l} long.
 *
 * <p>Rows stay in the user's units. Balancing by powers of two changes no rounding, so it enters as weights in norms.
 */
public final class Flow<I extends Enclosure<I>> {
    private static final int DEEPEST_NARROW_LEVEL = 1000;

    private final Generator generator;
    private final Precision<I> precision;
    private final IntervalMatrix<I> matrix;
    private final IntervalMatrix<I> balanced;
    private final int[] exponents;
    private final IntervalMatrix<I> weights;
    private final I norm;
    private final int narrowLevel;
    private final Bernstein<I> bernstein;
    private final Lazy<List<IntervalMatrix<I>>> steps = new Lazy<>(this::computeSteps);
    private final Lazy<List<IntervalMatrix<I>>> growth = new Lazy<>(this::computeGrowth);
    private final Lazy<Interpolation<I>> interpolation = new Lazy<>(() -> new Interpolation<>(this));
    private final AtomicLong memory = new AtomicLong(Runtime.getRuntime().maxMemory() / 8);

    public Flow(Precision<I> precision, Generator generator) {
        this.generator = generator;
        this.precision = precision;
        matrix = IntervalMatrix.of(precision, generator.min(), generator.max());
        int[] e = matrix.isCommon() ? Balancing.exponents(matrix) : new int[generator.size()];
        exponents = e;
        balanced = similar(matrix, e, 1);
        weights = IntervalMatrix.of(
                precision, e.length, 1, (i, j) -> precision.one().scaleB(e[i]));
        norm = balanced.normInf().supPoint();
        narrowLevel = (int) Math.max(0, Math.ceil(norm.log2Magnitude() - 1));
        bernstein = new Bernstein<>(precision);
    }

    private static <I extends Enclosure<I>> IntervalMatrix<I> similar(IntervalMatrix<I> m, int[] e, int direction) {
        return IntervalMatrix.of(
                m.precision(), m.rows(), m.cols(), (i, j) -> m.get(i, j).scaleB(direction * (e[j] - e[i])));
    }

    public Precision<I> precision() {
        return precision;
    }

    public Bernstein<I> bernstein() {
        return bernstein;
    }

    /** Returns the first level whose cells have a norm of at most about 2, which suits a Taylor polynomial. */
    public int narrowLevel() {
        return narrowLevel;
    }

    /** Tells whether the norm is small enough for any envelope at all. */
    public boolean isUsable() {
        return narrowLevel <= DEEPEST_NARROW_LEVEL;
    }

    /** Bounds the balanced 1-norm of a row, or the largest of several, from above. */
    public I norm(IntervalMatrix<I> rows) {
        return rows.magnitude().mul(weights).normInf().supPoint();
    }

    /** Tells whether cells are reached through dense exponentials, which a large, slow plant does without. */
    public boolean usesSteps() {
        return narrowLevel > (generator.size() > 32 ? 2 : 0);
    }

    Generator generator() {
        return generator;
    }

    IntervalMatrix<I> matrix() {
        return matrix;
    }

    /** Bounds the factor by which M, over a cell of this level, can raise {@link #norm} of a row. */
    I cellNorm(int level) {
        return norm.scaleB(-level);
    }

    /** Returns a row that holds every row of norm at most 1 that is zero outside the given columns. */
    IntervalMatrix<I> unitBall(BitSet columns) {
        I ball = precision.one().neg().convexHull(precision.one());
        return IntervalMatrix.of(
                precision,
                1,
                exponents.length,
                (i, j) -> columns.get(j) ? ball.scaleB(-exponents[j]) : precision.zero());
    }

    /** Tells whether a wide cell is worth interpolating: it must stand in for enough narrow ones to repay the work. */
    boolean interpolates(int level) {
        return generator.size() > 32 ? narrowLevel > 11 && level <= narrowLevel - 4 : level <= narrowLevel - 3;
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
        return memory.addAndGet(-intervals * (precision.bits() <= 53 ? 48 : 400 + precision.bits())) >= 0;
    }

    private List<IntervalMatrix<I>> computeSteps() {
        int deepest = interpolates(0) ? narrowLevel - 3 + Interpolation.nodeLevels(precision) : narrowLevel;
        return Expm.squarings(balanced, deepest).stream()
                .map(step -> similar(step, exponents, -1))
                .toList();
    }

    /** A time in the second half of a cell is one step plus a time in the first half. */
    private List<IntervalMatrix<I>> computeGrowth() {
        I times = precision.zero().convexHull(precision.one().scaleB(-narrowLevel));
        IntervalMatrix<I> bound =
                similar(Expm.exp(balanced.scale(times)), exponents, -1).magnitude();
        var bounds = new ArrayList<>(List.of(bound));
        for (int level = narrowLevel; level > 0; level--) {
            bound = bound.max(step(level).magnitude().mul(bound).magnitude());
            bounds.add(bound);
        }
        Collections.reverse(bounds);
        return bounds;
    }
}
