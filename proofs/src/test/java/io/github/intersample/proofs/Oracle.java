package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Evaluates {@code exp(M t) z} in plain BigDecimal arithmetic, sharing no numerics with the product. */
public final class Oracle {
    /** Results are good to far fewer digits than these on a non-normal plant, and still to more than tests rely on. */
    private static final MathContext DIGITS = new MathContext(120);

    private Oracle() {}

    /** Returns {@code row exp([[A, B], [0, 0]] time) sample} for a certain plant. */
    public static Rational value(Plant plant, RationalMatrix row, List<Rational> sample, Rational time) {
        List<Rational> weights = weights(plant, row, time);
        Rational sum = Rational.ZERO;
        for (int j = 0; j < sample.size(); j++) {
            sum = sum.add(weights.get(j).mul(sample.get(j)));
        }
        return sum;
    }

    /** Returns {@code row exp([[A, B], [0, 0]] time)} for a certain plant. */
    public static List<Rational> weights(Plant plant, RationalMatrix row, Rational time) {
        int n = plant.states();
        int size = n + plant.inputs();
        var m = new BigDecimal[size][size];
        double norm = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                Rational entry = i >= n
                        ? Rational.ZERO
                        : j < n ? plant.aMin().get(i, j) : plant.bMin().get(i, j - n);
                m[i][j] = entry.mul(time).toBigDecimal(DIGITS);
                norm += Math.abs(m[i][j].doubleValue());
            }
        }
        var h = new BigDecimal[1][size];
        Arrays.setAll(h[0], j -> row.get(0, j).toBigDecimal(DIGITS));
        return Arrays.stream(times(h, exp(m, Math.max(0, Math.getExponent(norm) + 16)))[0])
                .map(Rational::of)
                .toList();
    }

    /** Tells whether a witness, taken exactly, breaks its constraint within the hold. */
    public static boolean confirms(Verdict.Violated violated, Rational dt) {
        Witness w = violated.witness();
        Constraint c = violated.constraint();
        Rational value = value(
                w.plant(),
                c.row(),
                Stream.concat(w.x0().stream(), w.u0().stream()).toList(),
                w.time());
        return !w.plant().isUncertain()
                && w.time().signum() >= 0
                && w.time().compareTo(dt) <= 0
                && value.compareTo(c.bound()) == (c.side() == Constraint.Side.MAX ? 1 : -1);
    }

    private static BigDecimal[][] exp(BigDecimal[][] m, int squarings) {
        int size = m.length;
        var sum = new BigDecimal[size][size];
        for (BigDecimal[] row : sum) {
            Arrays.fill(row, BigDecimal.ZERO);
        }
        for (int k = 23; k >= 1; k--) {
            sum = times(m, sum);
            var divisor = new BigDecimal(BigInteger.valueOf(k).shiftLeft(squarings));
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    sum[i][j] =
                            sum[i][j].divide(divisor, DIGITS).add(i == j ? BigDecimal.ONE : BigDecimal.ZERO, DIGITS);
                }
            }
        }
        for (int k = 0; k < squarings; k++) {
            sum = times(sum, sum);
        }
        return sum;
    }

    private static BigDecimal[][] times(BigDecimal[][] a, BigDecimal[][] b) {
        var product = new BigDecimal[a.length][b.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                BigDecimal sum = BigDecimal.ZERO;
                for (int k = 0; k < b.length; k++) {
                    sum = sum.add(a[i][k].multiply(b[k][j]), DIGITS);
                }
                // Decay far below anything that a test compares would make huge fractions.
                product[i][j] = sum.precision() - sum.scale() < -1000 ? BigDecimal.ZERO : sum;
            }
        }
        return product;
    }
}
