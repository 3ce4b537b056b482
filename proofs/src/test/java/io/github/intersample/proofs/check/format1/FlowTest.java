package io.github.intersample.proofs.check.format1;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.proofs.check.format1.V1Dynamics.Settings;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Compares enclosures, down to a single bit and order 0, with a plain series of 300 bits. */
class FlowTest {
    private static final int EXACT_BITS = 300;
    private static final V1Fraction REFERENCE_ERROR = V1Fraction.powerOfTwo(-200);

    /** A ball of matrices, one of its members, a start row and a box to multiply with. */
    private static final class Trial {
        final V1Work work = new V1Work(V1Work.MAX_UNITS);
        final int n;
        final long[][] member;
        final long[] start;
        final long[] corner;
        final V1Ball box;
        final V1Flow flow;

        Trial(Random random) {
            n = 1 + random.nextInt(3);
            boolean uncertain = random.nextBoolean();
            long[][] low = new long[n][];
            long[][] high = new long[n][n];
            member = new long[n][n];
            for (int i = 0; i < n; i++) {
                low[i] = random.longs(n, -30, 31)
                        .map(x -> random.nextInt(3) == 0 ? 0 : x)
                        .toArray();
                for (int j = 0; j < n; j++) {
                    high[i][j] = low[i][j] + (uncertain && random.nextInt(3) == 0 ? random.nextInt(8) : 0);
                    member[i][j] = random.nextBoolean() ? low[i][j] : high[i][j];
                }
            }
            V1Ball m = V1Ball.between(
                    n, n, (i, j) -> V1Fraction.of(low[i][j], 10), (i, j) -> V1Fraction.of(high[i][j], 10));
            flow = new V1Dynamics(m, work)
                    .flow(new Settings(
                            false,
                            1 + random.nextInt(random.nextBoolean() ? 8 : 40),
                            random.nextBoolean(),
                            random.nextBoolean()));
            start = random.longs(n, -9, 10).toArray();
            corner = random.longs(n, -3, 4).toArray();
            long[] other = Arrays.stream(corner)
                    .map(x -> random.nextBoolean() ? x : random.nextInt(7) - 3)
                    .toArray();
            box = V1Ball.between(1, n, (i, j) -> V1Fraction.of(corner[j], 1), (i, j) -> V1Fraction.of(other[j], 1));
        }

        V1Ball start() {
            return flow.start(V1Ball.point(1, n, (i, j) -> V1Fraction.of(start[j], 7)));
        }

        V1Fraction truth(V1Fraction s) {
            BigInteger[] term = Arrays.stream(start)
                    .mapToObj(x -> BigInteger.valueOf(x).shiftLeft(EXACT_BITS))
                    .toArray(BigInteger[]::new);
            BigInteger sum = BigInteger.ZERO;
            for (int k = 1; k < 130; k++) {
                var next = new BigInteger[n];
                Arrays.fill(next, BigInteger.ZERO);
                for (int j = 0; j < n; j++) {
                    sum = sum.add(term[j].multiply(BigInteger.valueOf(corner[j])));
                    for (int i = 0; i < n; i++) {
                        next[j] = next[j].add(term[i].multiply(BigInteger.valueOf(member[i][j])));
                    }
                    next[j] = next[j].multiply(s.num()).divide(s.den().multiply(BigInteger.valueOf(10L * k)));
                }
                term = next;
            }
            return new V1Fraction(sum, BigInteger.valueOf(7).shiftLeft(EXACT_BITS));
        }

        void assertCovered(List<V1Ball> rows, V1Fraction s) {
            V1Fraction truth = truth(s);
            for (int sign : new int[] {-1, 1}) {
                V1Fraction value = truth.times(V1Fraction.of(sign, 1)).minus(REFERENCE_ERROR);
                assertTrue(rows.stream().anyMatch(row -> value.atMost(V1Goal.highest(row, sign, box, work))));
            }
        }
    }

    @Property(tries = 1000, seed = "1")
    void enclosesTheFlowAtAnyTime(@ForAll long seed) {
        var random = new Random(seed);
        var trial = new Trial(random);
        V1Fraction s = V1Fraction.of(random.nextInt(25), 24);
        trial.assertCovered(List.of(trial.flow.advance(trial.start(), s)), s);
    }

