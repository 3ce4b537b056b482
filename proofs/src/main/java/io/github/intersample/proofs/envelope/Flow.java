package io.github.intersample.proofs.envelope;

import io.github.intersample.proofs.floating.CompensatedProduct;
import io.github.intersample.proofs.floating.Dense;
import io.github.intersample.proofs.floating.Linearization;
import io.github.intersample.proofs.floating.RowProduct;
import io.github.intersample.proofs.floating.Sparse;
import io.github.intersample.proofs.floating.Squarings;
import io.github.intersample.proofs.floating.Up;
import io.github.intersample.proofs.model.Region;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What every {@link March} shares, for one generator on one box of parameters. A cell of level l is {@code 2^-l} long. Thread-safe. */
final class Flow {
    /** Past this the length of a cell would underflow. */
    static final int DEEPEST_LEVEL = 960;

    /** A dense exponential of this size takes a few seconds. */
    static final int LARGEST_DENSE = 600;

    /** A wide cell costs as much as some four narrow ones, so it must stand in for at least eight. */
    static final int WIDE_LEVELS = 3;

    /** From so many cells on, the errors of plain products could add up to the default eps. */
    private static final int LONG_LEVEL = 10;

    /** Multiplications in the terms of a march, past which longer cells are worth the digits that they cost. */
    private static final double MUCH_WORK = 1e6;

    /** Multiplications in the marches of all unit rows, up to which a sharp bound saves more in boxes than it costs. */
    private static final double FEW_MARCHES = 5e7;

    /** A plant whose diagonal is below this share of its norm swings many times before it fades. */
    private static final double SWINGING = 1.0 / 16;

    /** The spread of the phase, in radians a hold, below which an ellipsoid that gives no tail never will. */
    private static final double WIDE_SPREAD = 1.0 / 64;

    final Generator generator;
    final Region parameters;
    final Linearization matrix;
    final RowProduct product;
    final RowProduct magnitudes;

    /** Absent without parameters. */
    final Optional<RowProduct> remainder;

    final Optional<CompensatedProduct> compensated;

    /** The balanced norm of any member. */
    final double norm;

    /** The same of the distance of any member from the centre. */
    private final double spread;

    /** The level of the cells that get a Taylor polynomial. */
    final int narrowLevel;

    /** The relative size of a term that is not worth adding. */
    final double tolerance;

    /** The weights of the norm, for each block of a row. */
    final double[] weights;

    /** The same with zeros for the constant components, whose weights move nothing. */
    final double[] movingWeights;

    /** Whether wide cells can repay their dense exponentials. */
    final boolean triesWideCells;

    /** Bounds the distance of any member from the centre. */
    final Lazy<Sparse> radius;

    final Lazy<Sparse> balancedCentre;

    private final Lazy<Squarings> squarings;
    private final Lazy<Optional<QuadraticForm>> form;
    private final Lazy<Optional<Equilibrium>> equilibrium;
    private final Lazy<Priced> growth = new Lazy<>(this::findGrowth);

    private record Priced(Optional<? extends Growth> bound, long cost) {}

    Flow(Generator generator, Region parameters) {
        this.generator = generator;
        this.parameters = parameters;
        matrix = generator.linearizer.on(parameters);
        Sparse lifted = matrix.lifted();
        product = new RowProduct(lifted);
        magnitudes = new RowProduct(matrix.liftedMagnitude());
        boolean exact = generator.matrix.isExact();
        remainder = exact ? Optional.empty() : Optional.of(new RowProduct(matrix.remainder()));
        spread = matrix.spread().weightedNorm(generator.weights);
        norm = Up.of(matrix.magnitude().weightedNorm(generator.weights) + spread);
        // Terms grow to exp(norm) on a cell: a norm of 2 costs a bit or two, and one of 8 saves half of the products.
        narrowLevel = Math.max(0, Math.getExponent(Math.nextDown(norm)) + (norm * product.cost() > MUCH_WORK ? -2 : 0));
        // The parameters leave an error of about the square of their relative width.
        double width = Math.min(1, spread / Math.max(1, norm));
        tolerance = Math.max(0x1p-56, width * width * 0x1p-14);
        int n = generator.size();
        weights = IntStream.range(0, lifted.rows())
                .mapToDouble(i -> generator.weights[i % n])
                .toArray();
        movingWeights = weights.clone();
        for (int b = 0; b < matrix.blocks(); b++) {
            for (int i : generator.constant) {
                movingWeights[b * n + i] = 0;
            }
        }
        double size = lifted.rows();
        // Two dozen products to a narrow cell, against one square a level and a few hundred wide cells.
        triesWideCells = narrowLevel > WIDE_LEVELS + 1
                && size <= LARGEST_DENSE
                && Math.scalb(24.0 * product.cost(), narrowLevel) > size * size * size * (narrowLevel + 10);
        compensated = exact
                        && matrix.blocks() == 1
                        && isUsable()
                        && narrowLevel >= LONG_LEVEL
                        && lifted.count() < (long) n * n / 16
                ? Optional.of(generator.linearizer.compensated())
                : Optional.empty();
        squarings = new Lazy<>(() -> new Squarings(lifted, squaringLevel()));
        form = new Lazy<>(() -> QuadraticForm.find(this, generator.moving));
        radius = new Lazy<>(matrix::radius);
        double[] w = generator.weights;
        balancedCentre = new Lazy<>(() -> matrix.centre().map((i, j, entry) -> entry * (w[j] / w[i])));
        equilibrium = new Lazy<>(() -> Equilibrium.find(this));
    }

