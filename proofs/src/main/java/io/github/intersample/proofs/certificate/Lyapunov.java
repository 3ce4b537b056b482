package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.check.kernel.Bounds;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.Polynomial;
import io.github.intersample.proofs.check.kernel.StateBound;
import io.github.intersample.proofs.check.kernel.Stop;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Guesses a norm, and a rate at which a flow or a step lets it grow at most. The checker confirms them. */
final class Lyapunov {
    /** A growth by e to this power costs a few bits, and spares the products of dense matrices. */
    private static final double CHEAP_GROWTH = 8;

    /** Up to this many components a norm is tried in the checker's arithmetic before it is chosen. */
    private static final int SMALL = 40;

    /** The factor F of the norm {@code |y|^2 + |y F|^2}, and its rate. */
    record Norm(Polynomial factor, Matrix rate) {
        /** Returns the hints of a bound on the state, with a size that is just large enough. */
        JsonText hints(Matrix size) {
            var json = new JsonText(false).put("rate", JsonText.number(rate)).put("size", JsonText.number(size));
            return factor.cols() == 0 ? json : json.put("factor", JsonText.matrix(factor));
        }

        /** Returns a short number whose square is just above the checker's bound on the squared norm. */
        Matrix size(Matrix moving, Bounds start, Polynomial map, Bounds push, Matrix horizon) {
            Matrix level = new StateBound(moving, start, Matrix.number(0)).level(factor, map, push, rate, horizon);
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

    private final Polynomial map;
    private final Matrix moving;
    private final boolean discrete;
    private final int[] kept;
    private final double[][] nominal;

    /** Prepares for a map, of which only the components with a one in the diagonal of {@code moving} count. */
    Lyapunov(Polynomial map, Matrix moving, boolean discrete) {
        this.map = new Polynomial(moving).times(map).times(new Polynomial(moving));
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
        Stop.unless(map.terms().isEmpty() || growth <= most, "no bound on the state was found");
        return plain;
    }

    /** Returns the Euclidean norm, with the rate that Gershgorin's discs give. */
    Norm euclidean() {
        Polynomial form = map.plus(map.transposed());
        Matrix sums = form.magnitude().times(Matrix.filled(form.cols(), 1, 1));
        Rational rate = Arrays.stream(kept)
                .mapToObj(i -> Exact.at(sums, i, 0)
                        .scaleB(-1)
                        .add(Exact.at(form.constant(), i, i).min(Rational.ZERO)))
                .reduce(Rational::max)
                .orElse(Rational.ZERO);
        BigDecimal above = rate.toBigDecimal(new MathContext(3, RoundingMode.CEILING));
        return new Norm(Polynomial.zero(map.rows(), 0), Exact.number(Rational.of(above)));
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
        throw new Stop(false, "no bound on the state at the samples was found");
    }

    /** Solves for a P whose growth beyond the rate is a multiple of -I, and so diagonally dominant with room to spare. */
    Optional<Norm> at(double wanted) {
        if (!Double.isFinite(wanted)) {
            return Optional.empty();
        }
        BigDecimal rate = new BigDecimal(wanted).round(new MathContext(3));
        Optional<double[][]> form = solve(nominal, rate.doubleValue());
        // P - I needs a factor, so P is scaled until its inverse has a norm below 1.
        double scale = form.map(p -> 1.05 * Dense.norm(Dense.inverse(p))).orElse(Double.NaN);
        Optional<double[][]> factor = form.flatMap(p -> factor(p, scale));
        if (factor.isEmpty() || kept.length == 0) {
            return Optional.of(new Norm(Polynomial.zero(map.rows(), 0), Exact.number(Rational.of(rate))))
                    .filter(norm -> kept.length == 0);
        }
        double sensitivity = Dense.norm(factor.get())
                * kept.length
                * (1 + Dense.norm(nominal) * (discrete ? Dense.norm(nominal) : 1))
                / scale;
        int places = Math.min(1000, Math.max(8, Math.getExponent(sensitivity) + 8));
        var slopes = new HashMap<List<String>, Matrix>();
        for (Map.Entry<List<String>, Matrix> term : map.terms().entrySet()) {
            if (term.getKey().size() == 1
                    && !term.getKey().get(0).startsWith("?")
                    && kept.length <= SMALL
                    && map.terms().size() < 200) {
                double step = 0x1p-16;
                solve(Dense.sum(1, nominal, step, restricted(term.getValue())), rate.doubleValue())
                        .flatMap(p -> factor(p, scale))
                        .ifPresent(moved -> slopes.put(
                                term.getKey(), embedded(Dense.sum(1 / step, moved, -1 / step, factor.get()), places)));
            }
        }
        var norm = new Norm(new Polynomial(embedded(factor.get(), places), slopes), Exact.number(Rational.of(rate)));
        boolean trusted = kept.length > SMALL && map.terms().isEmpty();
        return Optional.of(norm)
                .filter(n -> trusted
                        || new StateBound(moving, Bounds.zero(moving.rows), n.rate)
                                .growsAtMost(n.rate, n.factor, map, discrete));
    }

    private Matrix embedded(double[][] factor, int places) {
        double[][] all = new double[moving.rows][kept.length];
        for (int i = 0; i < kept.length; i++) {
            all[kept[i]] = factor[i];
        }
        return Exact.rounded(all, kept.length, places);
    }

    private static Optional<double[][]> factor(double[][] form, double scale) {
        return Dense.cholesky(Dense.sum(scale, form, -1, Dense.identity(form.length)));
    }

    private Optional<double[][]> solve(double[][] a, double rate) {
        return discrete ? Dense.stein(Dense.sum(1 / (1 + rate), a, 0, a), Dense.identity(a.length)) : form(a, rate);
    }

    /** Returns the P with {@code P a + a' P - 2 rate P = -I}, if no mode grows as fast as the rate. */
    static Optional<double[][]> form(double[][] a, double rate) {
        double[][] identity = Dense.identity(a.length);
        // Cayley's transform turns the flow into a step. Its pole lies between the slowest and the fastest modes.
        double[][] shifted = Dense.sum(1, a, -rate, identity);
        double pole = Math.sqrt(Dense.norm(a) + Math.abs(rate)) * Math.sqrt(Math.abs(rate));
        double[][] inverse = Dense.inverse(Dense.sum(pole, identity, -1, shifted));
        double[][] first = Dense.times(Dense.transposed(inverse), inverse);
        return Dense.stein(Dense.sum(2 * pole, inverse, -1, identity), Dense.sum(2 * pole, first, 0, first));
    }
}
