package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Encloses the weights of a quantity on a span of the hold, with s from 0 to 1 across it: for each s, and each member
 * of the plant, there are members {@code c_k} of the columns such that the weights are {@code sum c_k s^k}. Thread-safe.
 */
public final class Piece<I extends Enclosure<I>> {
    private final Rational from;
    private final Rational to;
    private final Affine<I> coefficients;
    private final Optional<Supplier<List<Piece<I>>>> finer;

    /** The constraints on one quantity share them. Threads may race to fill this; they compute equal values. */
    private volatile @Nullable Affine<I> controls;

    /** Takes a span in fractions of the hold, and a row for each weight. */
    public Piece(Rational from, Rational to, Affine<I> coefficients) {
        this(from, to, coefficients, Optional.empty());
    }

    Piece(Rational from, Rational to, Affine<I> coefficients, Optional<Supplier<List<Piece<I>>>> finer) {
        this.from = from;
        this.to = to;
        this.coefficients = coefficients;
        this.finer = finer;
    }

    /** Returns a piece that says nothing. */
    static <I extends Enclosure<I>> Piece<I> unknown(
            Precision<I> precision, Rational from, Rational to, int weights, int blocks) {
        return new Piece<>(
                from,
                to,
                Affine.constant(IntervalMatrix.of(precision, weights, 1, (i, k) -> precision.entire()), blocks));
    }

    public Rational from() {
        return from;
    }

    public Rational to() {
        return to;
    }

    public Affine<I> coefficients() {
        return coefficients;
    }

    /** Offers narrower enclosures on parts of the span, unless the width is mostly rounding or uncertainty. */
    public Optional<Supplier<List<Piece<I>>>> finer() {
        return finer;
    }

    public Precision<I> precision() {
        return coefficients.precision();
    }

    public int degree() {
        return coefficients.cols() - 1;
    }

    public int weights() {
        return coefficients.rows();
    }

    public Rational length() {
        return to.sub(from);
    }

    /** Returns the time that lies the fraction s across the span. */
    public Rational time(Rational s) {
        return from.add(s.mul(length()));
    }

    /** Returns other weights on the same span. */
    public Piece<I> with(Affine<I> others) {
        return new Piece<>(from, to, others);
    }

    /** Returns some of the weights. */
    public Piece<I> rows(int first, int count) {
        return with(coefficients.block(first, 0, count, degree() + 1));
    }

    /**
     * Returns the control columns. The weights are a weighted mean of them, so a convex function of the weights is at most
     * its largest value on one. The first and the last are the weights at the ends.
     */
    public Affine<I> controls() {
        Affine<I> known = controls;
        if (known == null) {
            known = times(polynomials().toControls);
            controls = known;
        }
        return known;
    }

    /** Returns the same enclosure on each half, whose control columns are closer to it. */
    public List<Piece<I>> halves() {
        Rational middle = from.add(to).scaleB(-1);
        List<IntervalMatrix<I>> toHalves = polynomials().toHalves.get();
        return List.of(
                new Piece<>(from, middle, times(toHalves.get(0))), new Piece<>(middle, to, times(toHalves.get(1))));
    }

    /** Returns the same enclosure between two times of the span. */
    public Piece<I> part(Rational start, Rational end) {
        if (start.equals(from) && end.equals(to)) {
            return this;
        }
        return new Piece<>(start, end, times(polynomials().toPart(share(start.sub(from)), share(end.sub(start)))));
    }

    /** Encloses the weights at a time of the span, as one column. */
    public Affine<I> at(Rational time) {
        return times(polynomials().toValue(share(time.sub(from))));
    }

    /** Encloses the weights at a time, by the first of some pieces in order that reaches it. */
    public static <I extends Enclosure<I>> Affine<I> at(List<Piece<I>> pieces, Rational time) {
        return pieces.stream()
                .filter(piece -> time.compareTo(piece.to) <= 0)
                .findFirst()
                .orElseThrow()
                .at(time);
    }

    /** Estimates the work of finding the control columns, in multiplications of doubles. */
    public long cost() {
        // Measured: setting up a product costs as much as a few weights, and a decimal product some 100 ns and more.
        long products = (weights() + 4L) * coefficients.blocks().size() * (degree() + 8L) * (degree() + 8);
        int bits = precision().bits();
        return bits <= 53 ? products : products * (bits / 4);
    }

    private I share(Rational span) {
        return precision().enclose(span.div(length()));
    }

    private Polynomials<I> polynomials() {
        return Polynomials.of(precision(), degree());
    }

    private Affine<I> times(IntervalMatrix<I> right) {
        return degree() == 0 ? coefficients : coefficients.map(block -> block.mul(right));
    }
}
