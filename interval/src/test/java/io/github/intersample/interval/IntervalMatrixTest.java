package io.github.intersample.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class IntervalMatrixTest {
    private static final Precision<Interval> P = Precision.binary64();

    private static <I extends Enclosure<I>> IntervalMatrix<I> parse(Precision<I> precision, String... rows) {
        return IntervalMatrix.of(precision, RationalMatrix.parse(rows));
    }

    private static void assertRefused(String message, Executable call) {
        assertEquals(message, assertThrows(IllegalArgumentException.class, call).getMessage());
    }

    @Test
    void rearrangesAtBothPrecisions() {
        checkRearranging(P);
        checkRearranging(Precision.digits(5));
    }

    private static <I extends Enclosure<I>> void checkRearranging(Precision<I> p) {
        var m = parse(p, "0.1 0 3", "4 5 0");
        assertEquals(parse(p, "0.1 4", "0 5", "3 0"), m.transpose());
        assertEquals(parse(p, "0.1 0", "3 4", "5 0"), m.reshape(3, 2));
        assertEquals(parse(p, "5 0"), m.block(1, 1, 1, 2));
        assertEquals(parse(p, "4 5 0", "0.1 0 3", "4 5 0"), IntervalMatrix.stack(List.of(m.row(1), m)));
        assertEquals(parse(p, "1 0", "0 1"), IntervalMatrix.identity(p, 2));
        assertEquals(m.hashCode(), m.transpose().transpose().hashCode());
        assertNotEquals(m, m.reshape(3, 2));
        assertThrows(IndexOutOfBoundsException.class, () -> m.block(1, 1, 1, 3));
        assertThrows(IndexOutOfBoundsException.class, () -> m.get(0, 3));
    }

    @Test
    void theSquareUsesEachEntryOnce() {
        var m = IntervalMatrix.of(P, RationalMatrix.parse("-1 1", "0 -3"), RationalMatrix.parse("1 2", "0 -2"));
        var hull = IntervalMatrix.of(P, RationalMatrix.parse("0 -8", "0 4"), RationalMatrix.parse("1 -1", "0 9"));
        assertEquals(hull, m.square());
        assertEquals(hull, m.squareMonotone());
        assertFalse(m.mul(m).subset(hull));
    }

    @Test
    void doesNotKeepTheCallersArray() {
        double[][] rows = {{1}};
        var m = IntervalMatrix.of(rows);
        rows[0][0] = 2;
        assertEquals(Interval.ONE, m.get(0, 0));
    }

    @Test
    void refusesBadInputByPosition() {
        var row = parse(P, "1 2");
        assertRefused("entry (2, 1) is NaN", () -> IntervalMatrix.of(new double[][] {{1}, {Double.NaN}}));
        assertRefused("row 2 has 2 entries, but row 1 has 1", () -> IntervalMatrix.of(new double[][] {{1}, {2, 3}}));
        assertRefused("entry 2 is Infinity", () -> IntervalVector.of(1, Double.POSITIVE_INFINITY));
        assertRefused("entry (1, 1) is empty", () -> row.scale(Interval.EMPTY));
        assertRefused(
                "entry (1, 2) has its minimum above its maximum",
                () -> IntervalMatrix.of(P, RationalMatrix.parse("0 0"), RationalMatrix.parse("1 -1")));
        assertRefused("cannot multiply a 1 by 2 and a 1 by 2 matrix", () -> row.mul(row));
        assertRefused("cannot add a 1 by 2 and a 2 by 1 matrix", () -> row.add(row.transpose()));
        assertRefused("cannot reshape a 1 by 2 matrix to 3 by 1", () -> row.reshape(3, 1));
    }

    @Test
    void vectors() {
        var x = IntervalVector.of(1, -2);
        var y = IntervalVector.of(P, List.of(Interval.of(3, 4), Interval.ONE));
        assertEquals(Interval.of(1, 2), x.dot(y));
        assertEquals(Interval.of(0, 4), y.normInf());
        assertEquals(Interval.of(4, 5), x.add(y).get(0));
        assertEquals(Interval.point(-3), x.sub(y).get(1));
        assertEquals(IntervalVector.of(2, -4), x.scale(Interval.point(2)));
        assertTrue(x.subset(x.convexHull(y)) && !x.subset(y));
        assertTrue(IntervalVector.of(-3, -5).subset(parse(P, "1 2", "3 4").apply(x)));
        assertEquals("[[1, 1], [-2, -2]]", x.toString());
    }
}
