package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;

/**
 * A piece as a cubic with the same values and slopes at both ends, plus a difference of fourth order. Four control
 * columns then stand for all of the piece's.
 *
 * @param controls the cubic's, which are points
 * @param difference the control columns of the piece less the cubic
 */
public record Cubic<I extends Enclosure<I>>(Affine<I> controls, Affine<I> difference) {
    /** Row i holds the coefficients of the i-th Bernstein polynomial. */
    private static final int[][] POWERS = {{1, -3, 3, -1}, {0, 3, -6, 3}, {0, 0, 3, -3}, {0, 0, 0, 1}};

    public static <I extends Enclosure<I>> Cubic<I> of(Piece<I> piece) {
        Precision<I> p = piece.precision();
        Affine<I> coefficients = piece.coefficients().widen(Math.max(4, piece.degree() + 1));
        int count = coefficients.cols();
        // The power s^k has the slope k at its end, and at its start none unless k is 1.
        IntervalMatrix<I> hermite = IntervalMatrix.of(p, count, 4, (k, i) -> {
            int thirds = switch (i) {
                case 0 -> k == 0 ? 3 : 0;
                case 1 -> k < 2 ? 3 - 2 * k : 0;
                case 2 -> 3 - k;
                default -> 3;
            };
            return p.enclose(thirds).div(p.enclose(3));
        });
        IntervalMatrix<I> powers = IntervalMatrix.of(p, 4, count, (i, k) -> p.enclose(k < 4 ? POWERS[i][k] : 0));
        Affine<I> controls = coefficients.map(block -> block.mul(hermite).midPoint());
        return new Cubic<>(
                controls,
                piece.with(coefficients.sub(controls.map(block -> block.mul(powers))))
                        .controls());
    }
}
