package io.github.intersample.proofs.campaign;

import io.github.intersample.interval.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * A sum of terms {@code e^(rate t) (cos cos(turn t) + sin sin(turn t)) t^power / power!} on [0, 1]. It is evaluated in
 * fixed point on plain integers, with no matrix exponential and none of the product's numerics.
 */
final class ClosedForm {
    private static final int BITS = 400;
    private static final int TRUSTED_BITS = 270;
    private static final BigInteger ONE = BigInteger.ONE.shiftLeft(BITS);

    record Term(Rational rate, Rational turn, int power, Rational cos, Rational sin) {}

    /** The highest value, to within the form's {@link #error}, and where it is taken. At time 0 it is exact. */
    record Peak(Rational time, Rational value) {}

    private record Complex(BigInteger re, BigInteger im) {
        Complex times(Complex z) {
            return new Complex(
                    re.multiply(z.re).subtract(im.multiply(z.im)).shiftRight(BITS),
                    re.multiply(z.im).add(im.multiply(z.re)).shiftRight(BITS));
        }

        Complex times(BigInteger x) {
            return new Complex(re.multiply(x).shiftRight(BITS), im.multiply(x).shiftRight(BITS));
        }

        Complex over(int k) {
            return new Complex(re.divide(BigInteger.valueOf(k)), im.divide(BigInteger.valueOf(k)));
        }

        Complex plus(Complex z) {
            return new Complex(re.add(z.re), im.add(z.im));
        }

        Complex exp() {
            int squarings = Math.max(0, Math.max(re.bitLength(), im.bitLength()) - BITS + 16);
            var small = new Complex(re.shiftRight(squarings), im.shiftRight(squarings));
            var term = new Complex(ONE, BigInteger.ZERO);
            Complex sum = term;
            for (int k = 1; k <= 22; k++) {
                term = term.times(small).over(k);
                sum = sum.plus(term);
            }
            for (int k = 0; k < squarings; k++) {
                sum = sum.times(sum);
            }
            return sum;
        }
    }

    /** The real part of {@code weight e^(pole t) t^power / power!}, in fixed point and roughly in doubles. */
    private record Mode(Complex pole, int power, Complex weight, double rate, double turn, double cos, double sin) {}

    private final List<Mode> modes = new ArrayList<>();
    private final Rational start;
    private final int exponent;
    private final double size;

    ClosedForm(List<Term> terms) {
        start = terms.stream().filter(t -> t.power == 0).map(Term::cos).reduce(Rational.ZERO, Rational::add);
        Rational largest = terms.stream().map(t -> t.cos.abs().max(t.sin.abs())).reduce(Rational.ZERO, Rational::max);
        exponent = largest.numerator().bitLength() - largest.denominator().bitLength();
        for (Term t : terms) {
            var pole = new Complex(fixed(t.rate), fixed(t.turn));
            var weight = new Complex(
                    fixed(t.cos.scaleB(-exponent)), fixed(t.sin.neg().scaleB(-exponent)));
            modes.add(new Mode(
                    pole, t.power, weight, rough(pole.re), rough(pole.im), rough(weight.re), -rough(weight.im)));
        }
        size = modes.stream().mapToDouble(m -> StrictMath.exp(m.rate)).reduce(1, Math::max);
    }

    /** Returns the size of the largest term, roughly. */
    Rational size() {
        return Rational.of(size).scaleB(exponent);
    }

    /** Returns a generous estimate of the error of a value. */
    Rational error() {
        return size().scaleB(-TRUSTED_BITS);
    }

    Rational at(Rational time) {
        return time.signum() == 0 ? start : exact(jet(fixed(time))[0]).scaleB(exponent);
    }

