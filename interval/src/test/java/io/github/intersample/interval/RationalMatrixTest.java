package io.github.intersample.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class RationalMatrixTest {
    private static RationalMatrix.Entry entry(int row, int col, String value) {
        return new RationalMatrix.Entry(row, col, Rational.parse(value));
    }

    @Test
    void everyFactoryGivesTheSameValue() {
        RationalMatrix parsed = RationalMatrix.parse("0 0 0", " 0.5, 0  -2 ");
        RationalMatrix sparse =
                RationalMatrix.sparse(2, 3, List.of(entry(1, 2, "-2"), entry(0, 0, "0"), entry(1, 0, "1/2")));
        assertEquals(parsed, sparse);
        assertEquals(parsed.hashCode(), sparse.hashCode());
        assertEquals(parsed, RationalMatrix.of(new double[][] {{0, -0.0, 0}, {0.5, 0, -2}}));
        assertEquals(List.of(entry(1, 0, "0.5"), entry(1, 2, "-2")), sparse.nonZeros());
        assertEquals(List.of(), sparse.nonZeros(0));
        assertEquals(List.of(Rational.ZERO, Rational.of(-2)), List.of(sparse.get(1, 1), sparse.get(1, 2)));
        assertEquals("[[0, 0, 0], [0.5, 0, -2]]", sparse.toString());
    }

    @Test
    void theShapeIsPartOfTheValue() {
        assertNotEquals(RationalMatrix.zero(2, 3), RationalMatrix.zero(2, 2));
        assertNotEquals(RationalMatrix.zero(3, 0), RationalMatrix.zero(2, 0));
        assertThrows(
                IndexOutOfBoundsException.class, () -> RationalMatrix.zero(2, 2).get(0, 2));
        assertThrows(
                IndexOutOfBoundsException.class, () -> RationalMatrix.zero(2, 2).get(2, 0));
        assertThrows(
                UnsupportedOperationException.class,
                () -> RationalMatrix.parse("1").nonZeros(0).clear());
    }

    @Test
    void errorsNameThePlaceFromOne() {
        assertRefused("entry (1, 2) is NaN", () -> RationalMatrix.of(new double[][] {{0, Double.NaN}}));
        assertRefused("row 2 has 1 entries, but row 1 has 2", () -> RationalMatrix.parse("1 2", "3"));
        assertRefused(
                "entry (1, 3) lies outside the 2 by 2 matrix",
                () -> RationalMatrix.sparse(2, 2, List.of(entry(0, 2, "1"))));
        assertRefused(
                "entry (1, 1) is given twice",
                () -> RationalMatrix.sparse(1, 1, List.of(entry(0, 0, "0"), entry(0, 0, "1"))));
        assertRefused("a matrix cannot be -1 by 2", () -> RationalMatrix.zero(-1, 2));
    }

    private static void assertRefused(String message, Runnable action) {
        assertEquals(
                message,
                assertThrows(IllegalArgumentException.class, action::run).getMessage());
    }
}
