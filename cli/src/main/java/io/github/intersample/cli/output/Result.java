package io.github.intersample.cli.output;

import io.github.intersample.files.ProblemFile;
import io.github.intersample.proofs.Analysis;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Options;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Scenario;
import io.github.intersample.proofs.Stability;
import io.github.intersample.proofs.Summary;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.Witness;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Everything that a verification has to say.
 *
 * @param file the problem
 * @param options the settings
 * @param source where the samples came from
 * @param endsWithState whether the last sample is a state without an input, and so no hold
 * @param summary what was proved
 * @param analysis more about the problem's own sample or box
 * @param scenarios how to replay the violations; of a log, only where the witness alone does not tell
 */
public record Result(
        ProblemFile file,
        Options options,
        Source source,
        boolean endsWithState,
        Summary summary,
        Optional<Analysis> analysis,
        Map<Constraint, Scenario> scenarios) {
    /** Where the samples came from. */
    public enum Source {
        /** The problem's one sample. */
        POINT,
        /** The problem's box of samples. */
        BOX,
        /** A log. */
        LOG
    }

    /** Returns the problem's mathematics. */
    public Model model() {
        return file.model();
    }

    /** Tells whether the proof follows the plant from hold to hold. */
    public boolean isLoop() {
        return model().controller().isPresent() || !model().holds().equals(OptionalLong.of(1));
    }

    /** Returns how to replay a constraint's violation. */
    public Optional<Scenario> scenario(Constraint constraint) {
        return Optional.ofNullable(scenarios.get(constraint));
    }

    /** Returns the witness of a violated constraint, which is that of its scenario if it has one. */
    public Optional<Witness> witness(Finding finding) {
        return finding.verdict() instanceof Verdict.Violated violated
                ? scenario(finding.constraint()).map(Scenario::witness).or(() -> Optional.of(violated.witness()))
                : Optional.empty();
    }

    /** Returns where a loop's constraint has its worst value. */
    public Optional<Analysis.Peak> peak(Constraint constraint) {
        return analysis.filter(found -> isLoop()).flatMap(found -> found.peak(constraint));
    }

    /** Returns how a loop behaves. */
    public Optional<Stability> stability() {
        return analysis.flatMap(Analysis::stability);
    }

    /** Tells whether a violated quantity has no bound that was found, in a loop that does not settle. */
    public boolean runsAway(Finding finding) {
        return finding.verdict().outcome() == Outcome.VIOLATED
                && !finding.worst().isBounded()
                && model().holds().isEmpty()
                && stability()
                        .filter(loop -> loop.isUnstable() || loop.isMarginal())
                        .isPresent();
    }

    /** Returns the first decided constraint on a certain plant whose worst value is wider than eps promises. */
    public Optional<Constraint> firstTooWide() {
        boolean uncertain = model().isUncertain();
        return summary.findings().stream()
                .filter(finding -> !uncertain
                        && finding.verdict().outcome() != Outcome.UNDECIDED
                        && !runsAway(finding)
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
