package io.github.intersample.cli.output;

import io.github.intersample.files.ProblemFile;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Options;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Summary;
import java.util.Optional;

/**
 * Everything that a verification has to say.
 *
 * @param file the problem
 * @param options the settings
 * @param source where the samples came from
 * @param endsWithState whether the last sample is a state without an input, and so no hold
 * @param summary what was proved
 */
public record Result(ProblemFile file, Options options, Source source, boolean endsWithState, Summary summary) {
    /** Where the samples came from. */
    public enum Source {
        /** The problem's one sample. */
        POINT,
        /** The problem's box of samples. */
        BOX,
        /** A log. */
        LOG
    }

    /** Returns the first decided constraint on a certain plant whose worst value is wider than eps promises. */
    public Optional<Constraint> firstTooWide() {
        return summary.findings().stream()
                .filter(finding -> !file.problem().plant().isUncertain()
                        && finding.verdict().outcome() != Outcome.UNDECIDED
                        && !WorstValue.keepsEps(finding, options))
                .map(Finding::constraint)
                .findFirst();
    }

    /** Returns the user's name for a constrained quantity. */
    public String signal(Constraint constraint) {
        return signal(constraint.signal(), constraint.index());
    }

    /** Returns the user's name for the quantity of this kind and index, from 0. */
    public String signal(Constraint.Signal kind, int index) {
        return switch (kind) {
            case STATE -> file.states().get(index);
            case INPUT -> file.inputs().get(index);
            case OUTPUT -> file.outputs().get(index);
            case POLYTOPE -> "H[" + (index + 1) + "] x";
        };
    }
}
