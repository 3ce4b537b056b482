package io.github.intersample.proofs.search;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.envelope.Dynamics;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayList;
import java.util.List;

/**
 * Follows all states of one sample at once, by {@code z' exp(M' t)}. With many constraints on a large plant that is far
 * cheaper than an envelope for each.
 */
public final class Trajectory {
    // Below these sizes the envelopes of the constraints cost less than the bound on the transposed state.
    private static final int FEWEST_QUANTITIES = 9;
    private static final int FEWEST_COMPONENTS = 17;

    private Trajectory() {}

    /** Tells whether following a sample is worth it, for so many quantities that can move. */
    public static boolean pays(Dynamics dynamics, int quantities) {
        return quantities >= FEWEST_QUANTITIES
                && dynamics.size() >= FEWEST_COMPONENTS
                && dynamics.blocks() == 1
                && dynamics.size() == dynamics.width();
    }

    /** Narrows the inquiries about one sample. What it leaves open is no worse off. */
    public static void follow(List<Inquiry> all, Region sample) {
        List<Inquiry> inquiries = all.stream()
                .filter(inquiry -> !inquiry.constraint.quantity().isConstant())
                .toList();
        Dynamics dynamics = inquiries.get(0).constraint.quantity().dynamics();
        var states = new Quantity(
                dynamics.transposed(), ParametricMatrix.column(sample.centre()).transpose());
        var effort = new Effort(Effort.LONG);
        var point = new Start(RationalMatrix.zero(1, dynamics.size()), Region.point(List.of(Rational.ONE)));
        var probes = new ParametricMatrix.Builder(inquiries.size(), dynamics.size());
        var readers = new ArrayList<Sweep.Reader<Interval>>();
        var trials = new ArrayList<Inquiry>();
        for (Inquiry inquiry : inquiries) {
            int k = readers.size();
            probes.set(k, 0, inquiry.constraint.quantity().row());
            trials.add(new Inquiry(inquiry.constraint, inquiry.bracket(), inquiry.tight));
            var readout = new BoxReadout<>(Precision.binary64(), inquiry.constraint, point, sample, effort);
            readers.add(new Sweep.Reader<>(
                    new TimeSearch<>(Precision.binary64(), trials.get(k), readout, dynamics.parameters(), effort),
                    piece -> piece.rows(k, 1)));
        }
        Sweep.walk(
                states.envelope(Region.NONE, probes.build().numbers(), effort),
                readers,
                Arithmetic.BINARY64,
                effort,
                inquiries.get(0).constraint.settings().progress());
        for (int k = 0; k < trials.size(); k++) {
            if (trials.get(k).bracket().settles(trials.get(k).constraint, trials.get(k).tight)) {
                inquiries.get(k).advance(trials.get(k).decision());
            }
        }
    }
}
