package io.github.intersample.proofs.loop;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Lazy;
import io.github.intersample.proofs.model.Region;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A loop on one box of parameters, in binary64, with the bounds on its state that have been asked for. Constraints that
 * see the same components share one. Not thread-safe.
 */
final class LoopBounds {
    /** An estimate of the spectral radius from here on means a loop that would not fade within any budget. */
    static final double MARGINAL = 1 - 1e-8;

    /** The logarithm of a growth that a constant bound follows with little loss. */
    private static final double MUCH_GROWTH = 4;

    final LoopMap<Interval> map;
    final Region parameters;
    final Lazy<FloatingMap> floating;
    final Lazy<Double> spectralRadius;

    private final boolean common;
    private final Map<Long, Optional<StateBound>> bounds = new HashMap<>();
    private final Map<Precision<?>, LoopMap<?>> reruns = new HashMap<>();

    LoopBounds(LoopPart part, Region parameters, Effort effort) {
        this.parameters = parameters;
        map = new LoopMap<>(part, Precision.binary64(), parameters, effort);
        common = map.isCommon();
        floating = new Lazy<>(() -> new FloatingMap(map));
        spectralRadius = new Lazy<>(() -> common ? map.spectralRadius() : Double.NaN);
    }

    /** Returns a bound on the state in so many holds. */
    Optional<StateBound> state(long horizon, Effort effort) {
        if (!common || (horizon > FloatingOrbit.MOST_HOLDS && !(spectralRadius.get() < MARGINAL))) {
            return Optional.empty();
        }
        return effort.remember(bounds, horizon, () -> {
            double radius = spectralRadius.get();
            double rate = radius > 1 && horizon * StrictMath.log(radius) > MUCH_GROWTH ? radius : 1;
            return StateBound.find(floating.get(), rate, horizon, effort);
        });
    }

    @SuppressWarnings("unchecked") // Each is kept under its own precision.
    <I extends Enclosure<I>> LoopMap<I> at(Precision<I> precision, Effort effort) {
        return precision.bits() <= 53
                ? (LoopMap<I>) map
                : (LoopMap<I>) effort.remember(
                        reruns, precision, () -> new LoopMap<>(map.part, precision, parameters, effort));
    }
}
