package io.github.intersample.proofs.check.format1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ArithmeticTest {
    private final V1Work work = new V1Work(V1Work.MAX_UNITS);

    @Property(tries = 30, seed = "1")
    void aPackedProductIsThePlainOne(@ForAll long seed) {
        var random = new Random(seed);
        int n = 16 + random.nextInt(17);
        int bits = 1 + random.nextInt(70);
        // Entries of the greatest size, and of one sign in some rows, fill the slots.
        BigInteger top = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
        V1IntegerMatrix.Entries<BigInteger> entries = (i, j) ->
                i % 3 == 0 || j % 3 == 0 ? top : random.nextBoolean() ? top.negate() : new BigInteger(bits, random);
        var a = new V1IntegerMatrix(n, n, (i, j) -> i == 3 ? top.negate() : entries.at(i, j));
        var b = new V1IntegerMatrix(n, n + 1, entries);
        V1IntegerMatrix product = a.times(b, work);
        IntStream.range(0, n * n)
                .forEach(e -> assertEquals(
                        IntStream.range(0, n)
                                .mapToObj(k -> a.at(e / n, k).multiply(b.at(k, e % n + 1)))
                                .reduce(BigInteger.ZERO, BigInteger::add),
                        product.at(e / n, e % n + 1)));
    }

    @Property(tries = 500, seed = "2")
    void ballsHoldTheirMembers(@ForAll long seed) {
        var random = new Random(seed);
        List<V1Fraction> x = IntStream.range(0, 4)
                .mapToObj(i -> V1Fraction.of(random.nextInt(2001) - 1000, 1 + random.nextInt(64)))
                .toList();
        V1Ball a = V1Ball.between(1, 1, (i, j) -> x.get(0), (i, j) -> x.get(1));
        V1Ball b = V1Ball.between(1, 1, (i, j) -> x.get(2), (i, j) -> x.get(3));
        assertTrue(a.rounded(1 + random.nextInt(4)).contains(a));
        assertTrue(a.times(b, work).contains(V1Ball.row(List.of(x.get(0).times(x.get(2))))));
        assertTrue(a.plus(b).contains(V1Ball.row(List.of(x.get(0).plus(x.get(2))))));
        assertTrue(a.times(x.get(2)).contains(V1Ball.row(List.of(x.get(0).times(x.get(2))))));
    }

    @Property(tries = 500, seed = "3")
    void roundsAsBinary64Does(@ForAll long seed) {
        var random = new Random(seed);
        // 54 bits make every other number a tie.
        String text = random.nextBoolean()
                ? random.nextLong() + "e" + (random.nextInt(630) - 345)
                : "0x" + Long.toHexString(random.nextLong() >>> 10) + "p" + (random.nextInt(1200) - 1130);
        assertEquals(
                V1Fraction.parse(Double.toHexString(Double.parseDouble(text))).reduced(),
                V1Polytope.nearestBinary64(V1Fraction.parse(text)));
    }

    @Property(tries = 500, seed = "4")
    void decidesTheSignOfAPolynomialWithRepeatedRoots(@ForAll long seed) {
        var random = new Random(seed);
        List<V1Fraction> p = List.of(V1Fraction.of(random.nextInt(4) - 1, 1));
        for (int degree = random.nextInt(7); degree > 0; degree--) {
            V1Fraction root = V1Fraction.of(random.nextInt(6) - 1, 3);
            var next = new ArrayList<>(Collections.nCopies(p.size() + 1, V1Fraction.ZERO));
            for (int k = 0; k < p.size(); k++) {
                next.set(k, next.get(k).minus(p.get(k).times(root)).reduced());
                next.set(k + 1, p.get(k));
            }
            p = next;
        }
        // The roots are thirds, so the sixths see every sign.
        boolean expected = true;
        for (int sixth = 0; sixth <= 6; sixth++) {
            V1Fraction value = V1Fraction.ZERO;
            for (int k = p.size() - 1; k >= 0; k--) {
                value = value.times(V1Fraction.of(sixth, 6)).plus(p.get(k));
            }
            expected &= value.signum() >= 0;
        }
        assertEquals(expected, new V1Sturm(work).isNonNegative(p));
    }

    @Property(tries = 300, seed = "5")
    void theHighestValueCoversEveryCornerOfSamplesAndParameters(@ForAll long seed) {
        var random = new Random(seed);
        // Two components of a row, of its rest and of two sensitivities.
        long[] w = random.longs(8, -9, 10).toArray();
        long[] z = random.longs(4, -9, 10).toArray();
        V1Ball row = V1Ball.point(1, 8, (i, j) -> V1Fraction.of(w[j], 1));
        V1Ball box = V1Ball.between(1, 2, (i, j) -> V1Fraction.of(z[j], 1), (i, j) -> V1Fraction.of(z[2 + j], 1));
        V1Fraction highest = V1Goal.highest(row, 1, box, work);
        for (long x : new long[] {z[0], z[2]}) {
            for (long y : new long[] {z[1], z[3]}) {
                long sway = Math.abs(w[4] * x + w[5] * y) + Math.abs(w[6] * x + w[7] * y);
                assertTrue(V1Fraction.of((w[0] + w[2]) * x + (w[1] + w[3]) * y + sway, 1)
                        .atMost(highest));
            }
        }
        assertEquals(row.isZero(), row.symmetric().isZero());
    }
}
