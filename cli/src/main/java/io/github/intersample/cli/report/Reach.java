package io.github.intersample.cli.report;

import java.util.Optional;
import java.util.function.IntPredicate;

/** How far one signal reaches in one direction, along a log. Values are multiplied by that direction's sign. */
final class Reach {
    /** Over whole holds. */
    final Peaks during = new Peaks();

    /** Over the sampling instants alone. */
    final Peaks sampled = new Peaks();

    /** Over the holds that were proved to violate something. */
    final Peaks violating = new Peaks();

    private final int sign;
    private double farthest = Double.NEGATIVE_INFINITY;
    private LoggedSample farthestHold = new LoggedSample(0, new double[0]);

    Reach(int sign) {
        this.sign = sign;
    }

    /** Takes in a block, from each hold's first and farthest value. */
    void add(long firstNumber, double[][] components, double[] starts, double[] extremes, IntPredicate violated) {
        int best = -1;
        for (int i = 0; i < starts.length; i++) {
            long index = firstNumber - 1 + i;
            double extreme = sign * extremes[i];
            during.add(index, extreme);
            sampled.add(index, sign * starts[i]);
            violating.add(index, violated.test(i) ? extreme : Double.NEGATIVE_INFINITY);
            if (extreme > farthest) {
                farthest = extreme;
                best = i;
            }
        }
        if (best >= 0) {
            farthestHold = LoggedSample.of(firstNumber, components, best);
        }
    }

    void add(Reach later) {
        during.add(later.during);
        sampled.add(later.sampled);
        violating.add(later.violating);
        if (later.farthest > farthest) {
            farthest = later.farthest;
            farthestHold = later.farthestHold;
        }
    }

    /** Returns the first hold that reaches farthest, unless every value overflowed. */
    Optional<LoggedSample> farthestHold() {
        return farthestHold.number() == 0 ? Optional.empty() : Optional.of(farthestHold);
    }
}
