package io.github.intersample.proofs.check.kernel;

import java.math.BigInteger;
import java.util.List;

/**
 * A box that holds the state. A component that nothing moves keeps its range at the start. For the others, y, the norm
 * {@code sqrt(|y|^2 + |y F|^2)} is shown to stay within {@code size}, and with it each of them.
 *
 * @param moving the diagonal matrix with a one for each component that moves
 */
public record NormBound(Matrix moving, Ranges start, Matrix size) {
    /** Returns the diagonal matrix with a one for each row that is not zero in some drift. */
    public static Matrix moving(List<PolyMatrix> drifts) {
        List<Matrix> sizes = drifts.stream().map(PolyMatrix::magnitude).toList();
        return new Matrix(sizes.get(0).rows, sizes.get(0).rows, BigInteger.ONE, (i, j) -> {
            boolean moves = i == j && sizes.stream().anyMatch(drift -> drift.support(i).length > 0);
            return moves ? BigInteger.ONE : BigInteger.ZERO;
        });
    }

    /** Returns the box, which is proved once {@link #confirm} has returned. */
    public Ranges box() {
        Matrix wide =
                Ranges.around(Matrix.filled(moving.rows, 1, 1).scaled(size)).ends();
        return new Ranges(start.ends().plus(moving.times(wide.minus(start.ends()))));
    }

    /**
     * Proves the box for {@code z' = map z + e} during a time, or for steps from z to {@code map z + e}, with e in {@code
     * push}. If the map lets the norm n grow at the rate at most, then n gains {@code rate n + n(e)} at most.
     */
    void confirm(Json json, PieceReader piece, PolyMatrix map, Ranges push, Matrix horizon, boolean discrete) {
        Matrix rate = PieceReader.number(json.get("rate"));
        boolean ends = rate.signum() < 0 || !Matrix.number(Setup.FOREVER).atMost(horizon) || !discrete;
        Denial.unless(ends, json.place() + ": a bound for all time needs a negative rate");
        PolyMatrix factor = new PolyMatrix(moving).times(piece.matrix(json.get("factor"), map.rows(), -1));
        Denial.unless(growsAtMost(rate, factor, map, discrete), json.place() + ": the rate of growth is not shown");
        boolean fits =
                size.signum() >= 0 && level(factor, map, push, rate, horizon).atMost(size.times(size));
        Denial.unless(fits, json.place() + ": the size is too small");
    }

    /** A symmetric matrix is negative semidefinite if each diagonal entry is at most minus the rest of its row. */
    public boolean growsAtMost(Matrix rate, PolyMatrix factor, PolyMatrix map, boolean discrete) {
        PolyMatrix p = new PolyMatrix(moving).plus(factor.times(factor.transposed()));
        PolyMatrix a = map.map(part -> moving.times(part).times(moving));
        PolyMatrix pa = p.times(a);
        Matrix gain = rate.plus(Matrix.number(1));
        PolyMatrix form = discrete
                ? a.transposed().times(pa).minus(p.scaled(gain.times(gain)))
                : pa.plus(pa.transposed()).minus(p.scaled(rate.plus(rate)));
        Matrix own = form.constant();
        Matrix allowed = new Matrix(
                own.rows,
                1,
                own.denominator,
                (i, j) -> own.at(i, i).shiftLeft(1).negate());
        return form.magnitude().times(Matrix.filled(own.cols, 1, 1)).atMost(allowed)
                && (!discrete || gain.signum() >= 0);
    }

    /** Bounds the squared norm up to the horizon, if it grows at that rate at most. It uses {@code e^2 < 2^3}. */
    public Matrix level(PolyMatrix factor, PolyMatrix map, Ranges push, Matrix rate, Matrix horizon) {
        Matrix first = squaredNorm(start, factor);
        Matrix pushed = squaredNorm(push.plus(start.image(map.map(part -> part.minus(part.times(moving))))), factor);
        if (rate.signum() < 0) {
            return first.zip(pushed.times(rate.times(rate).inverse()), BigInteger::max);
        }
        BigInteger doublings =
                rate.times(horizon).times(Matrix.number(3)).rounded(0).at(0, 0);
        Denial.unless(doublings.bitLength() <= 17, "a bound on the state is past the limit on growth");
        Matrix growth = Matrix.number(BigInteger.valueOf(6).shiftLeft(doublings.intValue()), BigInteger.ONE);
        return first.plus(pushed.times(horizon).times(horizon)).times(growth);
    }

    private Matrix squaredNorm(Ranges vectors, PolyMatrix factor) {
        Ranges image = vectors.image(PolyMatrix.stacked(List.of(new PolyMatrix(moving), factor.transposed())));
        Matrix sizes = image.upper().zip(image.lower(), (upper, lower) -> upper.max(lower.negate()));
        return sizes.transposed().times(sizes);
    }
}
