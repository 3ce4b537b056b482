package io.github.intersample.interval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Verified solutions of {@code A X = B}, by Krawczyk's operator with Rump's inflation. For any {@code R} and guess
 * {@code G}, if {@code R (B - A G) + (I - R A) Y} lies in the interior of a bounded {@code Y}, then every {@code A} is
 * regular and {@code X - G} lies in it.
 *
 * <p>For the inclusion gives {@code |I - R A| rad(Y) < rad(Y)}, so the spectral radius of {@code I - R A} is below 1.
 */
final class LinearSystem {
    private static final int INFLATIONS = 15;

    private LinearSystem() {}

    static <I extends Enclosure<I>> Optional<IntervalMatrix<I>> solve(IntervalMatrix<I> a, IntervalMatrix<I> b) {
        if (!a.isCommon()) {
            return Optional.empty();
        }
        if (b.cols == 0 && b.rows > 0) {
            return a.inverse().map(inverse -> b);
        }
        if (!b.isCommon()) {
            return a.inverse().map(inverse -> inverse.mul(b));
        }
        return guessInverse(a).flatMap(r -> verify(a, b, r));
    }

    private static <I extends Enclosure<I>> Optional<IntervalMatrix<I>> verify(
            IntervalMatrix<I> a, IntervalMatrix<I> b, IntervalMatrix<I> r) {
        Precision<I> precision = a.precision();
        IntervalMatrix<I> guess = r.mul(b.midPoint()).midPoint();
        guess = guess.add(r.mul(b.sub(a.mul(guess)).midPoint())).midPoint();
        IntervalMatrix<I> offset = r.mul(b.sub(a.mul(guess)));
        IntervalMatrix<I> contraction =
                IntervalMatrix.identity(precision, a.rows).sub(r.mul(a));
        I unit = precision.one().convexHull(precision.one().neg());
        // An exact zero has no interior. This is far below any rounding error, and clear of underflow.
        I floor = unit.scaleB(precision instanceof Binary64 ? -1000 : -300_000);
        IntervalMatrix<I> error = offset;
        for (int round = 0; round < INFLATIONS && error.isCommon(); round++) {
            IntervalMatrix<I> last = error;
            IntervalMatrix<I> box = IntervalMatrix.of(precision, b.rows, b.cols, (i, j) -> {
                I entry = last.get(i, j);
                return entry.add(entry.mul(unit).scaleB(-2)).add(floor);
            });
            error = offset.add(contraction.mul(box));
            if (box.isCommon() && isInside(error, box)) {
                // Every enclosure of the error gives another, which sheds most of the inflation.
                for (int pass = 0; pass < 2; pass++) {
                    error = offset.add(contraction.mul(error));
                }
                return Optional.of(guess.add(error));
            }
        }
        return Optional.empty();
    }

    private static <I extends Enclosure<I>> boolean isInside(IntervalMatrix<I> inner, IntervalMatrix<I> outer) {
        return inner.all((i, j) -> inner.get(i, j).interior(outer.get(i, j)));
    }

    /** Gauss-Jordan elimination on midpoints, with pivots chosen relative to their rows. It only chooses. */
    private static <I extends Enclosure<I>> Optional<IntervalMatrix<I>> guessInverse(IntervalMatrix<I> a) {
        Precision<I> precision = a.precision();
        int n = a.rows;
        var rows = new ArrayList<List<I>>();
        var sizes = new ArrayList<Double>();
        for (int i = 0; i < n; i++) {
            var row = new ArrayList<>(Collections.nCopies(2 * n, precision.zero()));
            for (int j = 0; j < n; j++) {
                row.set(j, a.get(i, j).midPoint());
            }
            row.set(n + i, precision.one());
            rows.add(row);
            sizes.add(a.row(i).normInf().log2Magnitude());
        }
        for (int k = 0; k < n; k++) {
            int best = -1;
            double largest = Double.NEGATIVE_INFINITY;
            for (int i = k; i < n; i++) {
                double size = rows.get(i).get(k).log2Magnitude() - sizes.get(i);
                if (size > largest) {
                    largest = size;
                    best = i;
                }
            }
            if (best < 0) {
                return Optional.empty();
            }
            Collections.swap(rows, k, best);
            Collections.swap(sizes, k, best);
            eliminate(rows, k);
        }
        return Optional.of(
                IntervalMatrix.of(precision, n, n, (i, j) -> rows.get(i).get(n + j)));
    }

    private static <I extends Enclosure<I>> void eliminate(List<List<I>> rows, int k) {
        List<I> pivotRow = rows.get(k);
        I pivot = pivotRow.get(k);
        I zero = pivot.precision().zero();
        for (int j = k + 1; j < pivotRow.size(); j++) {
            if (pivotRow.get(j).subset(zero)) {
                continue;
            }
            I entry = pivotRow.get(j).div(pivot).midPoint();
            for (int i = 0; i < rows.size(); i++) {
                List<I> row = rows.get(i);
                row.set(
                        j,
                        i == k ? entry : row.get(j).sub(row.get(k).mul(entry)).midPoint());
            }
        }
    }
}
