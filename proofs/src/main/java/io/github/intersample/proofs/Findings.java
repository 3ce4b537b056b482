package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Lazy;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.search.Answer;
import io.github.intersample.proofs.search.Arithmetic;
import io.github.intersample.proofs.search.Attained;
import io.github.intersample.proofs.search.Bracket;
import io.github.intersample.proofs.search.Counterexample;
import io.github.intersample.proofs.search.Decision;
import io.github.intersample.proofs.search.SignedConstraint;
import io.github.intersample.proofs.search.Status;
import io.github.intersample.proofs.search.Stop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;

/** Turns the engine's decisions on a model into the results of the API. Immutable. */
final class Findings {
    private final Model model;
    private final Definition problem;

    /** The one member of a model without parameters. */
    private final Lazy<Plant> only;

    Findings(Model model) {
        this.model = model;
        problem = Definition.of(model);
        only = new Lazy<>(() -> plant(List.of()));
    }

    /**
     * Reports a decision.
     *
     * @param number of the sample that the witness is from or, if undecided, of the one in doubt
     */
    Finding finding(
            int index,
            SignedConstraint signed,
            Decision decision,
            long number,
            long violated,
            long violatedAtInstants) {
        Constraint constraint = model.singleConstraints().get(index);
        Bracket bracket = decision.bracket();
        Verdict verdict = switch (bracket.status(signed)) {
            case SAFE -> new Verdict.Safe();
            case UNDECIDED -> new Verdict.Undecided(constraint, number, reason(decision.stop()));
            case VIOLATED -> new Verdict.Violated(constraint, witness(decision.witness(), number));
        };
        Optional<Rational> attained = Optional.of(signed.signed(bracket.lower().value()));
        Range worst = signed.sign() > 0
                ? new Range(attained, bracket.upper())
                : new Range(bracket.upper().map(Rational::neg), attained);
        return new Finding(constraint, verdict, worst, method(decision.arithmetic()), violated, violatedAtInstants);
    }

    /** Reports a decision on a single sample or box. */
    Finding finding(int index, SignedConstraint signed, Decision decision, long number) {
        boolean violated = decision.bracket().status(signed) == Status.VIOLATED;
        return finding(index, signed, decision, number, violated ? 1 : 0, violated && decision.atInstant() ? 1 : 0);
    }

    Scenario scenario(SignedConstraint signed, Counterexample example, long number) {
        return new Scenario(
                model,
                witness(example.point(), number),
                signed.signed(example.point().value()),
                example);
    }

    /** Gathers the results of one start or box of starts. */
    Analysis analysis(List<Answer> results, long number, Optional<Stability> stability) {
        var findings = new ArrayList<Finding>();
        var scenarios = new HashMap<Constraint, Scenario>();
        var peaks = new HashMap<Constraint, Analysis.Peak>();
        for (Answer result : results) {
            Finding finding = finding(findings.size(), result.constraint(), result.decision(), number);
            findings.add(finding);
            result.counterexample()
                    .ifPresent(example ->
                            scenarios.put(finding.constraint(), scenario(result.constraint(), example, number)));
            Attained peak = result.decision().bracket().lower();
            if (result.decision().bracket().upper().isPresent()) {
                peaks.put(
                        finding.constraint(),
                        new Analysis.Peak(number + peak.hold(), peak.time().mul(problem.dt())));
            }
        }
        return new Analysis(single(findings), scenarios, peaks, stability);
    }

    static Summary single(List<Finding> findings) {
        Outcome outcome = new Summary(0, 0, 0, 0, findings).outcome();
        return new Summary(
                outcome == Outcome.SAFE ? 1 : 0,
                outcome == Outcome.VIOLATED ? 1 : 0,
                outcome == Outcome.UNDECIDED ? 1 : 0,
                findings.stream().anyMatch(finding -> finding.violatedAtInstants() > 0) ? 1 : 0,
                findings);
    }

    private Witness witness(Attained point, long number) {
        int states = problem.states();
        return new Witness(
                number + point.hold(),
                point.time().mul(problem.dt()),
                point.sample().subList(0, states),
                point.sample().subList(states, states + problem.inputs()),
                problem.parameters().size() == 0 ? only.get() : plant(point.member()));
    }

    private Plant plant(List<Rational> member) {
        return Plant.of(problem.a().at(member), problem.b().at(member));
    }

    private static Method method(Arithmetic arithmetic) {
        if (arithmetic.equals(Arithmetic.BINARY64)) {
            return new Method.Binary64();
        }
        return arithmetic.equals(Arithmetic.EXACT) ? new Method.Exact() : new Method.Digits(arithmetic.digits());
    }

    static Method costlier(Method a, Method b) {
        return method(arithmetic(a).costlier(arithmetic(b)));
    }

    private static Arithmetic arithmetic(Method method) {
        if (method instanceof Method.Digits rerun) {
            return new Arithmetic(rerun.digits());
        }
        return method instanceof Method.Exact ? Arithmetic.EXACT : Arithmetic.BINARY64;
    }

    private static Verdict.Reason reason(Stop stop) {
        return switch (stop) {
            case ROUNDING -> Verdict.Reason.DIGITS_EXHAUSTED;
            case NO_HIGH_PRECISION -> Verdict.Reason.NO_HIGH_PRECISION;
            case BUDGET -> Verdict.Reason.BUDGET_SPENT;
            case INTERRUPTED -> Verdict.Reason.INTERRUPTED;
        };
    }

    static Status status(Outcome outcome) {
        return switch (outcome) {
            case SAFE -> Status.SAFE;
            case UNDECIDED -> Status.UNDECIDED;
            case VIOLATED -> Status.VIOLATED;
        };
    }
}
