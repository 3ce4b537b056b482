package io.github.intersample.proofs.model;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A rational function of the parameters: a sum of terms, each a number times powers of parameters and of other sums.
 * Like terms are merged, so {@code k/m - k/m} is exactly zero. Immutable.
 */
public final class Expression {
    public static final Expression ZERO = new Expression(Map.of());
    public static final Expression ONE = of(Rational.ONE);

    private sealed interface Factor {}

    private record Variable(int index) implements Factor {}

    private record Sum(Expression terms) implements Factor {}

    /** From each product of powers to its coefficient, in a fixed order. No exponent or coefficient is zero. */
    private final Map<Map<Factor, Integer>, Rational> terms;

    private final int hash;

    private Expression(Map<Map<Factor, Integer>, Rational> terms) {
        this.terms = terms;
        hash = terms.hashCode();
    }

    public static Expression of(Rational number) {
        return number.signum() == 0 ? ZERO : new Expression(Map.of(Map.of(), number));
    }

    public static Expression parameter(int index) {
        return power(new Variable(index), 1);
    }

    private static Expression power(Factor base, int exponent) {
        return exponent == 0 ? ONE : new Expression(Map.of(Map.of(base, exponent), Rational.ONE));
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    /** Returns the value, if no parameter is left. */
    public Optional<Rational> constant() {
        return isZero()
                ? Optional.of(Rational.ZERO)
                : Optional.ofNullable(terms.size() == 1 ? terms.get(Map.<Factor, Integer>of()) : null);
    }

    /** Returns the terms: from each product of powers, as an expression, to its coefficient. */
    Map<Expression, Rational> coefficients() {
        var coefficients = new LinkedHashMap<Expression, Rational>();
        terms.forEach((product, value) -> coefficients.put(new Expression(Map.of(product, Rational.ONE)), value));
        return coefficients;
    }

    public Expression add(Expression other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        var sum = new LinkedHashMap<>(terms);
        other.terms.forEach((product, coefficient) -> sum.merge(product, coefficient, Rational::add));
        sum.values().removeIf(coefficient -> coefficient.signum() == 0);
        return new Expression(sum);
    }

    public Expression times(Rational factor) {
        return mul(of(factor));
    }

    /** Two sums are not multiplied out, so that no expression grows beyond its text. */
    public Expression mul(Expression other) {
        if (terms.size() > 1 && other.terms.size() > 1) {
            return power(new Sum(this), 1).mul(power(new Sum(other), 1));
        }
        var product = new LinkedHashMap<Map<Factor, Integer>, Rational>();
        terms.forEach((left, a) -> other.terms.forEach((right, b) -> product.put(merge(left, right), a.mul(b))));
        return new Expression(product);
    }

    private static Map<Factor, Integer> merge(Map<Factor, Integer> left, Map<Factor, Integer> right) {
        if (left.isEmpty() || right.isEmpty()) {
            return left.isEmpty() ? right : left;
        }
        var powers = new LinkedHashMap<>(left);
        right.forEach((base, exponent) -> powers.merge(base, exponent, Math::addExact));
        powers.values().removeIf(exponent -> exponent == 0);
        return powers;
    }

    /** Takes a negative exponent only if this is nowhere zero. */
    public Expression pow(int exponent) {
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? ONE : this;
        }
        if (terms.size() > 1) {
            return power(new Sum(this), exponent);
        }
        var raised = new LinkedHashMap<Map<Factor, Integer>, Rational>();
        terms.forEach((product, coefficient) -> {
            var powers = new LinkedHashMap<>(product);
            powers.replaceAll((base, old) -> Math.multiplyExact(old, exponent));
            raised.put(powers, Bounds.pow(coefficient, exponent));
        });
        return new Expression(raised);
    }

    public Expression derivative(int parameter) {
        Expression sum = ZERO;
        for (Map.Entry<Map<Factor, Integer>, Rational> term : terms.entrySet()) {
            for (Map.Entry<Factor, Integer> power : term.getKey().entrySet()) {
                Expression inner = power.getKey() instanceof Sum base
                        ? base.terms.derivative(parameter)
                        : power.getKey().equals(new Variable(parameter)) ? ONE : ZERO;
                Map<Factor, Integer> lowered = merge(term.getKey(), Map.of(power.getKey(), -1));
                Rational coefficient = term.getValue().mul(Rational.of(power.getValue()));
                sum = sum.add(new Expression(Map.of(lowered, coefficient)).mul(inner));
            }
        }
        return sum;
    }

    /** Returns the indices of the parameters that occur. */
    public BitSet parameters() {
        var indices = new BitSet();
        for (Map<Factor, Integer> product : terms.keySet()) {
            for (Factor base : product.keySet()) {
                if (base instanceof Sum sum) {
                    indices.or(sum.terms.parameters());
                } else {
                    indices.set(((Variable) base).index);
                }
            }
        }
        return indices;
    }

    /** Returns the exact value for one member. */
    public Rational at(List<Rational> parameters) {
        return range(j -> Bounds.point(parameters.get(j))).orElseThrow().min();
    }

    /** Bounds the values on a box of parameters exactly, unless the bounds of a divisor hold zero. */
    public Optional<Bounds> range(Region parameters) {
        return range(parameters::get);
    }

    private Optional<Bounds> range(IntFunction<Bounds> parameters) {
        Bounds sum = Bounds.ZERO;
        for (Map.Entry<Map<Factor, Integer>, Rational> term : terms.entrySet()) {
            Bounds product = Bounds.point(term.getValue());
            for (Map.Entry<Factor, Integer> power : term.getKey().entrySet()) {
                Optional<Bounds> base = power.getKey() instanceof Sum inner
                        ? inner.terms.range(parameters)
                        : Optional.of(parameters.apply(((Variable) power.getKey()).index));
                if (base.isEmpty() || (power.getValue() < 0 && base.get().holdsZero())) {
                    return Optional.empty();
                }
                product = product.mul(base.get().pow(power.getValue()));
            }
            sum = sum.add(product);
        }
        return Optional.of(sum);
    }

    /** Tells whether {@code sign} times the value is proved not to be negative anywhere on a box. */
    public boolean keepsSign(int sign, Region parameters) {
        return range(parameters)
                .filter(values -> sign * values.end(-sign).signum() >= 0)
                .isPresent();
    }

    /** Encloses the values on a box of parameters on which no divisor is zero. */
    public <I extends Enclosure<I>> I enclose(Precision<I> precision, IntFunction<I> parameters) {
        I sum = precision.zero();
        for (Map.Entry<Map<Factor, Integer>, Rational> term : terms.entrySet()) {
            I product = precision.enclose(term.getValue());
            for (Map.Entry<Factor, Integer> power : term.getKey().entrySet()) {
                I base = power.getKey() instanceof Sum inner
                        ? inner.terms.enclose(precision, parameters)
                        : parameters.apply(((Variable) power.getKey()).index);
                product = product.mul(raise(base, power.getValue()));
            }
            sum = sum.add(product);
        }
        return sum.isEmpty() ? precision.entire() : sum;
    }

    /** A general power is far slower than the usual ones. */
    private static <I extends Enclosure<I>> I raise(I base, int exponent) {
        if (exponent < 0) {
            return raise(base, -exponent).recip();
        }
        return exponent == 1 ? base : exponent == 2 ? base.sqr() : base.pown(exponent);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expression that && hash == that.hash && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
