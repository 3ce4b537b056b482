package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.check.kernel.Denial;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.Monomial;
import io.github.intersample.proofs.check.kernel.NormBound;
import io.github.intersample.proofs.check.kernel.PolyMatrix;
import io.github.intersample.proofs.check.kernel.Ranges;
import io.github.intersample.proofs.floating.Dense;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Guesses a norm, and a rate at which a flow or a step lets it grow at most. The checker confirms them. */
final class Lyapunov {
    /** A growth by e to this power costs a few bits, and spares the products of dense matrices. */
    private static final double CHEAP_GROWTH = 8;

    /** Up to this many components a norm is tried in the checker's arithmetic before it is chosen. */
    private static final int SMALL = 40;

    /** With more monomials than this, the norm does not follow the parameters. */
    private static final int MOST_TERMS = 200;

    /** For a slope by differences: near the square root of the accuracy of a solution. */
    private static final double STEP = 0x1p-16;

    /** The factor F of the norm {@code |y|^2 + |y F|^2}, and its rate. */
    record Norm(PolyMatrix factor, Matrix rate) {
        /** Returns the hints of a bound on the state, with a size that is just large enough. */
        JsonText hints(Matrix size) {
            var json = new JsonText(false).put("rate", JsonText.number(rate)).put("size", JsonText.number(size));
            return factor.cols() == 0 ? json : json.put("factor", JsonText.matrix(factor));
        }

        /** Returns a short number whose square is just above the checker's bound on the squared norm. */
        Matrix size(Matrix moving, Ranges start, PolyMatrix map, Ranges push, Matrix horizon) {
            Matrix level = new NormBound(moving, start, Matrix.number(0)).level(factor, map, push, rate, horizon);
            int places = level.isZero() ? 0 : 12 - Exact.log(level) / 2;
            BigInteger root = level.scaled(Exact.powerOfTwo(2 * places))
                    .rounded(0)
                    .at(0, 0)
                    .sqrt();
            return level.isZero()
                    ? level
                    : Exact.number(Rational.of(root.add(BigInteger.ONE), BigInteger.ONE)
                            .scaleB(-places));
        }
    }

    private final PolyMatrix map;
    private final Matrix moving;
    private final boolean discrete;
    private final int[] kept;
    private final double[][] nominal;

    /** Prepares for a map, of which only the components with a one in the diagonal of {@code moving} count. */
    Lyapunov(PolyMatrix map, Matrix moving, boolean discrete) {
        this.map = new PolyMatrix(moving).times(map).times(new PolyMatrix(moving));
        this.moving = moving;
        this.discrete = discrete;
        kept = IntStream.range(0, moving.rows)
                .filter(i -> moving.at(i, i).signum() != 0)
                .toArray();
        nominal = restricted(map.constant());
    }

    private double[][] restricted(Matrix matrix) {
        double[][] all = Exact.approximate(matrix);
        return Arrays.stream(kept)
                .mapToObj(i -> Arrays.stream(kept).mapToDouble(j -> all[i][j]).toArray())
                .toArray(double[][]::new);
    }

    /** Returns a norm for a flow that grows little within a time. */
    Norm during(Matrix time) {
        Norm plain = euclidean();
        double length = Exact.approximate(time, 0, 0);
        double growth = Exact.approximate(plain.rate.times(time), 0, 0);
        if (growth <= (map.terms().isEmpty() ? CHEAP_GROWTH : 0.3)) {
            return plain;
        }
        // What an uncertain plant needs beyond its middle's own growth is cheaper to mend by halving its piece.
        double most = 1e5;
        for (double power = 0.3; power < Math.min(growth, most); power = power * 1.5 + 0.3) {
            Optional<Norm> norm = at(power / length);
            if (norm.isPresent()) {
                return norm.get();
            }
            boolean middle =
                    !map.terms().isEmpty() && form(nominal, power / length).isPresent();
            most = middle ? Math.min(most, 1.2 * power + 2) : most;
        }
        Denial.unless(map.terms().isEmpty() || growth <= most, "no bound on the state was found");
        return plain;
    }

    /** Returns the Euclidean norm, with the rate that Gershgorin's discs give. */
    Norm euclidean() {
        PolyMatrix form = map.plus(map.transposed());
        Matrix sums = form.magnitude().times(Matrix.filled(form.cols(), 1, 1));
        Rational rate = Arrays.stream(kept)
                .mapToObj(i -> Exact.at(sums, i, 0)
                        .scaleB(-1)
                        .add(Exact.at(form.constant(), i, i).min(Rational.ZERO)))
                .reduce(Rational::max)
                .orElse(Rational.ZERO);
        BigDecimal above = rate.toBigDecimal(new MathContext(3, RoundingMode.CEILING));
        return new Norm(PolyMatrix.zero(map.rows(), 0), Exact.number(Rational.of(above)));
    }

