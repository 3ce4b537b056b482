package io.github.intersample.proofs.search;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.model.Definition;
import java.util.List;

/**
 * Everything that makes one trajectory, and a point of it.
 *
 * @param point its sample is {@code (x0, u0)}
 */
public record Counterexample(
        Attained point, List<Change> inputs, List<Change> reference, List<Change> noise, List<Change> disturbance) {
    /** Returns what one member does, as a counterexample for the whole plant. */
    public Counterexample by(List<Rational> member) {
        return new Counterexample(point.by(member), inputs, reference, noise, disturbance);
    }

    /** Completes a point of a single hold. */
    public static Counterexample of(Definition problem, int sign, Attained point) {
        List<Change> disturbance = problem.disturbance().size() == 0
                ? List.of()
                : Change.merged(Change.disturbance(problem, sign, point.switchings(), Rational.ZERO, point.time()));
        return new Counterexample(point, List.of(), List.of(), List.of(), disturbance);
    }
}