    @Property(tries = 1000, seed = "2")
    void controlRowsBoundTheFlowOnTheirCell(@ForAll long seed) {
        var random = new Random(seed);
        var trial = new Trial(random);
        int depth = random.nextInt(4);
        int index = random.nextInt(1 << depth);
        V1Ball v = trial.flow.advance(trial.start(), V1Fraction.of(index, 1 << depth));
        List<V1Ball> controls = trial.flow.controls(v, BigInteger.valueOf(index).setBit(depth), random.nextInt(6));
        IntStream.rangeClosed(0, 3)
                .forEach(k -> trial.assertCovered(controls, V1Fraction.of(3L * index + k, 3 << depth)));
    }

    @Example
    void theSeriesHasATailWhereItsTermsHaveNotArrived() {
        // At one bit the series stops at once, but the flow does reach the third component.
        V1Ball chain = V1Ball.point(3, 3, (i, j) -> j == i + 1 ? V1Fraction.ONE : V1Fraction.ZERO);
        V1Flow flow = new V1Dynamics(chain, new V1Work(V1Work.MAX_UNITS)).flow(new Settings(false, 1, false, false));
        V1Ball v = flow.advance(V1Ball.row(List.of(V1Fraction.ONE, V1Fraction.ZERO, V1Fraction.ZERO)), 6);
        assertTrue(V1Fraction.powerOfTwo(-13).atMost(v.end(0, 2, 1)));
    }

    @Example
    void aSensitivityMayFavourTheOtherEndOfTheBox() {
        // The row is 1 + 3 p. Its middle favours z = 0, and p = -1 gives 2 at z = -1.
        V1Ball row = V1Ball.row(List.of(V1Fraction.ONE, V1Fraction.ZERO, V1Fraction.of(3, 1)));
        V1Ball box = V1Ball.between(1, 1, (i, j) -> V1Fraction.of(-1, 1), (i, j) -> V1Fraction.ZERO);
        assertTrue(V1Fraction.of(2, 1).atMost(V1Goal.highest(row, 1, box, new V1Work(V1Work.MAX_UNITS))));
    }

    @Example
    void stopsWhenTheWorkIsSpent() {
        V1Ball m = V1Ball.point(2, 2, (i, j) -> V1Fraction.of(i - j, 1));
        V1Flow flow = new V1Dynamics(m, new V1Work(1_000_000)).flow(new Settings(false, 4000, true, false));
        assertThrows(Refusal.class, () -> flow.advance(V1Ball.row(List.of(V1Fraction.ONE, V1Fraction.ONE)), 0));
    }

    private static V1Flow growing(V1Fraction rate) {
        return new V1Dynamics(V1Ball.row(List.of(rate)), new V1Work(V1Work.MAX_UNITS))
                .flow(new Settings(false, 30, true, false));
    }

    @Example
    void theTailIsTakenOnlyOverAShortStep() {
        // Just under 7 units grow to more than 18, and a series would stop at once.
        V1Fraction unit = V1Fraction.powerOfTwo(-30);
        V1Ball v = growing(V1Fraction.of(99, 100))
                .advance(V1Ball.row(List.of(unit.times(V1Fraction.of(69, 10)))), V1Fraction.of(999, 1000));
        assertTrue(unit.times(V1Fraction.of(18, 1)).atMost(v.end(0, 0, 1)));
    }

    @Example
    void aSweepEndsWithItsCell() {
        V1Fraction top = growing(V1Fraction.of(8, 1))
                .sweep(V1Ball.row(List.of(V1Fraction.ONE)), 0)
                .end(0, 0, 1);
        assertTrue(V1Fraction.of(2980, 1).atMost(top) && top.atMost(V1Fraction.of(2982, 1)));
    }

    @Example
    void aSplitHalvesOneEntryAlone() {
        V1Ball whole = V1Ball.between(2, 2, (i, j) -> V1Fraction.ZERO, (i, j) -> V1Fraction.of(2, 1));
        for (int which : new int[] {0, 1}) {
            V1Ball half = V1Ball.between(
                    2,
                    2,
                    (i, j) -> V1Fraction.of(i < j ? which : 0, 1),
                    (i, j) -> V1Fraction.of(i < j ? which + 1 : 2, 1));
            V1Ball found = new V1Dynamics(whole, new V1Work(V1Work.MAX_UNITS)).half(0, 1, which).m;
            assertTrue(found.contains(half) && half.contains(found));
        }
    }
}