    /** Brackets the local maxima on a grid in doubles, and polishes the highest ones by Newton's method. */
    Peak peak() {
        var places = new ArrayList<>(List.of(0.0, 1.0));
        double before = 0;
        boolean rose = roughly(0, true) > 0;
        for (double time : grid()) {
            boolean rises = roughly(time, true) > 0;
            if (rose && !rises) {
                places.add(bisect(before, time));
            }
            before = time;
            rose = rises;
        }
        double top = places.stream().mapToDouble(t -> roughly(t, false)).max().orElseThrow();
        var best = new Peak(Rational.ZERO, start);
        for (double place : places) {
            if (roughly(place, false) >= top - 1e-11 * size) {
                Peak peak = polish(fixed(Rational.of(place)));
                best = peak.value.compareTo(best.value.add(error())) > 0 ? peak : best;
            }
        }
        return best;
    }

    private SortedSet<Double> grid() {
        var grid = new TreeSet<Double>();
        for (int i = 1; i <= 128; i++) {
            grid.add(i / 128.0);
        }
        for (Mode mode : modes) {
            double speed = Math.max(1, Math.abs(mode.rate) + Math.abs(mode.turn));
            double life = mode.rate < -60 ? -60 / mode.rate : 1;
            double step = Math.scalb(1.0, -Math.getExponent(speed) - 3);
            for (int i = 1; i * step < life; i++) {
                grid.add(i * step);
            }
        }
        // A start on the bound may turn back at once.
        for (double time = grid.first() * 8; time > grid.last() * 0x1p-60; time *= 0.7) {
            grid.add(time);
        }
        return grid;
    }

    private double bisect(double from, double to) {
        for (int i = 0; i < 45; i++) {
            double middle = (from + to) / 2;
            if (roughly(middle, true) > 0) {
                from = middle;
            } else {
                to = middle;
            }
        }
        return from;
    }

    private Peak polish(BigInteger time) {
        BigInteger[] jet = jet(time);
        for (int i = 0; i < 12 && jet[2].signum() < 0; i++) {
            BigInteger step = jet[1].shiftLeft(BITS).divide(jet[2]);
            BigInteger next = time.subtract(step);
            boolean done = step.multiply(jet[1]).bitLength() < 2 * BITS - TRUSTED_BITS - 20;
            if (done || next.signum() < 0 || next.compareTo(ONE) > 0) {
                break;
            }
            BigInteger[] there = jet(next);
            if (there[0].compareTo(jet[0]) < 0) {
                break;
            }
            time = next;
            jet = there;
        }
        return new Peak(exact(time), exact(jet[0]).scaleB(exponent));
    }

    /** Returns the value and the first two derivatives. */
    private BigInteger[] jet(BigInteger time) {
        BigInteger[] jet = {BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO};
        for (Mode mode : modes) {
            Complex value = mode.pole.times(time).exp().times(mode.weight);
            Complex slope = new Complex(BigInteger.ZERO, BigInteger.ZERO);
            Complex bend = slope;
            for (int k = 1; k <= mode.power; k++) {
                bend = slope;
                slope = value;
                value = value.times(time).over(k);
            }
            Complex first = value.times(mode.pole).plus(slope);
            jet[0] = jet[0].add(value.re);
            jet[1] = jet[1].add(first.re);
            jet[2] = jet[2].add(first.plus(slope).times(mode.pole).plus(bend).re);
        }
        return jet;
    }

    private double roughly(double time, boolean slope) {
        double sum = 0;
        for (Mode m : modes) {
            double power = StrictMath.exp(m.rate * time);
            double lower = 0;
            for (int k = 1; k <= m.power; k++) {
                lower = power;
                power *= time / k;
            }
            double cos = m.turn == 0 ? 1 : StrictMath.cos(m.turn * time);
            double sin = m.turn == 0 ? 0 : StrictMath.sin(m.turn * time);
            double wave = m.cos * cos + m.sin * sin;
            sum += slope
                    ? (m.rate * power + lower) * wave + power * m.turn * (m.sin * cos - m.cos * sin)
                    : power * wave;
        }
        return sum;
    }

    private static BigInteger fixed(Rational x) {
        return x.numerator().shiftLeft(BITS).divide(x.denominator());
    }

    private static Rational exact(BigInteger x) {
        return Rational.of(x, BigInteger.ONE).scaleB(-BITS);
    }

    private static double rough(BigInteger x) {
        return Math.scalb(x.doubleValue(), -BITS);
    }
}
