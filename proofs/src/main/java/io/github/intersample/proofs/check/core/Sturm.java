package io.github.intersample.proofs.check.core;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Decides the sign of a polynomial on [0, 1]. Coefficients rise in degree, and zero is the empty list. */
record Sturm(Work work) {
    private record Division(List<Fraction> quotient, List<Fraction> remainder) {}

    boolean isNonNegative(List<Fraction> coefficients) {
        List<Fraction> p = trimmed(coefficients);
        if (p.isEmpty()) {
            return true;
        }
        List<Fraction> odd = withoutSquares(p);
        List<List<Fraction>> chain = chain(odd);
        int rootsAboveZero = changes(chain, Fraction.ZERO) - changes(chain, Fraction.ONE);
        return rootsAboveZero == (sign(odd, Fraction.ONE) == 0 ? 1 : 0) && sign(odd, Fraction.of(1, 2)) > 0;
    }

    /** Divides out the largest square of a monic polynomial, which leaves simple roots and the same sign. */
    private List<Fraction> withoutSquares(List<Fraction> p) {
        List<List<Fraction>> chain = chain(p);
        List<Fraction> gcd = chain.get(chain.size() - 1);
        if (gcd.size() == 1) {
            return p;
        }
        List<Fraction> monic = divide(gcd, List.of(gcd.get(gcd.size() - 1))).quotient;
        return divide(divide(p, monic).quotient, withoutSquares(monic)).quotient;
    }

    /** Returns Sturm's chain, which ends in a greatest common divisor of p and its derivative. */
    private List<List<Fraction>> chain(List<Fraction> p) {
        var chain = new ArrayList<>(List.of(p));
        List<Fraction> next = IntStream.range(1, p.size())
                .mapToObj(k -> p.get(k).times(Fraction.of(k, 1)))
                .toList();
        while (!next.isEmpty()) {
            chain.add(next);
            next = divide(chain.get(chain.size() - 2), next).remainder.stream()
                    .map(Fraction::negate)
                    .toList();
        }
        return chain;
    }

    private Division divide(List<Fraction> p, List<Fraction> by) {
        var rest = new ArrayList<>(p);
        var quotient = new ArrayList<Fraction>();
        for (int k = p.size() - by.size(); k >= 0; k--) {
            Fraction factor = rest.get(k + by.size() - 1).over(by.get(by.size() - 1));
            for (int j = 0; j < by.size(); j++) {
                Fraction value = rest.get(k + j).minus(factor.times(by.get(j)));
                work.charge(256, value.bitLength(), value.bitLength());
                rest.set(k + j, value.reduced());
            }
            quotient.add(0, factor.reduced());
        }
        return new Division(quotient, trimmed(rest));
    }

    private static List<Fraction> trimmed(List<Fraction> p) {
        return !p.isEmpty() && p.get(p.size() - 1).signum() == 0 ? trimmed(List.copyOf(p.subList(0, p.size() - 1))) : p;
    }

    private static int changes(List<List<Fraction>> chain, Fraction x) {
        int[] signs = chain.stream()
                .mapToInt(p -> sign(p, x))
                .filter(sign -> sign != 0)
                .toArray();
        return (int) IntStream.range(1, signs.length)
                .filter(k -> signs[k] != signs[k - 1])
                .count();
    }

    private static int sign(List<Fraction> p, Fraction x) {
        Fraction value = Fraction.ZERO;
        for (int k = p.size() - 1; k >= 0; k--) {
            value = value.times(x).plus(p.get(k));
        }
        return value.signum();
    }
}
