package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import java.util.ArrayList;
import java.util.List;

/**
 * The expansion on a wide {@link CertifiedCell}, on which a stiff plant's fast modes have died: an interpolating polynomial p, and a bound on
 * its error that holds however p was chosen.
 *
 * <p>The error {@code e = w - p} obeys {@code e' = e M + r} with the defect {@code r = p M - p'}. So
 * {@code |e| <= (|e(0)| + max |r|) G}, where G bounds the exponential across the cell.
 */
final class Interpolation<I extends Enclosure<I>> {
    private final CertifiedFlow<I> flow;
    private final Precision<I> precision;
    private final int nodeLevels;
    private final int degree;
    private final IntervalMatrix<I> newtonToPowers;
    private final IntervalMatrix<I> derivative;
    private final IntervalMatrix<I> matrix;
    private final IntervalMatrix<I> rates;

    Interpolation(CertifiedFlow<I> flow) {
        this.flow = flow;
        Precision<I> p = flow.precision;
        precision = p;
        nodeLevels = nodeLevels(p);
        degree = 1 << nodeLevels;
        newtonToPowers = newtonToPowers(p, degree);
        derivative = IntervalMatrix.of(p, degree + 1, degree + 1, (i, k) -> k == i + 1 ? p.enclose(k) : p.zero());
        matrix = flow.matrix();
        rates = matrix.magnitude();
    }

    /** Evenly spaced nodes amplify rounding, so only more bits pay for more of them. */
    static int nodeLevels(Precision<?> precision) {
        if (precision.bits() <= 64) {
            return 3;
        }
        return precision.bits() <= 128 ? 4 : 5;
    }

    /** Column k holds the coefficients of the binomial {@code C(degree s, k)}. */
    private static <I extends Enclosure<I>> IntervalMatrix<I> newtonToPowers(Precision<I> precision, int degree) {
        var columns = new ArrayList<List<I>>(List.of(List.of(precision.one())));
        for (int k = 0; k < degree; k++) {
            List<I> before = columns.get(k);
            var column = new ArrayList<I>();
            for (int i = 0; i <= k + 1; i++) {
                I raised = i > 0 ? before.get(i - 1).mul(precision.enclose(degree)) : precision.zero();
                I kept = i <= k ? before.get(i).mul(precision.enclose(k)) : precision.zero();
                column.add(raised.sub(kept).div(precision.enclose(k + 1)));
            }
            columns.add(column);
        }
        return IntervalMatrix.of(
                precision,
                degree + 1,
                degree + 1,
                (i, k) -> i <= k ? columns.get(k).get(i) : precision.zero());
    }

    Expansion<I> expand(IntervalMatrix<I> start, int level) {
        return enclose(choose(start, level), start, level);
    }

    private IntervalMatrix<I> choose(IntervalMatrix<I> start, int level) {
        IntervalMatrix<I> step = flow.step(level + nodeLevels);
        var values = new ArrayList<>(List.of(start.midPoint()));
        for (int j = 0; j < degree; j++) {
            values.add(values.get(j).mul(step).midPoint());
        }
        IntervalMatrix<I> table = IntervalMatrix.stack(values);
        var differences = new ArrayList<>(List.of(values.get(0)));
        for (int rows = degree; rows > 0; rows--) {
            table = table.block(1, 0, rows, table.cols())
                    .sub(table.block(0, 0, rows, table.cols()))
                    .midPoint();
            differences.add(table.row(0));
        }
        return newtonToPowers.mul(IntervalMatrix.stack(differences)).midPoint();
    }

    /** Widens any polynomial of this degree with point coefficients to an enclosure. */
    Expansion<I> enclose(IntervalMatrix<I> polynomial, IntervalMatrix<I> start, int level) {
        I length = precision.one().scaleB(-level);
        IntervalMatrix<I> defects = Polynomials.of(precision, degree)
                .toControls
                .transpose()
                .mul(polynomial.mul(matrix).scale(length).sub(derivative.mul(polynomial)))
                .magnitude();
        IntervalMatrix<I> defect = defects.row(0);
        for (int i = 1; i <= degree; i++) {
            defect = defect.max(defects.row(i));
        }
        IntervalMatrix<I> inherited = start.sub(polynomial.row(0)).magnitude();
        IntervalMatrix<I> error = inherited.add(defect).mul(flow.growth(level));
        IntervalMatrix<I> first =
                polynomial.row(0).add(error.scale(precision.one().neg().convexHull(precision.one())));

        IntervalMatrix<I> size = start.magnitude();
        double rounding = flow.norm(size.mul(rates).scale(length).add(size)).log2Magnitude() - precision.bits();
        double noise = Math.max(flow.norm(inherited).log2Magnitude() + 3, rounding + 2 * nodeLevels + degree / 2.0);
        // G overestimates. Where it costs digits and the narrow cells are few, those are the better answer.
        boolean amplified = flow.norm(error).log2Magnitude() > noise + 2 && flow.narrowLevel - level <= 8;
        return new Expansion<>(
                IntervalMatrix.stack(List.of(first, polynomial.block(1, 0, degree, polynomial.cols()))),
                flow.norm(defect).log2Magnitude() <= noise && !amplified);
    }
}
