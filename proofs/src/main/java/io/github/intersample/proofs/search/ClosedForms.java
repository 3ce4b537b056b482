package io.github.intersample.proofs.search;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Linearizer;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.exact.Derivatives;
import io.github.intersample.proofs.exact.Echelon;
import io.github.intersample.proofs.exact.Polynomial;
import io.github.intersample.proofs.exact.Sturm;
import io.github.intersample.proofs.floating.Squarings;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Decides a single trajectory that touches its bound or tends to it, where no number of digits would. */
final class ClosedForms {
    /** A response that fades by less than this rate is still far from its equilibrium when the hold ends. */
    private static final double FAST = 16;

    private ClosedForms() {}

    static void apply(Question question) {
        if (!question.isOneTrajectory()) {
            return;
        }
        Quantity quantity = question.quantity();
        List<Rational> sample = question.samples().centre();
        for (Inquiry inquiry : question.undecided()) {
            SignedConstraint constraint = inquiry.constraint;
            Bracket bracket = inquiry.bracket();
            Derivatives derivatives = quantity.derivatives(quantity.relevant(sample::get));
            Optional<Polynomial> polynomial =
                    derivatives.polynomial().map(p -> p.times(Rational.of(constraint.sign())));
            if (polynomial.isPresent()) {
                inquiry.advance(
                        Sturm.pointAbove(polynomial.get(), constraint.limit())
                                .map(t -> bracket.atLeast(
                                        Attained.of(constraint, polynomial.get().at(t), t, sample)))
                                .orElseGet(() -> bracket.atMost(constraint.limit())),
                        Arithmetic.EXACT);
            } else {
                // A single exponential stays between its start and its asymptote.
                derivatives
                        .asymptote()
                        .map(constraint::signed)
                        .filter(value -> !constraint.isExceededBy(value))
                        .or(() -> approach(constraint, sample))
                        .ifPresent(value -> inquiry.advance(bracket.atMost(value), Arithmetic.EXACT));
            }
        }
    }

    /**
     * Returns the value at the equilibrium, if it keeps the limit and the quantity never passes it. The difference has the
     * sign of {@code h exp((M + rate) t) (z - equilibrium)} for any rate, and at that of the slowest mode it does not fade.
     */
    private static Optional<Rational> approach(SignedConstraint constraint, List<Rational> sample) {
        Quantity quantity = constraint.quantity();
        ParametricMatrix matrix = quantity.dynamics().matrix();
        Optional<List<Rational>> rest = Echelon.equilibrium(matrix.numbers(), quantity.components(), sample)
                .filter(equilibrium -> !constraint.isExceededBy(constraint.start(equilibrium::get)));
        if (rest.isEmpty()) {
            return Optional.empty();
        }
        var displaced = new BitSet();
        Arrays.stream(quantity.components())
                .filter(j -> !sample.get(j).equals(rest.get().get(j)))
                .forEach(displaced::set);
        BitSet reached = matrix.transpose().closure(displaced);
        int[] kept = Arrays.stream(quantity.components()).filter(reached::get).toArray();
        ParametricMatrix part = matrix.select(kept, kept);
        double rate = kept.length == 0
                ? 0
                : -Squarings.abscissa(
                        new Linearizer(part, new int[0]).on(Region.NONE).centre());
        if (!(rate > FAST && rate < Double.POSITIVE_INFINITY)) {
            return Optional.empty();
        }
        ParametricMatrix shift = new ParametricMatrix.Builder(kept.length, kept.length)
                .identity(0, 0, kept.length)
                .build();
        var difference = new Quantity(
                quantity.dynamics().exact(part.add(shift.times(Rational.of(rate))), kept.length),
                quantity.row().select(new int[] {0}, kept));
        var below = new SignedConstraint(
                difference,
                constraint.sign(),
                Rational.ZERO,
                constraint.scale(),
                constraint.slack(),
                constraint.settings().quick());
        Region offset = Region.point(Arrays.stream(kept)
                .mapToObj(j -> sample.get(j).sub(rest.get().get(j)))
                .toList());
        return Decider.decide(below, offset, false).bracket().status(below) == Status.SAFE
                ? Optional.of(constraint.start(rest.get()::get))
                : Optional.empty();
    }
}
