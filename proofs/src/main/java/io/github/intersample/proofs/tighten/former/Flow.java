package io.github.intersample.proofs.tighten.former;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicLong;

/**
 * What all envelopes of one generator share at one precision: the balanced norm, and the {@link Stepper} that leads from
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
    private final Units units;
    private final IntervalMatrix<I> weights;
    private final I norm;
    private final int narrowLevel;
    private final Bernstein<I> bernstein;
    private final Lazy<Stepper<I>> stepper = new Lazy<>(this::prepareSteps);
    private final Lazy<Interpolation<I>> interpolation = new Lazy<>(() -> new Interpolation<>(this));
    private final AtomicLong memory = new AtomicLong(Runtime.getRuntime().maxMemory() / 8);

    public Flow(Precision<I> precision, Generator generator) {
        this.generator = generator;
        this.precision = precision;
        matrix = IntervalMatrix.of(precision, generator.min(), generator.max());
        units = new Units(matrix);
        balanced = units.balance(matrix);
        weights = IntervalMatrix.of(
                precision, generator.size(), 1, (i, j) -> precision.one().scaleB(units.exponent(i)));
        norm = balanced.normInf().supPoint();
        narrowLevel = (int) Math.max(0, Math.ceil(norm.log2Magnitude() - 1));
        bernstein = new Bernstein<>(precision);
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
                generator.size(),
                (i, j) -> columns.get(j) ? ball.scaleB(-units.exponent(j)) : precision.zero());
    }

    /** Tells whether a wide cell is worth interpolating: it must stand in for enough narrow ones to repay the work. */
    boolean interpolates(int level) {
        return generator.size() > 32 ? narrowLevel > 11 && level <= narrowLevel - 4 : level <= narrowLevel - 3;
    }

    Interpolation<I> interpolation() {
        return interpolation.get();
    }

    Stepper<I> stepper() {
        return stepper.get();
    }

    /** Grants room to keep so many intervals. A refusal costs time and changes no result. */
    boolean mayKeep(long intervals) {
        return memory.addAndGet(-intervals * (precision.bits() <= 53 ? 48 : 400 + precision.bits())) >= 0;
    }

    private Stepper<I> prepareSteps() {
        int deepest = interpolates(0) ? narrowLevel - 3 + Interpolation.nodeLevels(precision) : narrowLevel;
        return Stepper.of(units, balanced, narrowLevel, deepest);
    }
}
