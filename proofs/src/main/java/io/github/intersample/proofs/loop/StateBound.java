package io.github.intersample.proofs.loop;

import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.floating.Dense;
import io.github.intersample.proofs.floating.SmallGain;
import java.util.ArrayList;
import java.util.Optional;

/**
 * Bounds each component of a loop's state at every sample, by the orbits of the unit rows. In any hold that an orbit has
 * passed, its component is at most its value plus its defects times the earlier states; in any later one, also plus its
 * rest. A bound that {@link SmallGain} finds thus holds by induction, and proves that the loop contracts.
 *
 * @param bound in hold k, counted from 0, each magnitude is at most this times {@code rate^k}
 * @param rate 1, or for an unstable loop about its spectral radius, so that errors stay small beside the state
 * @param holds after how many holds the orbits had faded, or all holds had been passed
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record StateBound(double[] bound, double rate, long holds) {
    /** Finds one for so many holds, unless the loop grows too much or fades too slowly for the budget. */
    static Optional<StateBound> find(FloatingMap map, double rate, long horizon, Effort effort) {
        int n = map.states;
        var prices = new FloatingOrbit.Prices(map, new StateBound(new double[n], rate, 0));
        var orbits = new ArrayList<FloatingOrbit>();
        for (int i = 0; i < n; i++) {
            double[][] unit = new double[map.blocks][n + map.signals + 1];
            unit[0][i] = 1;
            // The mean of the control values' magnitudes is good enough for a bound that only errors meet.
            orbits.add(new FloatingOrbit(map, prices, unit, 1));
        }
        double[] highest = new double[n];
        for (long passed = 0, until = 1; ; passed = until, until = Math.min(horizon, until + 1 + until / 2)) {
            effort.spend((until - passed) * n * map.cost() + 100L * n * n * map.blocks);
            if (effort.isSpent()) {
                return Optional.empty();
            }
            for (int i = 0; i < n; i++) {
                for (long k = passed; k < until; k++) {
                    if (k > 0) {
                        orbits.get(i).advance();
                    }
                    highest[i] = Math.max(highest[i], orbits.get(i).magnitude());
                }
            }
            long holds = until;
            double[][] gain = orbits.stream().map(FloatingOrbit::gainOfDefects).toArray(double[][]::new);
            Optional<double[]> sofar = SmallGain.solve(highest, gain);
            if (until == horizon || sofar.isEmpty()) {
                return sofar.map(bound -> new StateBound(bound, rate, holds));
            }
            // The induction needs the rest to meet an earlier state.
            if (until > 1 && rate == 1) {
                Dense.addTimes(
                        gain, 1, orbits.stream().map(FloatingOrbit::gainOfRest).toArray(double[][]::new));
                Optional<double[]> always = SmallGain.solve(highest, gain);
                if (always.isPresent()) {
                    return Optional.of(new StateBound(always.get(), rate, holds));
                }
            }
        }
    }
}
