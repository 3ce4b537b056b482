package io.github.intersample.proofs.check.kernel;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Predicate;

/** The constraints of a proof, and what it asks of a row of a log: of a sample, and of a last state. */
public record Conditions(List<String> constraints, List<Quantities> onSample, List<Quantities> onLastState) {
    public boolean holdAt(Ranges z, boolean lastState) {
        return (lastState ? onLastState : onSample).stream().allMatch(z::keeps);
    }

    /** Returns the constraints that are not among those of any proof that holds. */
    public static List<String> unproved(Collection<String> all, List<Conditions> proofs, Predicate<Conditions> holds) {
        var open = new LinkedHashSet<>(all);
        for (Conditions proof : proofs) {
            if (proof.constraints.stream().anyMatch(open::contains) && holds.test(proof)) {
                proof.constraints.forEach(open::remove);
            }
        }
        return List.copyOf(open);
    }
}
