package io.github.intersample.proofs.check;

import static io.github.intersample.proofs.check.Format2Test.edited;
import static io.github.intersample.proofs.check.Format2Test.fixture;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.proofs.check.kernel.Json;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.Meter;
import io.github.intersample.proofs.check.kernel.PieceReader;
import io.github.intersample.proofs.check.kernel.PolyMatrix;
import io.github.intersample.proofs.check.kernel.Quantities;
import io.github.intersample.proofs.check.kernel.Ranges;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A short certificate of format 2 must pay for all the work that it asks for. */
class MeterTest {
    private static final int WORDS = 1000;
    private static final Matrix LONG = Matrix.number(BigInteger.ONE.shiftLeft(64 * WORDS), BigInteger.ONE);

    private static long price(Runnable work) {
        Meter.reset(0);
        long before = Meter.left();
        work.run();
        return before - Meter.left();
    }

    @Test
    void chargesProductsOfLongNumerators() {
        var box = Ranges.around(LONG);
        var tiny = new Quantities(PolyMatrix.identity(1), Ranges.around(LONG.inverse()));
        for (Runnable work : List.<Runnable>of(
                () -> LONG.scaled(LONG), () -> box.image(new PolyMatrix(LONG)), () -> box.keeps(tiny))) {
            assertTrue(price(work) >= WORDS * WORDS / 2);
        }
    }

    /** A stiff plant next to its bound adds up many long fractions. */
    @Test
    void chargesASumLessThanProducts() {
        Matrix many = Matrix.filled(20, 20, 1).scaled(LONG).scaled(LONG.inverse());
        assertTrue(price(() -> many.plus(many)) < 10 * WORDS * WORDS);
    }

    @Test
    void chargesTheSearchForACommonDenominator() {
        Matrix thirds = Matrix.number(BigInteger.ONE, BigInteger.valueOf(3).pow(40 * WORDS));
        Matrix fifths = Matrix.number(BigInteger.ONE, BigInteger.valueOf(5).pow(28 * WORDS));
        assertTrue(price(() -> thirds.plus(fifths)) > 40 * WORDS * WORDS);
    }

    @Test
    void chargesNamesThatCollideInATable() {
        // "Aa" and "BB" have the same hash code.
        assertTrue(price(() -> cube("Aa", "BB")) > 3 * price(() -> cube("Aa", "Zz")) / 2);
    }

    private static void cube(String zero, String one) {
        String sum = IntStream.range(16, 32)
                .mapToObj(
                        k -> "$" + Integer.toBinaryString(k).replace("0", zero).replace("1", one))
                .collect(Collectors.joining("+"));
        Json matrix = Json.parse("matrix", "[[\"(" + sum + ")^3\"]]");
        PolyMatrix cube = new PieceReader(List.of(), 0, Json.parse("none", "null")).matrix(matrix, 1, 1);
        assertEquals(18 * 17 * 16 / 6, cube.terms().size());
    }

    @Test
    void refusesAPolynomialThatWouldFillTheMemory() {
        String sum = IntStream.range(0, 400).mapToObj(k -> "$v" + k).collect(Collectors.joining("+"));
        assertEquals(
                new CheckResult.Rejected("a polynomial is past the limit of 65536 terms"),
                Checker.check(edited(fixture("core"), "[[0.9], [-0.2], [5]]", "[['(" + sum + ")^2'], [0], [0]]")));
    }

    @Test
    void refusesALongProductOfVariables() {
        assertEquals(
                new CheckResult.Rejected("a product of variables is past the limit of 2000 characters"),
                Checker.check(edited(fixture("core"), "[[0.9], [-0.2], [5]]", "[['$a^1001'], [0], [0]]")));
    }
}
