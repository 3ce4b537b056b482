package io.github.intersample.proofs.search;

import io.github.intersample.interval.Rational;
import java.util.List;
import java.util.Optional;

/**
 * What is known of one constraint from one box of starts.
 *
 * @param counterexample there whenever the decision shows a violation and a witness was asked for
 */
public record Answer(SignedConstraint constraint, Decision decision, Optional<Counterexample> counterexample) {
    /** Returns the answer for one member as that for a whole plant, whose parameters do not matter. */
    public Answer by(List<Rational> member) {
        Bracket bracket = new Bracket(
                decision.bracket().lower().by(member), decision.bracket().upper());
        return new Answer(
                constraint,
                new Decision(
                        bracket,
                        decision.witness().by(member),
                        decision.arithmetic(),
                        decision.atInstant(),
                        decision.stop()),
                counterexample.map(found -> found.by(member)));
    }
}
