package io.github.intersample.proofs.kernel;

import static io.github.intersample.proofs.Given.matrix;
import static io.github.intersample.proofs.Given.plant;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Engine;
import io.github.intersample.proofs.envelope.Affine;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.Region;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TilingTest {
    @Test
    void theSpansCoverTheHoldAndEncloseTheRow() {
        // The first weight is cos(20 t).
        Quantity quantity = Engine.constraint(plant("0 20; -20 0", ""), matrix("1 0"), Rational.ONE)
                .quantity();
        var tiling = new Tiling<>(Precision.binary64(), quantity, 1, Region.NONE, 1 << 20);
        for (List<Rows.Span> spans : List.of(tiling.fine(), tiling.coarse())) {
            assertEquals(Rational.ZERO, spans.get(0).from());
            for (int c = 0; c < spans.size(); c++) {
                Rational from = spans.get(c).from();
                Rational to = c + 1 < spans.size() ? spans.get(c + 1).from() : Rational.ONE;
                for (int eighths = 0; eighths <= 8; eighths++) {
                    Rational s = Rational.of(eighths).scaleB(-3);
                    Interval angle = Interval.of(from.add(to.sub(from).mul(s)).mul(Rational.of(20)));
                    Interval value = at(spans.get(c).controls().transpose(), Interval.of(s));
                    assertTrue(!value.disjoint(angle.cos()) && value.wid() < 0.05, value + " at " + angle);
                }
            }
        }
    }

    @Property(tries = 200, seed = "35")
    void aPinchedCubicEnclosesThePolynomialAndKeepsItsEnds(@ForAll long seed) {
        var random = new Random(seed);
        int count = 5 + random.nextInt(random.nextBoolean() ? 2 : 20);
        int offset = random.nextInt(200) - 100;
        double[] values =
                random.ints(count, offset - 9, offset + 9).asDoubleStream().toArray();
        values[0] *= random.nextInt(3) * 10;
        values[count - 1] *= random.nextInt(3) * 10;
        IntervalMatrix<Interval> controls = IntervalMatrix.of(new double[][] {values});
        IntervalMatrix<Interval> cubic = Tiling.pinched(controls);
        for (int k = 0; k <= 64; k++) {
            Interval s = Interval.point(k / 64.0);
            assertFalse(at(cubic.transpose(), s).disjoint(at(controls.transpose(), s)), "at " + s);
        }
        assertEquals(Math.abs(values[0]), cubic.get(0, 0).mag());
        assertEquals(Math.abs(values[count - 1]), cubic.get(0, 3).mag());
    }

    @Property(tries = 100, seed = "36")
    void aTruncationEnclosesThePieceAndChangesOnlyItsLastTerm(@ForAll long seed) {
        var random = new Random(seed);
        double[] terms = random.ints(8, -99, 100).asDoubleStream().toArray();
        Piece<Interval> piece = piece(terms);
        int degree = 1 + random.nextInt(6);
        Piece<Interval> cut = Truncation.to(degree, piece);
        for (int k = 0; k <= 8; k++) {
            Rational s = Rational.of(k).scaleB(-3);
            assertFalse(cut.at(s).hull().get(0, 0).disjoint(piece.at(s).hull().get(0, 0)), "at " + s);
        }
        for (int k = 0; k < degree; k++) {
            assertEquals(Interval.point(terms[k]), cut.coefficients().hull().get(0, k));
        }
    }

    @Test
    void aTruncationKeepsWhatMattersToTheSmallestWeight() {
        double[] large = {1, 1, 1, 1, 1, 1, 1e-17, 1e-18, 1e-50};
        assertEquals(5, Truncation.of(piece(large)).degree());
        assertEquals(
                7,
                Truncation.of(piece(large, new double[] {0, 0, 0, 0, 0, 0, 0, 1e-30, 1e-50}))
                        .degree());
    }

    private static Piece<Interval> piece(double[]... terms) {
        return new Piece<>(Rational.ZERO, Rational.ONE, Affine.constant(IntervalMatrix.of(terms), 1));
    }

    /** Evaluates the first column by de Casteljau's algorithm. */
    private static Interval at(IntervalMatrix<?> controls, Interval s) {
        var values = new Interval[controls.rows()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Interval.of(controls.get(i, 0).inf(), controls.get(i, 0).sup());
        }
        for (int last = values.length - 1; last > 0; last--) {
            for (int i = 0; i < last; i++) {
                values[i] = values[i].mul(Interval.ONE.sub(s)).add(values[i + 1].mul(s));
            }
        }
        return values[0];
    }
}
