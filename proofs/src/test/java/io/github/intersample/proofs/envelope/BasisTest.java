package io.github.intersample.proofs.envelope;

import static io.github.intersample.proofs.Given.matrix;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.BigInterval;
import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BasisTest {
    private static IntervalMatrix<Interval> binary64(String rows) {
        return IntervalMatrix.of(Precision.binary64(), matrix(rows));
    }

    private static <I extends Enclosure<I>> void assertInverts(
            Precision<I> precision, String vectors, String guess, String inverse) {
        IntervalMatrix<I> found = Basis.of(
                        IntervalMatrix.of(precision, matrix(vectors)), IntervalMatrix.of(precision, matrix(guess)))
                .orElseThrow()
                .inverse();
        RationalMatrix exact = matrix(inverse);
        for (int i = 0; i < exact.rows(); i++) {
            for (int j = 0; j < exact.cols(); j++) {
                Rational low = found.get(i, j).exactInf();
                Rational high = found.get(i, j).exactSup();
                assertTrue(low.compareTo(exact.get(i, j)) <= 0, found.toString());
                assertTrue(high.compareTo(exact.get(i, j)) >= 0, found.toString());
                assertTrue(high.sub(low).compareTo(Rational.ONE.scaleB(10 - precision.bits())) <= 0, found.toString());
            }
        }
    }

    @Test
    void aRoughGuessGivesTheInverseToFullPrecision() {
        for (Precision<?> precision : List.of(Precision.binary64(), Precision.digits(6), Precision.digits(70))) {
            assertInverts(precision, "2 1; 1 2", "0.667 -0.333; -0.333 0.666", "2/3 -1/3; -1/3 2/3");
            // The guess lacks the corner, to which only a path of two entries leads.
            assertInverts(
                    precision,
                    "1 0.01 0; 0 1 0.01; 0 0 1",
                    "1 -0.01 0; 0 1 -0.01; 0 0 1",
                    "1 -0.01 0.0001; 0 1 -0.01; 0 0 1");
        }
    }

    @Test
    void theFirstEnclosureHoldsAnInverseThatIsLargerThanItsGuess() {
        IntervalMatrix<Interval> vectors = binary64("1 0.5; 0 1");
        IntervalMatrix<Interval> guess = binary64("0.5 -0.25; 0 0.5");
        IntervalMatrix<Interval> first = Basis.firstEnclosure(vectors, guess, Interval.of(0, 0.5));
        assertTrue(binary64("1 -0.5; 0 1").subset(first));
        assertTrue(first.isZero(1, 0));
    }

    @Test
    void anEntryBeyondTheReachOfTheRoundsIsEnclosed() {
        Precision<Interval> p = Precision.binary64();
        Interval link = Interval.point(-0x1p-9);
        IntervalMatrix<Interval> chain =
                IntervalMatrix.of(p, 12, 12, (i, j) -> i == j ? Interval.ONE : i + 1 == j ? link : Interval.ZERO);
        Basis<Interval> basis = Basis.of(chain, IntervalMatrix.identity(p, 12)).orElseThrow();
        assertTrue(Interval.point(0x1p-99).subset(basis.inverse().get(0, 11)));
    }

    @Test
    void aGuessThatProvesNothingIsRefused() {
        assertEquals(Optional.empty(), Basis.of(binary64("1 1; 1 1"), binary64("0.25 0.25; 0.25 0.25")));
        assertEquals(Optional.empty(), Basis.of(binary64("1 0; 0 1"), binary64("-1 0; 0 1")));
    }

    @Test
    void theModesComeApartAndAnInputStaysConstant() {
        // The modes are -1000 and -1 +- 2i.
        IntervalMatrix<Interval> m = binary64("0 1 0 0; 0 0 1 0; -5000 -2005 -1002 1; 0 0 0 0");
        IntervalMatrix<Interval> modal = Basis.modal(m).orElseThrow().similar(m);
        int fast = modal.get(0, 0).mag() > 500 ? 0 : 2;
        int slow = fast == 0 ? 1 : 0;
        assertEquals(-1000, modal.get(fast, fast).mid(), 1e-6);
        assertEquals(0, modal.get(fast, slow).mag(), 1e-6);
        assertEquals(0, modal.get(slow, fast).mag(), 1e-6);
        assertEquals(2, modal.get(slow, slow + 1).mag(), 1e-6);
        assertEquals(2, modal.get(slow + 1, slow).mag(), 1e-6);
        assertTrue(modal.isZero(3, 0) && modal.isZero(3, 3));
    }

    @Test
    void theChosenVectorsComeWithTheirExactInverse() {
        Precision<BigInterval> fine = Precision.digits(60);
        Basis<BigInterval> basis = Basis.modal(IntervalMatrix.of(fine, matrix("9998 -19998; 9999 -19999")))
                .orElseThrow();
        assertTrue(IntervalMatrix.identity(fine, 2).subset(basis.vectors().mul(basis.inverse())));
    }

    @Test
    void aBlockWithoutEigenvectorsKeepsItsCoordinates() {
        for (String rows : List.of("0 1e-400; 1e-400 0", "0 1e-320; 1 0", "1 1; -1 3")) {
            Basis<Interval> basis = Basis.modal(binary64(rows)).orElseThrow();
            assertTrue(binary64("1 0; 0 1").subset(basis.vectors().mul(basis.inverse())), rows);
        }
        IntervalMatrix<Interval> aroundZero = binary64("0 -10; -10 0").convexHull(binary64("0 10; 10 0"));
        assertEquals(binary64("1 0; 0 1"), Basis.modal(aroundZero).orElseThrow().vectors());
    }

    @Test
    void aTriangularMatrixNeedsNoBasis() {
        assertEquals(Optional.empty(), Basis.modal(binary64("-1 5 7; 0 -1000 3; 0 0 0")));
    }
}
