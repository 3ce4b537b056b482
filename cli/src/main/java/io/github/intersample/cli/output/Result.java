package io.github.intersample.cli.output;

import io.github.intersample.cli.problem.ProblemFile;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Options;
import io.github.intersample.proofs.Summary;

/**
 * Everything that a verification has to say.
 *
 * @param file the problem
 * @param options the settings
 * @param source where the samples came from
 * @param summary what was proved
 */
public record Result(ProblemFile file, Options options, Source source, Summary summary) {
    /** Where the samples came from. */
    public enum Source {
        /** The problem's one sample. */
        POINT,
        /** The problem's box of samples. */
        BOX,
        /** A log. */
        LOG
    }

    /** Returns the user's name for a constrained quantity. */
    public String signal(Constraint constraint) {
        return switch (constraint.signal()) {
            case STATE -> file.states().get(constraint.index());
            case INPUT -> file.inputs().get(constraint.index());
            case OUTPUT -> file.outputs().get(constraint.index());
            case POLYTOPE -> constraint.name() + " x";
        };
    }
}
