package io.github.intersample.proofs.check.format1;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Encloses {@code v exp(M s)} for rows v and s in [0, 1], for every M in a ball. A cell is named by the integer
 * {@code 2^depth + index}, and spans {@code [index, index + 1] / 2^depth}; its halves are 2 cell and 2 cell + 1.
 */
public final class V1Flow {
    private static final int LAST_TERM_BITS = 3;

    /** The least depth at which the largest column sum of |M|, times the width of a cell, is below 1/2. */
    public final int base;

    private final V1Ball exact;
    private final V1Ball rounded;
    private final V1Ball symmetric;
    private final int bits;
    private final boolean matrices;
    private final V1Work work;
    private final BitSet[] reach;
    /** Entry i holds exp(M s) for s = 2^(i - base). */
    private final List<V1Ball> steps = new ArrayList<>();
    /** Entry i holds exp(M s) for all s up to 2^(i - base). */
    private final List<V1Ball> sweeps = new ArrayList<>();

    V1Flow(V1Ball m, int bits, boolean matrices, V1Work work) {
        int size = m.mid.rows;
        work.charge(16L * size * size, m.bits(), bits);
        this.exact = m;
        this.rounded = work.keep(m.rounded(bits));
        this.symmetric = rounded.symmetric();
        this.bits = bits;
        this.matrices = matrices;
        this.work = work;
        V1IntegerMatrix sizes = rounded.magnitude();
        base = Math.max(0, new V1IntegerMatrix(1, size, (i, j) -> BigInteger.ONE).times(sizes, work).bits - bits + 1);
        reach = new BitSet[size];
        for (int i = 0; i < size; i++) {
            reach[i] = new BitSet();
            for (int j = 0; j < size; j++) {
                reach[i].set(j, sizes.at(i, j).signum() != 0);
            }
        }
        for (int via = 0; via < size; via++) {
            for (BitSet from : reach) {
                if (from.get(via)) {
                    from.or(reach[via]);
                }
            }
        }
    }

    /** Returns the row at time 0, with zeros for its sensitivities. */
    public V1Ball start(V1Ball v) {
        return v.columns(0, reach.length);
    }

    /** Moves on by the width of a cell of that depth. */
    public V1Ball advance(V1Ball v, int depth) {
        return matrices && depth <= base ? product(v, step(base - depth)) : repeat(v, rounded, depth);
    }

    /** Moves on by any s in [0, 1], digit by binary digit. */
    public V1Ball advance(V1Ball v, V1Fraction s) {
        work.charge(8, s.bitLength(), base);
        BigInteger[] digits = s.num().shiftLeft(base).divideAndRemainder(s.den());
        for (int depth = 0; depth <= base; depth++) {
            v = digits[0].testBit(base - depth) ? advance(v, depth) : v;
        }
        return digits[1].signum() == 0
                ? v
                : series(v, rounded, new V1Fraction(digits[1], s.den().shiftLeft(base)));
    }

    /**
     * Returns Bernstein control rows for a cell whose left end has the row v: for every z, the product of the flow with
     * z stays below the largest product of z with a member of one of them. A cell at time 0 rounds only its last row.
     */
    public List<V1Ball> controls(V1Ball v, BigInteger cell, int order) {
        int depth = cell.bitLength() - 1;
        var terms = new ArrayList<>(List.of(v));
        for (int k = 1; k <= order; k++) {
            // Term k is the Taylor coefficient over the binomial coefficient (order, k).
            V1Fraction factor = V1Fraction.powerOfTwo(-depth).times(V1Fraction.of(1, order - k + 1));
            V1Ball term = terms.get(k - 1)
                    .times(cell.bitCount() == 1 ? exact : rounded, work)
                    .times(factor);
            terms.add(cell.bitCount() == 1 ? term : term.rounded(bits));
        }
        work.charge(
                (order + 8L) * order * (reach.length + 8), terms.get(order).den.bitLength() + v.bits(), 128);
        terms.set(order, sweep(terms.get(order), depth));
        var controls = new ArrayList<V1Ball>();
        for (int j = 0; j <= order; j++) {
            controls.add(terms.get(0));
            for (int k = 0; k < order - j; k++) {
                terms.set(k, terms.get(k).plus(terms.get(k + 1)));
            }
        }
        return controls;
    }

    /** Encloses {@code v exp(M s)} for all s up to the width of a cell, which gives Lagrange's remainder. */
    public V1Ball sweep(V1Ball v, int depth) {
        if (v.isZero()) {
            return v;
        }
        if (!matrices) {
            return repeat(v.symmetric(), symmetric, depth);
        }
        int level = Math.max(0, base - depth);
        for (int i = sweeps.size(); i <= level; i++) {
            V1Ball next = i == 0
                    ? repeat(identity(), symmetric, base)
                    : sweeps.get(i - 1).hull(product(sweeps.get(i - 1), step(i - 1)));
            sweeps.add(work.keep(next.symmetric().rounded(bits)));
        }
        return product(v.symmetric(), sweeps.get(level));
    }

    private V1Ball step(int level) {
        for (int i = steps.size(); i <= level; i++) {
            V1Ball next = i == 0 ? repeat(identity(), rounded, base) : product(steps.get(i - 1), steps.get(i - 1));
            steps.add(work.keep(next));
        }
        return steps.get(level);
    }

    private V1Ball identity() {
        return V1Ball.point(reach.length, reach.length, (i, j) -> i == j ? V1Fraction.ONE : V1Fraction.ZERO);
    }

    private V1Ball product(V1Ball a, V1Ball b) {
        return a.times(b, work).rounded(bits);
    }

    /** Moves on by the width of a cell, in as many equal steps as the series needs. */
    private V1Ball repeat(V1Ball v, V1Ball m, int depth) {
        if (base - depth > 16) {
            throw Refusal.rejected("without matrices, a step is past the limit of 65536 series");
        }
        for (int i = 0; i < 1 << Math.max(0, base - depth); i++) {
            v = series(v, m, V1Fraction.powerOfTwo(-Math.max(base, depth)));
        }
        return v;
    }

    /**
     * Sums the exponential series for s up to 2^-base. Each term's largest entry is at most half that of the one before,
     * so the last term bounds the tail, which is zero where no path through M leads.
     */
    private V1Ball series(V1Ball v, V1Ball m, V1Fraction s) {
        V1Ball term = v.rounded(bits);
        V1Ball sum = term;
        for (int k = 1; term.magnitude().bits > LAST_TERM_BITS; k++) {
            work.charge(8L * v.mid.rows * v.mid.cols, term.bits(), s.bitLength());
            term = term.times(m, work).times(s.times(V1Fraction.of(1, k))).rounded(bits);
            sum = sum.plus(term);
        }
        V1IntegerMatrix last = term.magnitude();
        var open = new BitSet[last.rows];
        for (int i = 0; i < last.rows; i++) {
            int row = i;
            open[i] = new BitSet();
            IntStream.range(0, last.cols)
                    .filter(j -> last.at(row, j).signum() != 0)
                    .forEach(j -> open[row].or(reach[j]));
        }
        var tail = new V1IntegerMatrix(
                last.rows, last.cols, (i, j) -> BigInteger.valueOf(open[i].get(j) ? 1 << LAST_TERM_BITS : 0));
        return new V1Ball(sum.mid, sum.rad.with(tail, BigInteger::add), sum.den);
    }
}
