package io.github.intersample.proofs.check.kernel;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * The set {@code H s <= b}, as written or as the nearest doubles. For multipliers L that are not negative, {@code rows s
 * <= L b + (rows - L H) s} on it, and the residual is bounded on a box around it.
 */
public final class Polytope {
    /** {@code H s - b}. */
    public final Quantities faces;

    private final Json json;
    private final PieceReader reader;
    private final Iterator<Json> multipliers;
    /** A radius of 0 stands for no bound at all. */
    private final Matrix radii;

    /** Confirms that the set has a point, and lies within its radii. */
    public Polytope(Json json, boolean doubles) {
        this.json = json;
        reader = new PieceReader(List.of(), 0, json);
        multipliers = json.get("multipliers").list().iterator();
        Matrix h = reader.matrix(json.get("H"), -1, -1).constant();
        Matrix b = PieceReader.column(json.get("b"), h.rows);
        faces = Quantities.excess(new PolyMatrix(doubles ? h.nearestDoubles() : h), doubles ? b.nearestDoubles() : b);
        Matrix point = PieceReader.column(json.get("points").list(2).get(doubles ? 1 : 0), h.cols);
        Denial.unless(Ranges.between(point, point).keeps(faces), "the point is not in the set");

        // If a point left the box by a largest factor q > 1, then q radius <= radius - residual + q residual, which
        // cannot be with a residual below the radius. So the box may be used to bound the residual in its own proof.
        radii = PieceReader.column(json.get("radii"), h.cols).map(BigInteger::abs);
        var bounded = new Matrix(
                h.cols,
                h.cols,
                BigInteger.ONE,
                (i, j) -> BigInteger.valueOf(i == j ? radii.at(i, 0).signum() : 0));
        for (PolyMatrix side : List.of(new PolyMatrix(bounded), new PolyMatrix(bounded).negated())) {
            Matrix weights = nextMultipliers(h.cols);
            Matrix residual = side.minus(new PolyMatrix(weights).times(faces.rows()))
                    .magnitude()
                    .times(radii);
            boolean shown = implies(faces, radii, weights, Quantities.excess(side, radii))
                    && residual.plus(residual).atMost(radii);
            Denial.unless(shown, "the radii are not shown to hold the set");
        }
    }

    private Matrix nextMultipliers(int rows) {
        json.get("multipliers").require(multipliers.hasNext(), "has too few matrices");
        Matrix weights =
                reader.matrix(multipliers.next(), rows, faces.rows().rows()).constant();
        Denial.unless(weights.map(weight -> weight.min(BigInteger.ZERO)).isZero(), "a multiplier is negative");
        return weights;
    }

    /** Tells whether multipliers show that no row of a function is positive where the faces are not, within the radii. */
    public static boolean implies(Quantities faces, Matrix radii, Matrix weights, Quantities function) {
        Matrix residual =
                function.rows().minus(faces.rows().map(weights::times)).magnitude();
        var free = new Matrix(
                radii.rows,
                1,
                BigInteger.ONE,
                (i, j) -> BigInteger.valueOf(1L - radii.at(i, 0).signum()));
        Matrix highest = residual.times(radii).plus(function.offset().upper());
        return residual.times(free).isZero()
                && highest.atMost(weights.times(faces.offset().upper()));
    }

    /** Tells whether the next multipliers show that no row of a function of s is positive on the set. */
    public boolean keeps(Quantities function) {
        Quantities corners = atCorners(function);
        return implies(faces, radii, nextMultipliers(corners.rows().rows()), corners);
    }

    /**
     * Replaces each variable that has a term of its own by both its ends, wherever its power is 1. That doubles the rows,
     * and a mean of them is the function. The terms that are left, each less its middle, become those of a remainder.
     */
    public static Quantities atCorners(Quantities function) {
        PolyMatrix rows = function.rows();
        PolyMatrix offset = function.offset().asMatrix();
        var names = new TreeSet<String>();
        rows.terms().keySet().stream()
                .filter(m -> m.names().size() == 1 && !m.hasRemainder())
                .forEach(m -> names.add(m.text()));
        for (String name : names) {
            rows = PolyMatrix.stacked(List.of(rows.substituted(name, -1), rows.substituted(name, 1)));
            offset = PolyMatrix.stacked(List.of(offset, offset));
        }
        Matrix middle = rows.constant();
        Matrix spread = Matrix.filled(middle.rows, middle.cols, 0);
        for (Map.Entry<Monomial, Matrix> term : rows.terms().entrySet()) {
            boolean square = term.getKey().isSquare();
            Matrix radius = square ? term.getValue().scaled(Matrix.number(2).inverse()) : term.getValue();
            middle = square ? middle.plus(radius) : middle;
            spread = spread.plus(radius.map(BigInteger::abs));
        }
        return new Quantities(
                new PolyMatrix(middle, Map.of(Monomial.of(List.of("?")), spread)), new Ranges(offset.constant()));
    }

    void requireAllUsed() {
        json.get("multipliers").require(!multipliers.hasNext(), "has too many matrices");
    }
}
