package io.github.intersample.proofs.check.kernel;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The defect rule, for {@code z' = M z + E w} during a phase. For any piecewise polynomial rows c(t) that start from h,
 * the derivative of {@code c(s) z(t - s)} shows that {@code h z(t)} is {@code c(t) z(0)}, plus the integrals of {@code
 * c(s) E w(t - s)} and of {@code (c M - c')(s) z(t - s)}, plus what each jump of c loses times z.
 *
 * @param state a proved box for z throughout the phase, but for multiples of the points of {@code cone}
 * @param bits the binary places to which coefficients are rounded
 */
public record Motion(View view, Ranges state, Ranges cone, int bits) {
    /**
     * The rows on one cell, as a polynomial in the share of the cell that has passed.
     *
     * @param offsets the coefficients of a polynomial that encloses all but the disturbance's part within this cell
     * @param gains the Bernstein coefficients of {@code c E}, each times its share of the width
     */
    public record Arc(List<PolyMatrix> rows, List<PolyMatrix> offsets, List<PolyMatrix> gains) {
        /** Returns the rows at the cell's end, and the offset there without the cell's own disturbance. */
        public Quantities end() {
            return new Quantities(sum(rows), new Ranges(sum(offsets).constant()));
        }
    }

    /** Follows rows across a cell. The first coefficients may be given; the others are Taylor's, and any would do. */
    public Arc cross(Quantities from, Matrix width, int degree, int exact, List<PolyMatrix> given) {
        var rows = new ArrayList<PolyMatrix>();
        var offsets = new ArrayList<PolyMatrix>();
        PolyMatrix wanted = from.rows();
        for (int k = 0; k <= degree + 1; k++) {
            PolyMatrix taken =
                    k < given.size() ? given.get(k) : k < exact ? wanted : wanted.rounded(bits, view.setup.piece.order);
            taken = k > degree ? PolyMatrix.zero(wanted.rows(), wanted.cols()) : taken;
            // At 0 this is the jump; at k it is the coefficient of the defect's integral.
            PolyMatrix defect = wanted.minus(taken);
            Ranges error = state.image(defect);
            boolean bounded = cone.ends().isZero() || cone.keeps(new Quantities(defect, Ranges.zero(1)));
            Denial.unless(bounded, "a defect has no bound");
            offsets.add(new PolyMatrix((k == 0 ? error.plus(from.offset()) : error).ends()));
            rows.add(taken);
            wanted = taken.scaled(width.times(Matrix.number(k + 1L).inverse())).times(view.generator);
        }
        Matrix share = width.times(Matrix.number(degree + 1L).inverse());
        List<PolyMatrix> gains = view.gain.cols() == 0
                ? List.of()
                : bernstein(rows.subList(0, degree + 1).stream()
                        .map(c -> c.times(view.gain).scaled(share))
                        .toList());
        return new Arc(rows, offsets, gains);
    }

    /**
     * Returns the control rows of one row on a cell: at each instant its quantity is at most a mean of theirs. The bound
     * on the disturbance's integral has the partial sums as its Bernstein coefficients.
     *
     * @param lift the coefficients of a polynomial that is not negative on the cell, which is added
     */
    public Quantities controls(Arc arc, List<PolyMatrix> lift) {
        var offsets = new ArrayList<>(arc.offsets);
        Denial.unless(lift.size() <= offsets.size(), "a square is of too high a degree");
        for (int k = 0; k < lift.size(); k++) {
            offsets.set(k, offsets.get(k).plus(lift.get(k).times(new PolyMatrix(Matrix.filled(1, 2, 1)))));
        }
        List<PolyMatrix> controls = bernstein(offsets);
        Ranges pushed = Ranges.zero(1);
        for (int j = 0; j < arc.gains.size(); j++) {
            pushed = pushed.plus(view.setup.disturbance.image(arc.gains.get(j)));
            controls.set(j + 1, controls.get(j + 1).plus(new PolyMatrix(pushed.ends())));
        }
        return new Quantities(
                PolyMatrix.stacked(bernstein(arc.rows)),
                new Ranges(PolyMatrix.stacked(controls).constant()));
    }

    /** Returns the rows at a cell's end, with the cell's disturbance in the offset. */
    public Quantities after(Arc arc) {
        Quantities end = arc.end();
        return new Quantities(
                end.rows(),
                arc.gains.stream().map(view.setup.disturbance::image).reduce(end.offset(), Ranges::plus));
    }

    /** Returns the Bernstein coefficients on [0, 1] of a polynomial, by Pascal's rule. */
    public static List<PolyMatrix> bernstein(List<PolyMatrix> coefficients) {
        int degree = coefficients.size() - 1;
        var factorials = new ArrayList<>(List.of(BigInteger.ONE));
        for (int k = 1; k <= degree; k++) {
            factorials.add(factorials.get(k - 1).multiply(BigInteger.valueOf(k)));
        }
        var result = new ArrayList<PolyMatrix>();
        for (int k = 0; k <= degree; k++) {
            BigInteger share = factorials.get(k).multiply(factorials.get(degree - k));
            result.add(coefficients.get(k).scaled(Matrix.number(share, factorials.get(degree))));
        }
        for (int pass = 1; pass <= degree; pass++) {
            for (int k = degree; k >= pass; k--) {
                result.set(k, result.get(k).plus(result.get(k - 1)));
            }
        }
        return result;
    }

    public static PolyMatrix sum(List<PolyMatrix> terms) {
        return terms.stream().reduce(PolyMatrix::plus).orElseThrow();
    }
}
