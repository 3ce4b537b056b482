package io.github.intersample.proofs.check.core;

import io.github.intersample.proofs.check.core.Setting.Bound;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One thing to prove: a constraint holds throughout the hold, from each sample of a box or else of a polytope. */
public final class Goal {
    public final Bound bound;
    public final Ball box;
    public final long sample;
    public final @Nullable Polytope polytope;
    /** The last cell on which an argument failed, for the message alone. */
    public BigInteger stuck = BigInteger.ZERO;

    public Goal(Bound bound, Ball box, long sample, @Nullable Polytope polytope) {
        this.bound = bound;
        this.box = box;
        this.sample = sample;
        this.polytope = polytope;
    }

    /** Returns the factor of {@code row exp(M s) z} that the flow moves. */
    public Ball moving(boolean forward) {
        return forward ? box : bound.row();
    }

    /** Returns the other factor. */
    public Ball fixed(boolean forward) {
        return moving(!forward);
    }

    /** Tells whether the constraint holds where the moving factor lies in the given ball. */
    public boolean holds(Ball moved, boolean forward, Work work) {
        work.charge(2, moved.bits(), bound.limit().bitLength());
        return highest(moved, bound.sign(), fixed(forward), work).atMost(bound.limit());
    }

    /**
     * Bounds {@code sign w z} from above for all members w and z of two balls; exactly, unless w has sensitivities. It
     * takes each z_i at the end that the middle of w favours, and allows for the other end where that could be higher.
     */
    public static Fraction highest(Ball w, int sign, Ball z, Work work) {
        work.charge(4L * w.mid.cols, w.bits(), z.bits());
        int n = z.mid.cols;
        var slopes = new BigInteger[w.mid.cols / n];
        Arrays.fill(slopes, BigInteger.ZERO);
        BigInteger total = BigInteger.ZERO;
        for (int i = 0; i < n; i++) {
            if (z.mid.at(0, i).signum() == 0 && z.rad.at(0, i).signum() == 0) {
                continue;
            }
            BigInteger mid = slopes.length > 1 ? w.mid.at(0, i).add(w.mid.at(0, n + i)) : w.mid.at(0, i);
            mid = sign < 0 ? mid.negate() : mid;
            BigInteger step = mid.signum() < 0 ? z.rad.at(0, i).negate() : z.rad.at(0, i);
            BigInteger near = z.mid.at(0, i).add(step);
            BigInteger rad = BigInteger.ZERO;
            BigInteger sway = BigInteger.ZERO;
            for (int block = 0; block < slopes.length; block++) {
                rad = rad.add(w.rad.at(0, block * n + i));
                if (block >= 2) {
                    slopes[block] = slopes[block].add(w.mid.at(0, block * n + i).multiply(near));
                    sway = sway.add(w.mid.at(0, block * n + i).abs());
                }
            }
            BigInteger term = mid.multiply(near).add(rad.multiply(near.abs()));
            if (step.signum() != 0) {
                BigInteger far = z.mid.at(0, i).subtract(step);
                term = term.max(mid.multiply(far)
                        .add(rad.multiply(far.abs()))
                        .add(sway.multiply(step.abs().shiftLeft(1))));
            }
            total = total.add(term);
        }
        for (BigInteger slope : slopes) {
            total = total.add(slope.abs());
        }
        return new Fraction(total, w.den.multiply(z.den));
    }
}
