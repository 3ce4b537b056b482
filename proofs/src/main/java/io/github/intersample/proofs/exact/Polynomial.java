package io.github.intersample.proofs.exact;

import io.github.intersample.interval.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A polynomial with exact coefficients.
 *
 * @param coefficients entry k multiplies {@code s^k}; the last is not zero
 */
public record Polynomial(List<Rational> coefficients) {
    public Polynomial {
        int size = coefficients.size();
        while (size > 0 && coefficients.get(size - 1).signum() == 0) {
            size--;
        }
        coefficients = List.copyOf(coefficients.subList(0, size));
    }

    /** Returns the degree, which is -1 for the zero polynomial. */
    int degree() {
        return coefficients.size() - 1;
    }

    public Rational at(Rational s) {
        Rational value = Rational.ZERO;
        for (int k = degree(); k >= 0; k--) {
            value = value.mul(s).add(coefficients.get(k));
        }
        return value;
    }

    Polynomial minus(Rational constant) {
        var shifted = new ArrayList<>(coefficients.isEmpty() ? List.of(Rational.ZERO) : coefficients);
        shifted.set(0, shifted.get(0).sub(constant));
        return new Polynomial(shifted);
    }

    public Polynomial times(Rational factor) {
        return new Polynomial(coefficients.stream().map(factor::mul).toList());
    }

    Polynomial derivative() {
        return new Polynomial(IntStream.rangeClosed(1, degree())
                .mapToObj(k -> coefficients.get(k).mul(Rational.of(k)))
                .toList());
    }

    Rational leading() {
        return coefficients.get(degree());
    }

    record Division(Polynomial quotient, Polynomial remainder) {}

    Division divide(Polynomial divisor) {
        var rest = new ArrayList<>(coefficients);
        var quotient = new ArrayList<Rational>();
        for (int shift = degree() - divisor.degree(); shift >= 0; shift--) {
            Rational factor = rest.get(shift + divisor.degree()).div(divisor.leading());
            quotient.add(factor);
            for (int k = 0; k <= divisor.degree(); k++) {
                rest.set(shift + k, rest.get(shift + k).sub(factor.mul(divisor.coefficients.get(k))));
            }
        }
        Collections.reverse(quotient);
        return new Division(new Polynomial(quotient), new Polynomial(rest));
    }
}