    boolean isUsable() {
        return narrowLevel <= DEEPEST_LEVEL;
    }

    /** Returns the level at which dense exponentials start. */
    int squaringLevel() {
        return Squarings.levelFor(norm);
    }

    /** Returns guesses at the exponentials of the lifted matrix. */
    Squarings squarings() {
        return squarings.get();
    }

    /** Returns a form on all moving components. */
    Optional<QuadraticForm> form() {
        return form.get();
    }

    Optional<Equilibrium> equilibrium() {
        return equilibrium.get();
    }

    /** Returns a bound on each component, if the plant is small and that takes little work. */
    Optional<EntrywiseGrowth> entrywise() {
        return isUsable() && generator.moving.length <= EntrywiseGrowth.LARGEST_UNCERTAIN
                ? EntrywiseGrowth.find(this, Effort.steadfast(Effort.USUAL / 1000))
                : Optional.empty();
    }

    /**
     * Returns a bound on the state. Its work is charged whether or not it was kept, so that no result depends on that, but
     * only once for calls in a row, such as a loop makes for its states.
     */
    Optional<? extends Growth> growth(Effort effort) {
        Priced found = growth.get();
        effort.spendOn(List.of(generator, parameters), found.cost);
        return found.bound;
    }

    /** Takes the first bound that serves, and otherwise the best of those found. */
    private Priced findGrowth() {
        var effort = Effort.steadfast(Effort.USUAL / 10);
        // Measured: the flow itself and the expressions of its entries.
        effort.spend(20_000 + 200 * product.cost());
        Optional<? extends Growth> best = Optional.empty();
        for (Function<Effort, Optional<? extends Growth>> way :
                isUsable() ? ways() : List.<Function<Effort, Optional<? extends Growth>>>of()) {
            Optional<? extends Growth> found = way.apply(effort);
            if (found.isPresent() && found.get().serves()) {
                return new Priced(found, effort.spent());
            }
            best = found.isPresent()
                            && (best.isEmpty()
                                    || found.get().rate() < best.get().rate())
                    ? found
                    : best;
        }
        return new Priced(best, effort.spent());
    }

    /** Orders the bounds by their cost, but with parameters by their sharpness, which saves boxes. */
    private List<Function<Effort, Optional<? extends Growth>>> ways() {
        Function<Effort, Optional<? extends Growth>> entrywise = effort -> EntrywiseGrowth.find(this, effort);
        Function<Effort, Optional<? extends Growth>> logarithmic = effort -> LogarithmicNorm.find(this);
        Function<Effort, Optional<? extends Growth>> quadratic = effort -> FormGrowth.find(this, effort);
        Function<Effort, Optional<? extends Growth>> summed = effort -> SumOfMagnitudes.find(this);
        boolean swings = narrowLevel >= LONG_LEVEL && Dense.largest(generator.decay) < SWINGING * norm;
        int n = generator.moving.length;
        if (n > EntrywiseGrowth.LARGEST) {
            if (remainder.isEmpty() || n > EntrywiseGrowth.LARGEST_UNCERTAIN) {
                return List.of(logarithmic, summed, quadratic);
            }
            int level = swings ? narrowLevel : Math.min(narrowLevel, EntrywiseGrowth.DEEPEST_FIRST_CHOICE);
            return Math.scalb(24.0 * n * product.cost(), level) < FEW_MARCHES
                    ? List.of(entrywise, logarithmic, summed, quadratic)
                    : List.of(logarithmic, summed, quadratic, entrywise);
        }
        if (swings && spread > WIDE_SPREAD) {
            // Halving the box until an ellipsoid gives the tail costs less than following a thousand cells in each.
            return List.of(
                    effort -> quadratic.apply(effort).filter(form -> form.rate() <= QuadraticForm.RATE_OF_TAILS));
        }
        return narrowLevel <= EntrywiseGrowth.DEEPEST_FIRST_CHOICE || (remainder.isPresent() && !swings)
                ? List.of(entrywise, logarithmic, quadratic)
                : List.of(logarithmic, quadratic, entrywise);
    }
}
