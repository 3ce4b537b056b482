package io.github.intersample.proofs.check.format1;

import io.github.intersample.proofs.check.format1.V1IntegerMatrix.Entries;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The matrices whose entries lie within {@code rad / den} of {@code mid / den}. The result of each operation holds the
 * results for all members. Only {@link #rounded} rounds, and an exact zero stays one.
 */
public final class V1Ball {
    public final V1IntegerMatrix mid;
    public final V1IntegerMatrix rad;
    public final BigInteger den;
    private @Nullable V1IntegerMatrix magnitude;

    public V1Ball(V1IntegerMatrix mid, V1IntegerMatrix rad, BigInteger den) {
        this.mid = mid;
        this.rad = rad;
        this.den = den;
    }

    /** Returns exactly the matrices between the two given ones. */
    public static V1Ball between(int rows, int cols, Entries<V1Fraction> low, Entries<V1Fraction> high) {
        return point(rows, cols, low).hull(point(rows, cols, high));
    }

    public static V1Ball point(int rows, int cols, Entries<V1Fraction> entries) {
        BigInteger common = BigInteger.ONE;
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < cols; j++) {
                V1Fraction x = entries.at(i, j);
                common = x.signum() == 0 ? common : lcm(common, x.den());
                if (common.bitLength() > V1Work.MAX_INTEGER_BITS) {
                    throw Refusal.badInput("a matrix is past the limit on its common denominator");
                }
            }
        }
        BigInteger den = common;
        var mid = new V1IntegerMatrix(rows, cols, (i, j) -> {
            V1Fraction x = entries.at(i, j);
            return x.signum() == 0 ? BigInteger.ZERO : x.num().multiply(den.divide(x.den()));
        });
        return new V1Ball(mid, mid.map(x -> BigInteger.ZERO), den);
    }

    public static V1Ball row(List<V1Fraction> entries) {
        return point(1, entries.size(), (i, j) -> entries.get(j));
    }

    private static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.equals(b) || a.max(b).mod(a.min(b)).signum() == 0
                ? a.max(b)
                : a.divide(a.gcd(b)).multiply(b);
    }

    /** Returns the largest absolute values, times den. */
    public V1IntegerMatrix magnitude() {
        if (magnitude == null) {
            magnitude = mid.with(rad, (m, r) -> m.abs().add(r));
        }
        return magnitude;
    }

    /** Returns the length of its longest integer. */
    int bits() {
        return Math.max(Math.max(mid.bits, rad.bits), den.bitLength());
    }

    public boolean isZero() {
        return mid.bits == 0 && rad.bits == 0;
    }

    /** Returns the lower end of an entry for a side of -1, its middle for 0 and its upper end for 1. */
    public V1Fraction end(int row, int col, int side) {
        return new V1Fraction(mid.at(row, col).add(rad.at(row, col).multiply(BigInteger.valueOf(side))), den);
    }

    V1Ball map(UnaryOperator<V1IntegerMatrix> f, BigInteger newDen) {
        return new V1Ball(f.apply(mid), f.apply(rad), newDen);
    }

    private V1Ball over(BigInteger multiple) {
        if (multiple.equals(den)) {
            return this;
        }
        BigInteger factor = multiple.divide(den);
        return map(m -> m.map(factor::multiply), multiple);
    }

    public V1Ball transposed() {
        return map(m -> new V1IntegerMatrix(m.cols, m.rows, (i, j) -> m.at(j, i)), den);
    }

    /** Returns some adjacent columns, with zeros past the last. */
    public V1Ball columns(int from, int count) {
        return map(
                m -> new V1IntegerMatrix(
                        m.rows, count, (i, j) -> from + j < m.cols ? m.at(i, from + j) : BigInteger.ZERO),
                den);
    }

    /** Returns the smallest ball around zero that holds this one. */
    public V1Ball symmetric() {
        return new V1Ball(mid.map(x -> BigInteger.ZERO), magnitude(), den);
    }

    public V1Ball plus(V1Ball other) {
        V1Ball a = over(lcm(den, other.den));
        V1Ball b = other.over(a.den);
        return new V1Ball(a.mid.with(b.mid, BigInteger::add), a.rad.with(b.rad, BigInteger::add), a.den);
    }

    /** Returns the smallest ball that holds both. */
    public V1Ball hull(V1Ball other) {
        V1Ball a = over(lcm(den, other.den));
        V1Ball b = other.over(a.den);
        V1IntegerMatrix low =
                a.mid.with(a.rad, BigInteger::subtract).with(b.mid.with(b.rad, BigInteger::subtract), BigInteger::min);
        V1IntegerMatrix high =
                a.mid.with(a.rad, BigInteger::add).with(b.mid.with(b.rad, BigInteger::add), BigInteger::max);
        return new V1Ball(high.with(low, BigInteger::add), high.with(low, BigInteger::subtract), a.den.shiftLeft(1));
    }

    public boolean contains(V1Ball other) {
        V1Ball a = over(lcm(den, other.den));
        V1Ball b = other.over(a.den);
        V1IntegerMatrix reach = a.mid.with(b.mid, (x, y) -> x.subtract(y).abs()).with(b.rad, BigInteger::add);
        return reach.with(a.rad, (needed, given) -> needed.subtract(given).max(BigInteger.ZERO)).bits == 0;
    }

    public V1Ball times(V1Fraction factor) {
        BigInteger newDen = den.multiply(factor.den());
        return factor.num().equals(BigInteger.ONE)
                ? new V1Ball(mid, rad, newDen)
                : new V1Ball(
                        mid.map(factor.num()::multiply), rad.map(factor.num().abs()::multiply), newDen);
    }

    public V1Ball times(V1Ball other, V1Work work) {
        work.charge(1, den.bitLength(), other.den.bitLength());
        V1IntegerMatrix spread = rad.times(other.magnitude(), work)
                .with(mid.map(BigInteger::abs).times(other.rad, work), BigInteger::add);
        return new V1Ball(mid.times(other.mid, work), spread, den.multiply(other.den));
    }

    /** Rounds outward to the denominator {@code 2^bits}. */
    public V1Ball rounded(int bits) {
        int shift = den.getLowestSetBit() - bits;
        BigInteger odd = den.shiftRight(den.getLowestSetBit());
        // Each quotient moves by less than one unit, so one unit more covers it. Zeros do not move.
        UnaryOperator<BigInteger> quotient = x ->
                (shift > 0 && x.signum() < 0 ? x.negate().shiftRight(shift).negate() : x.shiftRight(shift)).divide(odd);
        return new V1Ball(
                mid.map(quotient),
                rad.with(mid, (r, m) -> quotient.apply(r).add(BigInteger.valueOf(r.signum() + Math.abs(m.signum())))),
                BigInteger.ONE.shiftLeft(bits));
    }
}
