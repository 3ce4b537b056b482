package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.proofs.envelope.Piece;

/**
 * Lowers the degree of a piece, which was chosen from a norm and is often twice what its terms need. Every sample pays
 * for that degree, and every halving for its square.
 *
 * <p>Between 0 and 1, {@code s^k} is {@code s^d} times a number from 0 to 1. So the terms above the degree d go into
 * the last coefficient with that range as their factor, and all others stay as they are, as ties at the start need.
 */
final class Truncation {
    /** A coarse row is a cubic anyway. */
    private static final int LOWEST = 4;

    private Truncation() {}

    /** Cuts off the terms that are below the rounding of each weight. */
    static <I extends Enclosure<I>> Piece<I> of(Piece<I> piece) {
        IntervalMatrix<I> coefficients = piece.coefficients().hull();
        int degree = LOWEST;
        for (int r = 0; r < coefficients.rows() && degree < piece.degree(); r++) {
            degree = Math.max(degree, neededDegree(coefficients, r));
        }
        return degree < piece.degree() ? to(degree, piece) : piece;
    }

    private static <I extends Enclosure<I>> int neededDegree(IntervalMatrix<I> coefficients, int row) {
        double[] sizes = new double[coefficients.cols()];
        double largest = 0;
        for (int k = 0; k < sizes.length; k++) {
            I entry = coefficients.get(row, k);
            // A width is kept wherever it stands, so only the middle counts.
            sizes[k] = Math.abs(Interval.of(entry.inf(), entry.sup()).mid());
            largest = Math.max(largest, sizes[k]);
        }
        double negligible = Math.scalb(largest, -coefficients.precision().bits());
        int degree = sizes.length - 1;
        for (double cut = sizes[degree]; degree > 0 && cut <= negligible; cut += sizes[degree]) {
            degree--;
        }
        return degree;
    }

    /** Encloses the piece at any lower degree. */
    static <I extends Enclosure<I>> Piece<I> to(int degree, Piece<I> piece) {
        I share = piece.precision().zero().convexHull(piece.precision().one());
        return piece.with(piece.coefficients()
                .map(block -> IntervalMatrix.of(block.precision(), block.rows(), degree + 1, (r, k) -> {
                    I sum = block.get(r, k);
                    for (int later = degree + 1; k == degree && later < block.cols(); later++) {
                        sum = sum.add(block.get(r, later).mul(share));
                    }
                    return sum;
                })));
    }
}