    /** Returns a norm for a step that shrinks, or else grows little within a number of steps. */
    Norm overSteps(long steps, boolean forever) {
        double radius = StrictMath.exp(Dense.logRadius(nominal, kept.length > SMALL ? 14 : 40));
        if (radius < 1 - (forever ? 1e-10 : 1.0 / steps)) {
            for (double share : new double[] {0.5, 0.1}) {
                Optional<Norm> norm = at((radius - 1) * share);
                if (norm.isPresent()) {
                    return norm.get();
                }
            }
        }
        for (double power = 0.3; !forever && power < 1e4; power *= 3) {
            Optional<Norm> norm = at(Math.max(radius - 1, 0) * 1.1 + power / steps);
            if (norm.isPresent()) {
                return norm.get();
            }
        }
        throw new Denial(false, "no bound on the state at the samples was found");
    }

    /** Solves for a P whose growth beyond the rate is a multiple of -I, and so diagonally dominant with room to spare. */
    Optional<Norm> at(double wanted) {
        if (!Double.isFinite(wanted)) {
            return Optional.empty();
        }
        BigDecimal rate = new BigDecimal(wanted).round(new MathContext(3));
        Matrix exactRate = Exact.number(Rational.of(rate));
        if (kept.length == 0) {
            return Optional.of(new Norm(PolyMatrix.zero(map.rows(), 0), exactRate));
        }
        Optional<double[][]> form = solve(nominal, rate.doubleValue());
        if (form.isEmpty()) {
            return Optional.empty();
        }
        var moved = new HashMap<Monomial, double[][]>();
        map.terms().forEach((monomial, term) -> {
            if (monomial.names().size() == 1
                    && !monomial.hasRemainder()
                    && kept.length <= SMALL
                    && map.terms().size() < MOST_TERMS) {
                solve(Solvers.sum(1, nominal, STEP, restricted(term)), rate.doubleValue())
                        .ifPresent(p -> moved.put(monomial, p));
            }
        });
        // P - I needs a factor, so P is scaled past I. More slack gives a wider box, and a factor that bends less.
        double least = Solvers.norm(Solvers.inverse(form.get()));
        var test = new NormBound(moving, Ranges.zero(moving.rows), exactRate);
        boolean trusted = kept.length > SMALL && map.terms().isEmpty();
        return DoubleStream.of(1.05, 1.3, 2, 16)
                .limit(moved.isEmpty() ? 1 : 4)
                .boxed()
                .flatMap(slack -> factor(form.get(), moved, slack * least).stream())
                .filter(factor -> trusted || test.growsAtMost(exactRate, factor, map, discrete))
                .map(factor -> new Norm(factor, exactRate))
                .findFirst();
    }

    /** Returns the factor of {@code scale P - I}, with its slope in each variable from the P a small step away. */
    private Optional<PolyMatrix> factor(double[][] form, Map<Monomial, double[][]> moved, double scale) {
        return factor(form, scale).map(factor -> {
            double speed = Solvers.norm(nominal);
            double sensitivity = Solvers.norm(factor) * kept.length * (1 + speed * (discrete ? speed : 1)) / scale;
            int places = Math.min(1000, Math.max(8, Math.getExponent(sensitivity) + 8));
            var slopes = new HashMap<Monomial, Matrix>();
            moved.forEach((monomial, p) -> factor(p, scale)
                    .ifPresent(other ->
                            slopes.put(monomial, embedded(Solvers.sum(1 / STEP, other, -1 / STEP, factor), places))));
            return new PolyMatrix(embedded(factor, places), slopes);
        });
    }

    private Matrix embedded(double[][] factor, int places) {
        double[][] all = new double[moving.rows][kept.length];
        for (int i = 0; i < kept.length; i++) {
            all[kept[i]] = factor[i];
        }
        return Exact.rounded(all, kept.length, places);
    }

    private static Optional<double[][]> factor(double[][] form, double scale) {
        return Solvers.cholesky(Solvers.sum(scale, form, -1, Solvers.identity(form.length)));
    }

    private Optional<double[][]> solve(double[][] a, double rate) {
        return discrete
                ? Solvers.stein(Solvers.sum(1 / (1 + rate), a, 0, a), Solvers.identity(a.length))
                : form(a, rate);
    }

    /** Returns the P with {@code P a + a' P - 2 rate P = -I}, if no mode grows as fast as the rate. */
    static Optional<double[][]> form(double[][] a, double rate) {
        double[][] identity = Solvers.identity(a.length);
        // Cayley's transform turns the flow into a step. Its pole lies between the slowest and the fastest modes.
        double[][] shifted = Solvers.sum(1, a, -rate, identity);
        double pole = Math.sqrt(Solvers.norm(a) + Math.abs(rate)) * Math.sqrt(Math.abs(rate));
        double[][] inverse = Solvers.inverse(Solvers.sum(pole, identity, -1, shifted));
        double[][] first = Dense.mul(Dense.transpose(inverse), inverse);
        return Solvers.stein(Solvers.sum(2 * pole, inverse, -1, identity), Solvers.sum(2 * pole, first, 0, first));
    }
}
