package io.github.intersample.cli;

import io.github.intersample.cli.output.OutputFile;
import io.github.intersample.cli.output.Result;
import io.github.intersample.cli.output.VerifyJson;
import io.github.intersample.cli.report.Digest;
import io.github.intersample.cli.report.Report;
import io.github.intersample.files.BadInput;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.log.Log;
import io.github.intersample.files.log.LogBlock;
import io.github.intersample.proofs.Analysis;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Options;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Scenario;
import io.github.intersample.proofs.Summary;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.Verifier;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;

/** One run of the verifier over a problem's own samples or over a log. */
final class Verification {
    private record Done(Verifier.Block holds, Optional<Digest> digest) {}

    private final ProblemFile file;
    private final Model model;
    private final Options options;
    private final Progress progress;
    private final Optional<OutputFile> verdicts;
    private final Verifier verifier;
    private Summary total = new Summary(0, 0, 0, 0, List.of());
    private boolean endsWithState;

    Verification(ProblemFile file, Options options, Progress progress, Optional<OutputFile> verdicts) {
        this.file = file;
        this.options = options;
        this.progress = progress;
        this.verdicts = verdicts;
        model = file.model();
        if (model.constraints().on(model.hull()).isEmpty()) {
            throw fault("there is no constraint; give x_min, x_max, u_min, u_max, y_min, y_max or H");
        }
        try {
            verifier = Verifier.prepare(model, options.withProgress(progress::advance));
        } catch (IllegalArgumentException pastALimit) {
            throw fault(String.valueOf(pastALimit.getMessage()));
        }
        verdicts.ifPresent(csv -> csv.write(out -> out.write("sample,verdict\n")));
    }

    Verifier verifier() {
        return verifier;
    }

    Result ofOwnSamples() {
        Box x0 = closed(model.x0(), "x0", file.states());
        boolean atRest = model.controller().isPresent() && model.u0().isEmpty();
        boolean point = (atRest || closed(model.u0(), "u0", file.inputs()).isPoint()) && x0.isPoint();
        Analysis analysis = verifier.analyze();
        add(analysis.summary(), 1, 1, i -> analysis.summary().outcome());
        return result(
                point ? Result.Source.POINT : Result.Source.BOX,
                Optional.of(analysis),
                found -> analysis.scenario(found.constraint()));
    }

    private Box closed(Optional<Box> given, String key, List<String> names) {
        Box box = given.orElseThrow(() -> fault("there is no sample; give " + key + ", or " + key + "_min and " + key
                + "_max" + (file.has("controller") || file.has("holds") ? "" : ", or a log with --samples")));
        for (int i = 0; i < box.size(); i++) {
            if (!box.ranges().get(i).isBounded()) {
                String end = box.ranges().get(i).min().isEmpty() ? "_min[" : "_max[";
                throw fault(key + end + (i + 1) + "] has no value, but verify needs both ends of the range of "
                        + names.get(i));
            }
        }
        return box;
    }

    /** Verifies a log, and shows its blocks in order to the report and to {@code observer}. */
    Result ofLog(Log log, int threads, Optional<Report> report, Consumer<LogBlock> observer) {
        log.process(threads, block -> verify(block, report), (block, done) -> {
            Verifier.Block holds = done.holds;
            report.ifPresent(plots -> plots.add(done.digest.orElseThrow()));
            add(holds.summary(), block.firstNumber(), block.size(), holds.outcomes()::get);
            progress.addSamples(block.size());
            block.finalState().ifPresent(state -> {
                endsWithState = true;
                long number = block.firstNumber() + block.size();
                Summary summary = verifier.summarizeState(state, number);
                add(summary, number, 1, i -> summary.outcome());
                report.ifPresent(plots -> plots.addFinalState(state, summary.outcome()));
            });
            observer.accept(block);
        });
        // A row alone does not say which parameters and which disturbance make it fail.
        boolean open = model.disturbance().isPresent() || !model.parameters().isEmpty() || model.isUncertain();
        return result(Result.Source.LOG, Optional.empty(), violated -> open ? explain(violated) : Optional.empty());
    }

    /** Finds how to replay the violation of a log's row. */
    Optional<Scenario> explain(Verdict.Violated violated) {
        boolean isHold =
                !endsWithState || violated.witness().sample() < total.safe() + total.violated() + total.undecided();
        return isHold ? verifier.explain(violated) : Optional.empty();
    }

    private Done verify(LogBlock block, Optional<Report> report) {
        Verifier.Block holds = verifier.summarize(block, block.firstNumber());
        return new Done(holds, report.map(plots -> plots.digest(block, block.firstNumber(), holds.outcomes()::get)));
    }

    private void add(Summary summary, long firstNumber, int count, IntFunction<Outcome> outcomes) {
        total = total.merge(summary);
        verdicts.ifPresent(csv -> csv.write(out -> {
            var rows = new StringBuilder();
            for (int i = 0; i < count; i++) {
                rows.append(firstNumber + i)
                        .append(',')
                        .append(VerifyJson.word(outcomes.apply(i)))
                        .append('\n');
            }
            out.append(rows);
        }));
    }

    private Result result(
            Result.Source source, Optional<Analysis> analysis, Function<Verdict.Violated, Optional<Scenario>> replay) {
        List<Finding> asked = total.findings().stream()
                .filter(finding -> file.asksFor(finding.constraint()))
                .toList();
        var scenarios = new HashMap<Constraint, Scenario>();
        for (Finding finding : asked) {
            if (finding.verdict() instanceof Verdict.Violated violated) {
                replay.apply(violated).ifPresent(scenario -> scenarios.put(finding.constraint(), scenario));
            }
        }
        var summary = new Summary(total.safe(), total.violated(), total.undecided(), total.violatedAtInstants(), asked);
        return new Result(file, options, source, endsWithState, summary, analysis, scenarios);
    }

    private BadInput fault(String cause) {
        return new BadInput(file.sources().get(0) + ": " + cause);
    }
}
