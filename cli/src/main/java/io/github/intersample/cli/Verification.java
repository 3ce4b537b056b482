package io.github.intersample.cli;

import io.github.intersample.cli.output.OutputFile;
import io.github.intersample.cli.output.Result;
import io.github.intersample.cli.output.VerifyJson;
import io.github.intersample.cli.report.Digest;
import io.github.intersample.cli.report.Report;
import io.github.intersample.files.BadInput;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.Warning;
import io.github.intersample.files.log.Log;
import io.github.intersample.files.log.LogBlock;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Options;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Summary;
import io.github.intersample.proofs.Verifier;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** One run of the verifier over a problem's own samples or over a log. */
final class Verification {
    private record Done(Verifier.Block holds, Optional<Digest> digest) {}

    private final ProblemFile file;
    private final Problem problem;
    private final Options options;
    private final Progress progress;
    private final Optional<OutputFile> verdicts;
    private final Optional<OutputFile> page;
    private Summary total = new Summary(0, 0, 0, 0, List.of());
    private Optional<Report> report = Optional.empty();
    private boolean endsWithState;

    Verification(
            ProblemFile file,
            Options options,
            Progress progress,
            Optional<OutputFile> verdicts,
            Optional<OutputFile> page) {
        this.file = file;
        this.options = options;
        this.progress = progress;
        this.verdicts = verdicts;
        this.page = page;
        problem = file.problem();
        if (problem.constraints().on(problem.plant()).isEmpty()) {
            throw fault("there is no constraint; give x_min, x_max, u_min, u_max, y_min, y_max or H");
        }
        verdicts.ifPresent(csv -> csv.write(out -> out.write("sample,verdict\n")));
    }

    Result ofOwnSamples() {
        Box x0 = closed(problem.x0(), "x0", file.states());
        Box u0 = closed(problem.u0(), "u0", file.inputs());
        Summary summary = prepare().summarize(x0, u0);
        add(summary, 1, 1, i -> summary.outcome());
        return result(x0.isPoint() && u0.isPoint() ? Result.Source.POINT : Result.Source.BOX);
    }

    private Box closed(Optional<Box> given, String key, List<String> names) {
        Box box = given.orElseThrow(() -> fault("there is no sample; give " + key + ", or " + key + "_min and " + key
                + "_max, or a log with --samples"));
        for (int i = 0; i < box.size(); i++) {
            if (!box.ranges().get(i).isBounded()) {
                String end = box.ranges().get(i).min().isEmpty() ? "_min[" : "_max[";
                throw fault(key + end + (i + 1) + "] has no value, but verify needs both ends of the range of "
                        + names.get(i));
            }
        }
        return box;
    }

    /** Verifies a log, and shows its blocks in order to {@code observer}. */
    Result ofLog(LogSource source, Optional<String> time, int threads, Terminal terminal, Consumer<LogBlock> observer) {
        return source.read(terminal, in -> {
            Log log = Log.of(in, source.name(), file, time, terminal::doubt);
            Verifier verifier = prepare();
            report = page.map(unused -> Report.ofLog(file));
            log.process(threads, block -> verify(block, verifier, report), (block, done) -> {
                Verifier.Block holds = done.holds;
                report.ifPresent(plots -> plots.add(done.digest.orElseThrow()));
                add(holds.summary(), block.firstNumber(), block.size(), holds.outcomes()::get);
                block.finalState().ifPresent(state -> {
                    endsWithState = true;
                    long number = block.firstNumber() + block.size();
                    Summary summary = verifier.summarizeState(state, number);
                    add(summary, number, 1, i -> summary.outcome());
                    report.ifPresent(plots -> plots.addFinalState(state, summary.outcome()));
                });

                observer.accept(block);
            });
            return result(Result.Source.LOG);
        });
    }

    void writePage(Result result, String log, List<Warning> warnings) {
        page.ifPresent(html -> html.write(out -> out.write(report.orElseGet(() -> Report.ofOwnSamples(file))
                .html(result, log, warnings.stream().map(Warning::message).toList()))));
    }

    private static Done verify(LogBlock block, Verifier verifier, Optional<Report> report) {
        Verifier.Block holds = verifier.summarize(block, block.firstNumber());
        return new Done(holds, report.map(plots -> plots.digest(block, block.firstNumber(), holds.outcomes()::get)));
    }

    private Verifier prepare() {
        return Verifier.prepare(problem.plant(), problem.constraints(), problem.dt(), options);
    }

    private void add(Summary summary, long firstNumber, int count, IntFunction<Outcome> outcomes) {
        total = total.merge(summary);
        progress.addSamples(count);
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

    private Result result(Result.Source source) {
        List<Finding> asked = total.findings().stream()
                .filter(finding -> file.asksFor(finding.constraint()))
                .toList();
        return new Result(
                file,
                options,
                source,
                endsWithState,
                new Summary(total.safe(), total.violated(), total.undecided(), total.violatedAtInstants(), asked));
    }

    private BadInput fault(String cause) {
        return new BadInput(file.sources().get(0) + ": " + cause);
    }
}
