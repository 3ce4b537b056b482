package io.github.intersample.proofs.campaign;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Constraint.Side;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Given;
import io.github.intersample.proofs.Oracle;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Outcomes;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Samples;
import io.github.intersample.proofs.Summary;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.Verifier;
import io.github.intersample.proofs.Witness;
import io.github.intersample.proofs.campaign.Trial.Form;
import io.github.intersample.proofs.campaign.Trial.Height;
import io.github.intersample.proofs.certificate.Certificates;
import io.github.intersample.proofs.certificate.Certification;
import io.github.intersample.proofs.certificate.LogCertifier;
import io.github.intersample.proofs.check.CheckResult;
import io.github.intersample.proofs.check.Checker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the product on one trial, and holds all that it says against the closed form and the checker. */
final class Examination {
    enum Fault {
        WRONG_VERDICT,
        WRONG_WITNESS,
        WRONG_WORST,
        WIDE_WORST,
        UNDECIDED,
        UNCERTIFIED,
        REJECTED,
        CRASH;

        /** Tells whether the product said less than it might have, rather than something wrong or unconfirmed. */
        boolean isWeakAnswer() {
            return this == WIDE_WORST || this == UNDECIDED;
        }
    }

    record Complaint(Fault fault, String detail) {}

    /**
     * What became of a trial.
     *
     * @param labels the classes to count it in
     * @param transcript every finding and the certificate
     */
    record Result(List<String> labels, List<Complaint> complaints, String transcript) {}

    private final Trial trial;
    private final Problem problem;
    private final List<String> labels = new ArrayList<>();
    private final List<Complaint> complaints = new ArrayList<>();
    private final StringBuilder transcript = new StringBuilder();

    private Examination(Trial trial) {
        this.trial = trial;
        problem = trial.problem;
    }

    static Result of(Trial trial) {
        var examination = new Examination(trial);
        try {
            examination.run();
        } catch (RuntimeException | StackOverflowError e) {
            examination.require(
                    false,
                    Fault.CRASH,
                    e + " at " + Stream.of(e.getStackTrace()).limit(6).toList());
        }
        return new Result(examination.labels, examination.complaints, examination.transcript.toString());
    }

    private void run() {
        labels.addAll(List.of(
                "plant " + trial.kind,
                "form " + trial.form,
                trial.tied ? "bound at the start" : "bound near the peak"));
        Verifier verifier = Verifier.prepare(problem.plant(), problem.constraints(), problem.dt(), trial.options);
        Summary summary = trial.form == Form.LOG
                ? runLog(verifier)
                : verifier.summarize(problem.x0().orElseThrow(), problem.u0().orElseThrow());
        labels.add("verdict " + summary.outcome());
        transcript.append(summary);
        summary.findings().forEach(this::judge);
        if (summary.outcome() != Outcome.UNDECIDED) {
            certify(summary);
        }
    }

    private Summary runLog(Verifier verifier) {
        Samples log = Given.log(trial.samples);
        Verifier.Block block = verifier.summarize(log, 1);
        for (Outcomes outcomes : List.of(block.outcomes(), verifier.classify(log))) {
            for (int i = 0; i < log.size(); i++) {
                int sample = i;
                boolean violated = block.summary().findings().stream()
                        .anyMatch(f -> heights(f).get(sample).value().compareTo(limit(f)) > 0);
                Outcome outcome = outcomes.get(i);
                transcript.append(outcome);
                require(
                        outcome == (violated ? Outcome.VIOLATED : Outcome.SAFE),
                        outcome == Outcome.UNDECIDED ? Fault.UNDECIDED : Fault.WRONG_VERDICT,
                        "row " + (i + 1) + " is " + outcome);
            }
        }
        return block.summary();
    }

