package io.github.intersample.proofs.loop;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Affine;
import io.github.intersample.proofs.envelope.Lazy;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.floating.Dense;
import io.github.intersample.proofs.floating.Linearization;
import io.github.intersample.proofs.floating.RowProduct;
import io.github.intersample.proofs.floating.Sparse;
import io.github.intersample.proofs.floating.Up;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A {@link LoopMap} as rows of doubles need it, with what their rounding costs. Immutable. */
final class FloatingMap {
    final int states;
    final int blocks;
    final int signals;

    /** The factors of the start. */
    final int factors;

    /** Takes a row to the next. */
    final RowProduct step;

    /**
     * Takes a row to its weights on the factors, on the signals, and to the control values of each impulse response,
     * scaled so that their sum is its integral.
     */
    final RowProduct effects;

    final int width;

    /** The number of control values of each of those responses. */
    final int[] counts;

    final int[] moving;

    private final Errors ofStep;
    private final Errors ofEffects;

    /** Takes the magnitudes of a row's blocks to a bound on the error of its product with a matrix. */
    private record Errors(Sparse matrix, Lazy<RowProduct> product) {
        /** Smaller entries would make products subnormal, and slow. */
        private static final double LEAST = 0x1p-600;

        static Errors of(Linearization of, RowProduct product) {
            int cols = of.centre().cols();
            var sum = new Sparse.Builder(of.centre().rows() * of.blocks(), cols).add(0, 0, of.remainder());
            of.liftedMagnitude().forEach((i, j, size) -> sum.add(i, j % cols, size * product.gamma(j, 2)));
            Sparse matrix = sum.build().map((i, j, error) -> Math.max(LEAST, Up.of(error)));
            return new Errors(matrix, new Lazy<>(() -> new RowProduct(matrix)));
        }

        double[] against(double[] columnWeights) {
            return Arrays.stream(matrix.apply(columnWeights)).map(Up::of).toArray();
        }
    }

    FloatingMap(LoopMap<Interval> map) {
        states = map.part.states();
        blocks = map.step.blocks().size();
        signals = map.step.cols() - states;
        factors = map.part.start().cols();
        moving = map.part.moving();
        Linearization onState = map.step.block(0, 0, states, states).toDoubles();
        step = new RowProduct(onState.lifted());
        ofStep = Errors.of(onState, step);
        var columns = new ArrayList<>(List.of(map.start(), map.step.block(0, states, states, signals)));
        List<Piece<Interval>> impulses =
                map.impulses.stream().flatMap(List::stream).toList();
        for (Piece<Interval> piece : impulses) {
            Interval share = Interval.of(piece.length().div(Rational.of(piece.degree() + 1L)));
            columns.add(piece.controls().map(block -> block.scale(share)));
        }
        counts = impulses.stream().mapToInt(piece -> piece.degree() + 1).toArray();
        Linearization onRest = Affine.stack(
                        columns.stream().map(Affine::transpose).toList())
                .transpose()
                .toDoubles();
        width = onRest.centre().cols();
        effects = new RowProduct(onRest.lifted());
        ofEffects = Errors.of(onRest, effects);
    }

    long cost() {
        return step.cost() + effects.cost() + 8L * blocks * (states + width) + 30;
    }

    /** Returns the error that a unit of each entry of a row brings to the support of the start. */
    double[] errorOfStart() {
        return ofEffects.against(
                IntStream.range(0, width).mapToDouble(j -> j < factors ? 1 : 0).toArray());
    }

    /** Returns the error that it brings to all later holds, given a bound on the state. */
    double[] errorOfStep(double[] bound) {
        double[] errors = ofEffects.against(
                IntStream.range(0, width).mapToDouble(j -> j < factors ? 0 : 1).toArray());
        Dense.addTimes(errors, 1, ofStep.against(bound));
        return errors;
    }

    /** Bounds the sum of the defects of some rows, given the sum of their magnitudes. */
    double[] defects(double[] exposure) {
        return Arrays.stream(ofStep.product.get().times(exposure)).map(Up::of).toArray();
    }

    /** Makes orbits that count their defects against a bound on the state. */
    Orbit.Source<Interval> orbits(StateBound state) {
        var errors = new FloatingOrbit.Prices(this, state);
        return new Orbit.Source<>() {
            @Override
            public Orbit<Interval> start(Affine<Interval> weights, double accuracy) {
                double[][] columns = weights.blocks().stream()
                        .map(block -> IntStream.range(0, block.rows())
                                .mapToDouble(i -> block.get(i, 0).inf())
                                .toArray())
                        .toArray(double[][]::new);
                return new FloatingOrbit(FloatingMap.this, errors, columns, accuracy);
            }

            @Override
            public long cost() {
                return FloatingMap.this.cost();
            }
        };
    }
}
