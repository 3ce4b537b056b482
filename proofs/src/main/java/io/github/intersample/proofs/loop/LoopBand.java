package io.github.intersample.proofs.loop;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.proofs.envelope.Cubic;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.search.Band;
import java.util.Optional;

/**
 * Proved bounds on a quantity over many holds, for drawing.
 *
 * @param band has equal slices of those holds
 */
public record LoopBand(long holds, Band band) {
    /** Holds that are drawn of a loop that never settles, and at least of one that does. */
    private static final int FEWEST_HOLDS = 20;

    /** More slices than this in one hold add nothing to the eye. */
    private static final int MOST_IN_A_HOLD = 40;

    /** Returns the holds by which the orbits have faded to about a fiftieth. */
    static long settlingHolds(Optional<StateBound> state) {
        return Math.max(FEWEST_HOLDS, state.map(bound -> 2 * bound.holds()).orElse(0L));
    }

    static Band of(LoopBounds bounds, Quantity quantity, long holds, Effort effort) {
        int each = (int) Math.max(1, Math.min(MOST_IN_A_HOLD, Band.SLICES / holds));
        var band = new Band(holds > Band.SLICES ? Band.SLICES : (int) holds * each);
        // No orbit goes further, and the work of more holds could overflow.
        Optional<StateBound> state = holds > FloatingOrbit.MOST_HOLDS ? Optional.empty() : bounds.state(holds, effort);
        if (state.isEmpty()) {
            return band.unbounded();
        }
        Orbit.Source<Interval> orbits = bounds.floating.get().orbits(state.get());
        IntervalMatrix<Interval> box = LoopReadout.box(bounds.map, state.get().bound());
        for (Piece<Interval> piece : bounds.map.weights(quantity, effort).pieces()) {
            effort.spend(4 * (each + 1L) * holds * orbits.cost());
            if (effort.isSpent() || !piece.coefficients().isCommon()) {
                return band.unbounded();
            }
            Band.slices(piece, each, (part, slice) -> {
                Cubic<Interval> cubic = Cubic.of(part);
                Interval remainder = box.mul(cubic.difference().range()).get(0, 0);
                for (int i = 0; i < 4; i++) {
                    Orbit<Interval> orbit = orbits.start(cubic.controls().column(i), 0x1p-10);
                    for (long k = 0; k < holds; k++, orbit.advance()) {
                        Interval above = orbit.value(1);
                        Interval error = remainder.abs().mul(orbit.growth());
                        double low = orbit.value(-1).add(error).neg().inf();
                        // A hold that straddles two slices counts in both.
                        long at = k * each + slice;
                        for (long s = at * band.size() / (holds * each);
                                s * holds * each < (at + 1) * band.size();
                                s++) {
                            band.add((int) s, low, above.add(error).sup(), above.wid());
                        }
                    }
                }
            });
        }
        return band;
    }
}
