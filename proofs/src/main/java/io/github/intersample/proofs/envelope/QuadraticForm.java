package io.github.intersample.proofs.envelope;

import io.github.intersample.proofs.floating.Cholesky;
import io.github.intersample.proofs.floating.Dense;
import io.github.intersample.proofs.floating.Sparse;
import io.github.intersample.proofs.floating.Up;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Bounds some moving components, which read no others that move, in the norm {@code sqrt(x' P x)}. P is a guess, and {@code P A + A' P <= 2 rate P} is proved
 * for every member A. This serves structures and other plants that swing, and the tail of a hold.
 */
final class QuadraticForm {
    /** A rate at which a tail is 6 % too high. */
    static final double RATE_OF_TAILS = 1.0 / 16;

    /** What is tried on top of a guess's own rate: the first for tails, the last for wide parameters. */
    private static final double[] EXTRA_RATES = {0, RATE_OF_TAILS, 0.5, 2, 8};

    /** A plant that is larger has no tail, so small rates are not worth a factorization each. */
    private static final int SMALL = Equilibrium.LARGEST;

    private final Flow flow;
    private final int[] moving;
    private final double rate;
    private final Sparse form;
    private final Sparse magnitude;
    private final Cholesky factor;

    /** The dual norm of a row is at most the Euclidean norm of its entries times these. */
    private final double[] dualWeights;

    /** For each constant component, the norm of the response to a unit of it. */
    private final Lazy<double[]> gains = new Lazy<>(this::findGains);

    private QuadraticForm(Flow flow, int[] moving, double rate, Sparse form, Cholesky factor, double[] dualWeights) {
        this.moving = moving;
        this.flow = flow;
        this.rate = rate;
        this.form = form;
        this.factor = factor;
        this.dualWeights = dualWeights;
        magnitude = form.abs();
    }

    /** Returns the work of {@link #find}. */
    static long cost(Flow flow, int components) {
        long n = Math.min(components, Flow.LARGEST_DENSE);
        return 100_000 + (n * n * n + 500) * (flow.squaringLevel() + 20);
    }

    static Optional<QuadraticForm> find(Flow flow, int[] moving) {
        if (moving.length == 0) {
            return Optional.empty();
        }
        Sparse balanced = flow.balancedCentre.get().select(moving, moving);
        Optional<QuadraticForm> energy = prove(flow, moving, FormGuesses.energy(balanced));
        double enough = flow.generator.size() > SMALL ? Growth.MODEST_RATE : 0;
        if (energy.filter(found -> found.rate <= enough).isPresent()) {
            return energy;
        }
        FormGuesses.Guess other = moving.length > Flow.LARGEST_DENSE
                ? FormGuesses.euclidean(Arrays.stream(moving)
                        .mapToDouble(i -> flow.generator.weights[i])
                        .toArray())
                : FormGuesses.lyapunov(balanced, flow.squaringLevel());
        return Stream.concat(energy.stream(), prove(flow, moving, other).stream())
                .min(Comparator.comparingDouble(QuadraticForm::rate));
    }

    /** Takes a guess in the balanced units. */
    private static Optional<QuadraticForm> prove(Flow flow, int[] moving, FormGuesses.Guess guess) {
        double[] w = Arrays.stream(moving)
                .mapToDouble(i -> flow.generator.weights[i])
                .toArray();
        Sparse form = guess.form().map((i, j, entry) -> entry / (w[i] * w[j]));
        Optional<Cholesky> factor =
                form.isFinite() && guess.rate() < Double.POSITIVE_INFINITY ? Cholesky.of(form) : Optional.empty();
        if (factor.isEmpty()) {
            return Optional.empty();
        }
        Sparse a = flow.matrix.centre().select(moving, moving);
        // The product, the sum with its transpose and that with the form's multiple all round.
        double gamma = Up.gamma(Arrays.stream(a.columnCounts()).max().orElse(0) + 3);
        Sparse doubt = form.abs()
                .mul(flow.radius
                        .get()
                        .select(moving, moving)
                        .add(a.abs().times(gamma))
                        .up());
        Sparse change = form.mul(a);
        Sparse decay = change.add(change.transpose()).times(-1);
        Sparse decayDoubt = doubt.add(doubt.transpose());
        for (int k = flow.generator.size() > SMALL ? 2 : 0; k < EXTRA_RATES.length; k++) {
            double rate = guess.rate() + EXTRA_RATES[k];
            Sparse room = form.times(2 * rate);
            if (Cholesky.provesPositive(
                    decay.add(room),
                    decayDoubt.add(room.abs().times(Up.gamma(2))).up())) {
                return dualWeights(form, factor.get())
                        .map(weights -> new QuadraticForm(flow, moving, rate, form, factor.get(), weights));
            }
        }
        return Optional.empty();
    }

    /** Proves that the form is above a share of its own diagonal, which inverse iteration estimates. */
    private static Optional<double[]> dualWeights(Sparse form, Cholesky factor) {
        double[] diagonal = form.diagonal();
        var random = new Random(1);
        double[] x = Arrays.stream(diagonal)
                .map(entry -> (random.nextDouble() - 0.25) / Math.sqrt(entry))
                .toArray();
        Sparse scaling = Sparse.diagonal(diagonal);
        double share = 1;
        for (int round = 0; round < 8; round++) {
            x = factor.solve(scaling.apply(x));
            share = 1 / Math.sqrt(Dense.dot(x, scaling.apply(x)));
            Dense.scale(x, share);
        }
        for (double tried : new double[] {share / 2, share / 64}) {
            Sparse floor = scaling.times(tried);
            if (tried > 0
                    && Cholesky.provesPositive(
                            form.add(floor.times(-1)),
                            scaling.add(floor).times(Up.gamma(1)).up())) {
                return Optional.of(Arrays.stream(floor.diagonal())
                        .map(entry -> Up.of(1 / Math.sqrt(entry)))
                        .toArray());
            }
        }
        return Optional.empty();
    }

    double rate() {
        return rate;
    }

    /** Picks these components from the block of a row that starts at an offset. */
    double[] pick(double[] row, int offset) {
        return Arrays.stream(moving).mapToDouble(i -> row[offset + i]).toArray();
    }

    /** Bounds the norm of every state within a radius of a centre. */
    double norm(double[] centre, double[] radius) {
        return Up.of(norm(centre, form) + norm(radius, magnitude));
    }

    private double norm(double[] x, Sparse matrix) {
        double largest = Dense.largest(x);
        if (largest == 0) {
            return 0;
        }
        // A power of two keeps the squares in range. The floor covers entries that it makes underflow.
        int exponent = Math.getExponent(largest);
        double[] unit =
                Arrays.stream(x).map(entry -> Math.scalb(entry, -exponent)).toArray();
        double[] size =
                Arrays.stream(unit).map(entry -> Math.abs(entry) + 0x1p-300).toArray();
        double error = Up.of(Up.gamma(2.0 * x.length + 2) * Up.dot(size, magnitude.apply(size)));
        double square = Math.max(0, Dense.dot(unit, matrix.apply(unit))) + error;
        return Up.of(Math.scalb(Math.sqrt(Up.of(square)), exponent));
    }

    /** Bounds the dual norm of every row of the moving components within these magnitudes. */
    private double dual(double[] magnitudes) {
        double[] scaled = new double[magnitudes.length];
        Arrays.setAll(scaled, i -> Up.of(magnitudes[i] * dualWeights[i]));
        double largest = Dense.largest(scaled);
        Arrays.setAll(scaled, i -> scaled[i] / largest + 0x1p-300);
        return Up.of(largest * Math.sqrt(Up.dot(scaled, scaled)));
    }

    /** Bounds the integral of the dual norm of a row, from the integrals of its magnitudes alone. */
    double integralOfDual(double[] areas) {
        return Up.dot(areas, dualWeights);
    }

    /** Does the same with the crest of {@link Growth#weigh}, which loses less for many components. */
    double integralOfDual(double[] areas, double crest) {
        return Math.min(integralOfDual(areas), Up.of(crest * dual(areas)));
    }

    /** Bounds the dual norm of one row closely: that of {@code P y} is the norm of y, and little is left over. */
    double sharpDual(double[] row) {
        double[] y = factor.solve(row);
        double[] reached = form.apply(y);
        double[] sizes = magnitude.apply(Dense.abs(y));
        double[] left = new double[row.length];
        Arrays.setAll(left, i -> Up.of(Math.abs(row[i] - reached[i]) + Up.gamma(row.length) * sizes[i]));
        return Up.of(norm(y, form) + dual(left));
    }

    /** Bounds {@code exp(-rate t)} times the norm of the solution from a start, for t up to 1. */
    double response(Probe start) {
        if (start.places().length == 1 && Arrays.binarySearch(moving, start.places()[0]) >= 0) {
            // Most probes are units, whose norms stand on the diagonal.
            int i = Arrays.binarySearch(moving, start.places()[0]);
            return Up.of(Math.sqrt(form.get(i, i)) * start.magnitude(0));
        }
        double[] centre = new double[moving.length];
        double[] radius = new double[moving.length];
        double forced = 0;
        for (int k = 0; k < start.places().length; k++) {
            int i = Arrays.binarySearch(moving, start.places()[k]);
            int c = Arrays.binarySearch(flow.generator.constant, start.places()[k]);
            if (i >= 0) {
                centre[i] = start.values()[k];
                radius[i] = start.errors()[k];
            } else if (c >= 0) {
                forced += gains.get()[c] * start.magnitude(k);
            }
        }
        return Up.of(norm(centre, radius) + forced);
    }

    /**
     * The response to a column b is at most its norm. For a constant input and any guess g at the equilibrium it is also
     * at most {@code 2 |g| + |A g + b|}, which for a plant that swings many times is that much less.
     */
    private double[] findGains() {
        int[] all = IntStream.concat(Arrays.stream(moving), Arrays.stream(flow.generator.constant))
                .sorted()
                .toArray();
        Sparse centre = flow.matrix.centre().select(moving, all);
        Sparse radius = flow.radius
                .get()
                .select(moving, all)
                .add(centre.abs().times(Up.gamma(all.length)))
                .up();
        Sparse a = flow.matrix.centre().select(moving, moving);
        Lazy<Sparse> pull = new Lazy<>(() -> a.transpose().mul(form));
        Lazy<Optional<Cholesky>> leastSquares =
                new Lazy<>(() -> Cholesky.of(pull.get().mul(a).add(form)));
        ToDoubleFunction<double[]> velocity = z -> norm(
                centre.apply(z),
                Arrays.stream(radius.apply(Dense.abs(z))).map(Up::of).toArray());
        return Arrays.stream(flow.generator.constant)
                .mapToDouble(c -> {
                    double[] z = new double[all.length];
                    z[Arrays.binarySearch(all, c)] = 1;
                    double gain = velocity.applyAsDouble(z);
                    if (c < flow.generator.firstVarying
                            && flow.narrowLevel > Flow.WIDE_LEVELS
                            && leastSquares.get().isPresent()) {
                        double[] guess =
                                leastSquares.get().get().solve(pull.get().apply(centre.apply(z)));
                        for (int i = 0; i < moving.length; i++) {
                            z[Arrays.binarySearch(all, moving[i])] = -guess[i];
                        }
                        double anchored = Up.of(2 * norm(guess, form) + velocity.applyAsDouble(z));
                        gain = anchored < gain ? anchored : gain;
                    }
                    return gain;
                })
                .toArray();
    }
}
