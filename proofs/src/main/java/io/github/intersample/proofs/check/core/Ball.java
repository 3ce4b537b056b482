package io.github.intersample.proofs.check.core;

import io.github.intersample.proofs.check.core.IntegerMatrix.Entries;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The matrices whose entries lie within {@code rad / den} of {@code mid / den}. The result of each operation holds the
 * results for all members. Only {@link #rounded} rounds, and an exact zero stays one.
 */
public final class Ball {
    public final IntegerMatrix mid;
    public final IntegerMatrix rad;
    public final BigInteger den;
    private @Nullable IntegerMatrix magnitude;

    public Ball(IntegerMatrix mid, IntegerMatrix rad, BigInteger den) {
        this.mid = mid;
        this.rad = rad;
        this.den = den;
    }

    /** Returns exactly the matrices between the two given ones. */
    public static Ball between(int rows, int cols, Entries<Fraction> low, Entries<Fraction> high) {
        return point(rows, cols, low).hull(point(rows, cols, high));
    }

    public static Ball point(int rows, int cols, Entries<Fraction> entries) {
        BigInteger common = BigInteger.ONE;
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < cols; j++) {
                Fraction x = entries.at(i, j);
                common = x.signum() == 0 ? common : lcm(common, x.den());
                if (common.bitLength() > Work.MAX_INTEGER_BITS) {
                    throw Refusal.badInput("a matrix is past the limit on its common denominator");
                }
            }
        }
        BigInteger den = common;
        var mid = new IntegerMatrix(rows, cols, (i, j) -> {
            Fraction x = entries.at(i, j);
            return x.signum() == 0 ? BigInteger.ZERO : x.num().multiply(den.divide(x.den()));
        });
        return new Ball(mid, mid.map(x -> BigInteger.ZERO), den);
    }

    public static Ball row(List<Fraction> entries) {
        return point(1, entries.size(), (i, j) -> entries.get(j));
    }

    private static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.equals(b) || a.max(b).mod(a.min(b)).signum() == 0
                ? a.max(b)
                : a.divide(a.gcd(b)).multiply(b);
    }

    /** Returns the largest absolute values, times den. */
    public IntegerMatrix magnitude() {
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
    public Fraction end(int row, int col, int side) {
        return new Fraction(mid.at(row, col).add(rad.at(row, col).multiply(BigInteger.valueOf(side))), den);
    }

    Ball map(UnaryOperator<IntegerMatrix> f, BigInteger newDen) {
        return new Ball(f.apply(mid), f.apply(rad), newDen);
    }

    private Ball over(BigInteger multiple) {
        if (multiple.equals(den)) {
            return this;
        }
        BigInteger factor = multiple.divide(den);
        return map(m -> m.map(factor::multiply), multiple);
    }

    public Ball transposed() {
        return map(m -> new IntegerMatrix(m.cols, m.rows, (i, j) -> m.at(j, i)), den);
    }

    /** Returns some adjacent columns, with zeros past the last. */
    public Ball columns(int from, int count) {
        return map(
                m -> new IntegerMatrix(
                        m.rows, count, (i, j) -> from + j < m.cols ? m.at(i, from + j) : BigInteger.ZERO),
                den);
    }

    /** Returns the smallest ball around zero that holds this one. */
    public Ball symmetric() {
        return new Ball(mid.map(x -> BigInteger.ZERO), magnitude(), den);
    }

    public Ball plus(Ball other) {
        Ball a = over(lcm(den, other.den));
        Ball b = other.over(a.den);
        return new Ball(a.mid.with(b.mid, BigInteger::add), a.rad.with(b.rad, BigInteger::add), a.den);
    }

    /** Returns the smallest ball that holds both. */
    public Ball hull(Ball other) {
        Ball a = over(lcm(den, other.den));
        Ball b = other.over(a.den);
        IntegerMatrix low =
                a.mid.with(a.rad, BigInteger::subtract).with(b.mid.with(b.rad, BigInteger::subtract), BigInteger::min);
        IntegerMatrix high =
                a.mid.with(a.rad, BigInteger::add).with(b.mid.with(b.rad, BigInteger::add), BigInteger::max);
        return new Ball(high.with(low, BigInteger::add), high.with(low, BigInteger::subtract), a.den.shiftLeft(1));
    }

    public boolean contains(Ball other) {
        Ball a = over(lcm(den, other.den));
        Ball b = other.over(a.den);
        IntegerMatrix reach = a.mid.with(b.mid, (x, y) -> x.subtract(y).abs()).with(b.rad, BigInteger::add);
        return reach.with(a.rad, (needed, given) -> needed.subtract(given).max(BigInteger.ZERO)).bits == 0;
    }

    public Ball times(Fraction factor) {
        BigInteger newDen = den.multiply(factor.den());
        return factor.num().equals(BigInteger.ONE)
                ? new Ball(mid, rad, newDen)
                : new Ball(mid.map(factor.num()::multiply), rad.map(factor.num().abs()::multiply), newDen);
    }

    public Ball times(Ball other, Work work) {
        work.charge(1, den.bitLength(), other.den.bitLength());
        IntegerMatrix spread = rad.times(other.magnitude(), work)
                .with(mid.map(BigInteger::abs).times(other.rad, work), BigInteger::add);
        return new Ball(mid.times(other.mid, work), spread, den.multiply(other.den));
    }

    /** Rounds outward to the denominator {@code 2^bits}. */
    public Ball rounded(int bits) {
        int shift = den.getLowestSetBit() - bits;
        BigInteger odd = den.shiftRight(den.getLowestSetBit());
        // Each quotient moves by less than one unit, so one unit more covers it. Zeros do not move.
        UnaryOperator<BigInteger> quotient = x ->
                (shift > 0 && x.signum() < 0 ? x.negate().shiftRight(shift).negate() : x.shiftRight(shift)).divide(odd);
        return new Ball(
                mid.map(quotient),
                rad.with(mid, (r, m) -> quotient.apply(r).add(BigInteger.valueOf(r.signum() + Math.abs(m.signum())))),
                BigInteger.ONE.shiftLeft(bits));
    }
}
