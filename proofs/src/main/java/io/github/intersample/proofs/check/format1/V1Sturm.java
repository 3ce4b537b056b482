package io.github.intersample.proofs.check.format1;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Decides the sign of a polynomial on [0, 1]. Coefficients rise in degree, and zero is the empty list. */
record V1Sturm(V1Work work) {
    private record Division(List<V1Fraction> quotient, List<V1Fraction> remainder) {}

    boolean isNonNegative(List<V1Fraction> coefficients) {
        List<V1Fraction> p = trimmed(coefficients);
        if (p.isEmpty()) {
            return true;
        }
        List<V1Fraction> odd = withoutSquares(p);
        List<List<V1Fraction>> chain = chain(odd);
        int rootsAboveZero = changes(chain, V1Fraction.ZERO) - changes(chain, V1Fraction.ONE);
        return rootsAboveZero == (sign(odd, V1Fraction.ONE) == 0 ? 1 : 0) && sign(odd, V1Fraction.of(1, 2)) > 0;
    }

    /** Divides out the largest square of a monic polynomial, which leaves simple roots and the same sign. */
    private List<V1Fraction> withoutSquares(List<V1Fraction> p) {
        List<List<V1Fraction>> chain = chain(p);
        List<V1Fraction> gcd = chain.get(chain.size() - 1);
        if (gcd.size() == 1) {
            return p;
        }
        List<V1Fraction> monic = divide(gcd, List.of(gcd.get(gcd.size() - 1))).quotient;
        return divide(divide(p, monic).quotient, withoutSquares(monic)).quotient;
    }

    /** Returns Sturm's chain, which ends in a greatest common divisor of p and its derivative. */
    private List<List<V1Fraction>> chain(List<V1Fraction> p) {
        var chain = new ArrayList<>(List.of(p));
        List<V1Fraction> next = IntStream.range(1, p.size())
                .mapToObj(k -> p.get(k).times(V1Fraction.of(k, 1)))
                .toList();
        while (!next.isEmpty()) {
            chain.add(next);
            next = divide(chain.get(chain.size() - 2), next).remainder.stream()
                    .map(V1Fraction::negate)
                    .toList();
        }
        return chain;
    }

    private Division divide(List<V1Fraction> p, List<V1Fraction> by) {
        var rest = new ArrayList<>(p);
        var quotient = new ArrayList<V1Fraction>();
        for (int k = p.size() - by.size(); k >= 0; k--) {
            V1Fraction factor = rest.get(k + by.size() - 1).over(by.get(by.size() - 1));
            for (int j = 0; j < by.size(); j++) {
                V1Fraction value = rest.get(k + j).minus(factor.times(by.get(j)));
                work.charge(256, value.bitLength(), value.bitLength());
                rest.set(k + j, value.reduced());
            }
            quotient.add(0, factor.reduced());
        }
        return new Division(quotient, trimmed(rest));
    }

    private static List<V1Fraction> trimmed(List<V1Fraction> p) {
        return !p.isEmpty() && p.get(p.size() - 1).signum() == 0 ? trimmed(List.copyOf(p.subList(0, p.size() - 1))) : p;
    }

    private static int changes(List<List<V1Fraction>> chain, V1Fraction x) {
        int[] signs = chain.stream()
                .mapToInt(p -> sign(p, x))
                .filter(sign -> sign != 0)
                .toArray();
        return (int) IntStream.range(1, signs.length)
                .filter(k -> signs[k] != signs[k - 1])
                .count();
    }

    private static int sign(List<V1Fraction> p, V1Fraction x) {
        V1Fraction value = V1Fraction.ZERO;
        for (int k = p.size() - 1; k >= 0; k--) {
            value = value.times(x).plus(p.get(k));
        }
        return value.signum();
    }
}
