package io.github.intersample.expm;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import java.util.ArrayList;
import java.util.List;

/**
 * An exponential on its way through repeated exact interval squares.
 *
 * <p>The diagonal is held twice: as itself, which is accurate for modes that have decayed, and less 1, which is
 * accurate for modes that have hardly moved. So a stiff matrix does not lose a bit of its slow modes with every square.
 *
 * <p>With {@code e} the entry, {@code f = e - 1} and {@code t} the sum of {@code m_ik m_ki} over {@code k != i}, a
 * square gives {@code e' = e^2 + t} and {@code f' = f (e + 1) + t}. Then {@code e'} is intersected with {@code f' + 1},
 * and {@code f'} with {@code e' - 1}.
 */
final class Squaring<I extends Enclosure<I>> {
    /** The matrix with zeros on its diagonal. */
    private final IntervalMatrix<I> off;

    private final List<I> diagonal;
    private final List<I> diagonalLessOne;

    private Squaring(IntervalMatrix<I> off, List<I> diagonal, List<I> diagonalLessOne) {
        this.off = off;
        this.diagonal = diagonal;
        this.diagonalLessOne = diagonalLessOne;
    }

    /** Starts from an enclosure of the matrix less the identity. */
    static <I extends Enclosure<I>> Squaring<I> ofIdentityPlus(IntervalMatrix<I> rest) {
        int n = rest.rows();
        var diagonal = new ArrayList<I>(n);
        var lessOne = new ArrayList<I>(n);
        for (int i = 0; i < n; i++) {
            lessOne.add(rest.get(i, i));
            diagonal.add(rest.get(i, i).add(rest.precision().one()));
        }
        I zero = rest.precision().zero();
        return new Squaring<>(
                IntervalMatrix.of(rest.precision(), n, n, (i, j) -> i == j ? zero : rest.get(i, j)), diagonal, lessOne);
    }

    IntervalMatrix<I> matrix() {
        return IntervalMatrix.of(
                off.precision(), off.rows(), off.cols(), (i, j) -> i == j ? diagonal.get(i) : off.get(i, j));
    }

    Squaring<I> square() {
        int n = off.rows();
        IntervalMatrix<I> rest = off.mul(off);
        I zero = off.precision().zero();
        I one = off.precision().one();
        var next = new ArrayList<I>(n);
        var nextLessOne = new ArrayList<I>(n);
        for (int i = 0; i < n; i++) {
            I entry = diagonal.get(i).sqr().add(rest.get(i, i));
            I lessOne = diagonalLessOne.get(i).mul(diagonal.get(i).add(one)).add(rest.get(i, i));
            next.add(entry.intersection(lessOne.add(one)));
            nextLessOne.add(lessOne.intersection(entry.sub(one)));
        }
        IntervalMatrix<I> nextOff = IntervalMatrix.of(off.precision(), n, n, (i, j) -> {
            if (off.isZero(i, j)) {
                return i == j ? zero : rest.get(i, j);
            }
            return off.get(i, j).mul(diagonal.get(i).add(diagonal.get(j))).add(rest.get(i, j));
        });
        return new Squaring<>(nextOff, next, nextLessOne);
    }
}
