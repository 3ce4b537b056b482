package io.github.intersample.proofs.check.format1;

import io.github.intersample.proofs.check.format1.V1Setting.Bound;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One thing to prove: a constraint holds throughout the hold, from each sample of a box or else of a polytope. */
public final class V1Goal {
    public final Bound bound;
    public final V1Ball box;
    public final long sample;
    public final @Nullable V1Polytope polytope;
    /** The last cell on which an argument failed, for the message alone. */
    public BigInteger stuck = BigInteger.ZERO;

    public V1Goal(Bound bound, V1Ball box, long sample, @Nullable V1Polytope polytope) {
        this.bound = bound;
        this.box = box;
        this.sample = sample;
        this.polytope = polytope;
    }

    /** Returns the factor of {@code row exp(M s) z} that the flow moves. */
    public V1Ball moving(boolean forward) {
        return forward ? box : bound.row();
    }

    /** Returns the other factor. */
    public V1Ball fixed(boolean forward) {
        return moving(!forward);
    }

    /** Tells whether the constraint holds where the moving factor lies in the given ball. */
    public boolean holds(V1Ball moved, boolean forward, V1Work work) {
        work.charge(2, moved.bits(), bound.limit().bitLength());
        return highest(moved, bound.sign(), fixed(forward), work).atMost(bound.limit());
    }

    /**
     * Bounds {@code sign w z} from above for all members w and z of two balls; exactly, unless w has sensitivities. It
     * takes each z_i at the end that the middle of w favours, and allows for the other end where that could be higher.
     */
    public static V1Fraction highest(V1Ball w, int sign, V1Ball z, V1Work work) {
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
        return new V1Fraction(total, w.den.multiply(z.den));
    }
}
