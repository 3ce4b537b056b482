package io.github.intersample.proofs.check.core;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.proofs.check.core.Dynamics.Settings;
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
    private static final Fraction REFERENCE_ERROR = Fraction.powerOfTwo(-200);

    /** A ball of matrices, one of its members, a start row and a box to multiply with. */
    private static final class Trial {
        final Work work = new Work(Work.MAX_UNITS);
        final int n;
        final long[][] member;
        final long[] start;
        final long[] corner;
        final Ball box;
        final Flow flow;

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
            Ball m = Ball.between(n, n, (i, j) -> Fraction.of(low[i][j], 10), (i, j) -> Fraction.of(high[i][j], 10));
            flow = new Dynamics(m, work)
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
            box = Ball.between(1, n, (i, j) -> Fraction.of(corner[j], 1), (i, j) -> Fraction.of(other[j], 1));
        }

        Ball start() {
            return flow.start(Ball.point(1, n, (i, j) -> Fraction.of(start[j], 7)));
        }

        Fraction truth(Fraction s) {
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
            return new Fraction(sum, BigInteger.valueOf(7).shiftLeft(EXACT_BITS));
        }

        void assertCovered(List<Ball> rows, Fraction s) {
            Fraction truth = truth(s);
            for (int sign : new int[] {-1, 1}) {
                Fraction value = truth.times(Fraction.of(sign, 1)).minus(REFERENCE_ERROR);
                assertTrue(rows.stream().anyMatch(row -> value.atMost(Goal.highest(row, sign, box, work))));
            }
        }
    }

    @Property(tries = 1000, seed = "1")
    void enclosesTheFlowAtAnyTime(@ForAll long seed) {
        var random = new Random(seed);
        var trial = new Trial(random);
        Fraction s = Fraction.of(random.nextInt(25), 24);
        trial.assertCovered(List.of(trial.flow.advance(trial.start(), s)), s);
    }

    @Property(tries = 1000, seed = "2")
    void controlRowsBoundTheFlowOnTheirCell(@ForAll long seed) {
        var random = new Random(seed);
        var trial = new Trial(random);
        int depth = random.nextInt(4);
        int index = random.nextInt(1 << depth);
        Ball v = trial.flow.advance(trial.start(), Fraction.of(index, 1 << depth));
        List<Ball> controls = trial.flow.controls(v, BigInteger.valueOf(index).setBit(depth), random.nextInt(6));
        IntStream.rangeClosed(0, 3)
                .forEach(k -> trial.assertCovered(controls, Fraction.of(3L * index + k, 3 << depth)));
    }

    @Example
    void theSeriesHasATailWhereItsTermsHaveNotArrived() {
        // At one bit the series stops at once, but the flow does reach the third component.
        Ball chain = Ball.point(3, 3, (i, j) -> j == i + 1 ? Fraction.ONE : Fraction.ZERO);
        Flow flow = new Dynamics(chain, new Work(Work.MAX_UNITS)).flow(new Settings(false, 1, false, false));
        Ball v = flow.advance(Ball.row(List.of(Fraction.ONE, Fraction.ZERO, Fraction.ZERO)), 6);
        assertTrue(Fraction.powerOfTwo(-13).atMost(v.end(0, 2, 1)));
    }

    @Example
    void aSensitivityMayFavourTheOtherEndOfTheBox() {
        // The row is 1 + 3 p. Its middle favours z = 0, and p = -1 gives 2 at z = -1.
        Ball row = Ball.row(List.of(Fraction.ONE, Fraction.ZERO, Fraction.of(3, 1)));
        Ball box = Ball.between(1, 1, (i, j) -> Fraction.of(-1, 1), (i, j) -> Fraction.ZERO);
        assertTrue(Fraction.of(2, 1).atMost(Goal.highest(row, 1, box, new Work(Work.MAX_UNITS))));
    }

    @Example
    void stopsWhenTheWorkIsSpent() {
        Ball m = Ball.point(2, 2, (i, j) -> Fraction.of(i - j, 1));
        Flow flow = new Dynamics(m, new Work(1_000_000)).flow(new Settings(false, 4000, true, false));
        assertThrows(Refusal.class, () -> flow.advance(Ball.row(List.of(Fraction.ONE, Fraction.ONE)), 0));
    }

    private static Flow growing(Fraction rate) {
        return new Dynamics(Ball.row(List.of(rate)), new Work(Work.MAX_UNITS))
                .flow(new Settings(false, 30, true, false));
    }

    @Example
    void theTailIsTakenOnlyOverAShortStep() {
        // Just under 7 units grow to more than 18, and a series would stop at once.
        Fraction unit = Fraction.powerOfTwo(-30);
        Ball v = growing(Fraction.of(99, 100))
                .advance(Ball.row(List.of(unit.times(Fraction.of(69, 10)))), Fraction.of(999, 1000));
        assertTrue(unit.times(Fraction.of(18, 1)).atMost(v.end(0, 0, 1)));
    }

    @Example
    void aSweepEndsWithItsCell() {
        Fraction top = growing(Fraction.of(8, 1))
                .sweep(Ball.row(List.of(Fraction.ONE)), 0)
                .end(0, 0, 1);
        assertTrue(Fraction.of(2980, 1).atMost(top) && top.atMost(Fraction.of(2982, 1)));
    }

    @Example
    void aSplitHalvesOneEntryAlone() {
        Ball whole = Ball.between(2, 2, (i, j) -> Fraction.ZERO, (i, j) -> Fraction.of(2, 1));
        for (int which : new int[] {0, 1}) {
            Ball half = Ball.between(
                    2, 2, (i, j) -> Fraction.of(i < j ? which : 0, 1), (i, j) -> Fraction.of(i < j ? which + 1 : 2, 1));
            Ball found = new Dynamics(whole, new Work(Work.MAX_UNITS)).half(0, 1, which).m;
            assertTrue(found.contains(half) && half.contains(found));
        }
    }
}
