package io.github.intersample.proofs.search;

import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.Region;
import java.util.List;

/**
 * Constraints on one quantity, from one box of samples and for one box of parameters.
 *
 * @param inquiries one for each constraint
 */
record Question(
        Quantity quantity, Region samples, Start start, Region parameters, List<Inquiry> inquiries, Effort effort) {
    List<Inquiry> open() {
        return inquiries.stream().filter(Inquiry::isOpen).toList();
    }

    List<Inquiry> undecided() {
        return open().stream()
                .filter(inquiry -> inquiry.status() == Status.UNDECIDED)
                .toList();
    }

    /** Tells whether there is a single trajectory, which exact arithmetic can follow. */
    boolean isOneTrajectory() {
        return start.isPoint() && !quantity.isUncertain() && !quantity.isDisturbed();
    }

    /** Tells whether the worst start is on the limit, as far as binary64 can tell. */
    boolean startsOnLimit(Inquiry inquiry) {
        return inquiry.constraint.isTiedWith(
                Bracket.atStart(inquiry.constraint, samples).lower().value());
    }
}