    private void judge(Finding finding) {
        Side side = finding.constraint().side();
        Height top = Collections.max(heights(finding), Comparator.comparing(Height::value));
        Rational limit = limit(finding);
        boolean certain = trial.form != Form.UNCERTAIN;
        Outcome outcome = finding.verdict().outcome();
        labels.add("arithmetic " + finding.method());
        require(
                outcome != Outcome.UNDECIDED,
                Fault.UNDECIDED,
                finding.verdict() instanceof Verdict.Undecided u ? u.reason() : "");
        boolean exceeds = top.value().compareTo(limit) > 0;
        require(
                exceeds ? outcome != Outcome.SAFE : outcome != Outcome.VIOLATED || !certain,
                Fault.WRONG_VERDICT,
                outcome);
        if (finding.verdict() instanceof Verdict.Violated violated) {
            require(confirms(violated, limit), Fault.WRONG_WITNESS, violated.witness());
        }
        if (!finding.worst().isBounded()) {
            require(false, Fault.WIDE_WORST, finding.worst());
            return;
        }
        Rational a = Trial.signed(side, finding.worst().min().orElseThrow());
        Rational b = Trial.signed(side, finding.worst().max().orElseThrow());
        Rational low = a.min(b);
        Rational high = a.max(b);
        require(
                top.value().sub(top.error()).compareTo(high) <= 0
                        && (!certain || top.value().add(top.error()).compareTo(low) >= 0)
                        && (outcome != Outcome.SAFE || high.compareTo(limit) <= 0)
                        && (outcome != Outcome.VIOLATED || low.compareTo(limit) > 0),
                Fault.WRONG_WORST,
                finding.worst());
        Rational bound = finding.constraint().bound().abs();
        Rational scale =
                (bound.signum() == 0 ? Rational.ONE : bound).max(low.abs()).max(high.abs());
        require(
                !certain || high.sub(low).compareTo(trial.options.eps().mul(scale)) <= 0,
                Fault.WIDE_WORST,
                finding.worst());
    }

    private boolean confirms(Verdict.Violated violated, Rational limit) {
        Witness w = violated.witness();
        Side side = violated.constraint().side();
        List<Rational> z = Stream.concat(w.x0().stream(), w.u0().stream()).toList();
        List<Rational> min = trial.samples.get(trial.form == Form.LOG ? (int) w.sample() - 1 : 0);
        List<Rational> max = trial.form == Form.LOG ? min : trial.samples.get(trial.samples.size() - 1);
        Plant plant = problem.plant();
        Rational value = trial.form == Form.UNCERTAIN
                ? Trial.signed(
                        side, Oracle.value(w.plant(), violated.constraint().row(), z, w.time()))
                : trial.response(side, z).at(w.time().div(problem.dt()));
        return value.compareTo(limit) > 0
                && between(Rational.ZERO, w.time(), problem.dt())
                && IntStream.range(0, z.size()).allMatch(j -> between(min.get(j), z.get(j), max.get(j)))
                && !w.plant().isUncertain()
                && between(plant.aMin(), w.plant().aMin(), plant.aMax())
                && between(plant.bMin(), w.plant().bMin(), plant.bMax());
    }

    private void certify(Summary summary) {
        List<Verdict.Violated> violations = summary.findings().stream()
                .flatMap(f -> f.verdict() instanceof Verdict.Violated v ? Stream.of(v) : Stream.empty())
                .toList();
        Rational tolerance = trial.options.tolerance();
        Certification certification;
        if (trial.form == Form.LOG) {
            LogCertifier certifier = LogCertifier.of(problem, tolerance);
            certifier.add(Given.log(trial.samples));
            certification = violations.isEmpty() ? certifier.safe() : certifier.violated(violations);
        } else {
            certification = violations.isEmpty()
                    ? Certificates.safe(problem, tolerance)
                    : Certificates.violated(problem, tolerance, violations);
        }
        transcript.append(certification);
        if (!(certification instanceof Certification.Written written)) {
            require(false, Fault.UNCERTIFIED, certification);
            return;
        }
        CheckResult result = Checker.check(
                written.text(),
                Optional.of(Certificates.problemText(problem)),
                Optional.of(trial.samples.stream()
                                .map(row -> row.stream().map(Rational::toString).toList())
                                .iterator())
                        .filter(rows -> trial.form == Form.LOG));
        require(
                result instanceof CheckResult.Proved proved
                        && proved.claim().equals(violations.isEmpty() ? "safe" : "violated"),
                Fault.REJECTED,
                result);
    }

    private List<Height> heights(Finding finding) {
        return trial.heights.get(finding.constraint().side());
    }

    private Rational limit(Finding finding) {
        return Trial.signed(finding.constraint().side(), finding.constraint().bound())
                .add(trial.options.tolerance());
    }

    private static boolean between(Rational min, Rational x, Rational max) {
        return min.compareTo(x) <= 0 && x.compareTo(max) <= 0;
    }

    private static boolean between(RationalMatrix min, RationalMatrix m, RationalMatrix max) {
        return Stream.of(min, m, max)
                .flatMap(each -> each.nonZeros().stream())
                .allMatch(e -> between(min.get(e.row(), e.col()), m.get(e.row(), e.col()), max.get(e.row(), e.col())));
    }

    private void require(boolean holds, Fault fault, Object detail) {
        if (!holds) {
            complaints.add(new Complaint(fault, detail.toString()));
        }
    }
}
