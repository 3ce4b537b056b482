package io.github.intersample.cli;

import io.github.intersample.cli.output.OutputFile;
import io.github.intersample.cli.output.OutputFiles;
import io.github.intersample.cli.output.Result;
import io.github.intersample.cli.output.VerifyJson;
import io.github.intersample.cli.output.VerifyText;
import io.github.intersample.cli.output.WitnessCsv;
import io.github.intersample.cli.output.Wording;
import io.github.intersample.cli.report.Report;
import io.github.intersample.files.BadInput;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.log.Log;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Options;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Scenario;
import io.github.intersample.proofs.Verdict;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;

/** {@code intersample verify}. */
final class VerifyCommand implements Command {
    private static final int MOST_THREADS = 1024;
    private static final int MOST_DIGITS = 5000;

    @Override
    public Description description() {
        return new Description(
                "verify", "PROBLEM", "Prove that the constraints hold between the samples, or show where not", """
                Examples:
                  intersample verify examples/oscillator.json
                  intersample verify examples/servo.json --report servo.html --witness witness.csv

                  intersample verify examples/crane.json --samples examples/crane.csv --verdicts verdicts.csv

                Exit codes: 0 safe, 1 violated, 2 bad input, 3 undecided, 4 internal failure.
                """);
    }

    @Override
    public List<Option> options() {
        return List.of(
                Command.option("samples", "LOG", "verify each row of this CSV file; - is standard input"),
                Command.option("time", "COLUMN", "the log's time column (found by its name and values)"),
                Command.option("verdicts", "OUT.csv", "write each sample's verdict"),
                Command.option("certificate", "OUT.json", "write a proof that intersample check confirms"),
                Command.option("witness", "OUT.csv", "write the trajectory of the worst violation"),
                Command.option("report", "OUT.html", "write a page with the verdict and plots"),
                Command.option("eps", "E", "relative width of each worst value (1e-6)"),
                Command.option("tolerance", "T", "widen every bound by T (0)"),
                Command.option("max-digits", "N", "most digits for a close verdict (256)"),
                Command.option("threads", "N", "threads for a log (one for each processor)"));
    }

    @Override
    public ExitCode run(Arguments arguments, Terminal terminal) {
        Options options = settings(arguments);
        int threads = arguments.integer(
                "threads", 1, MOST_THREADS, Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS));
        Optional<LogSource> log = arguments.path("samples").map(LogSource::new);
        Optional<String> time = arguments.text("time");
        if (time.isPresent() && log.isEmpty()) {
            throw new BadInput("--time names a column of a log, but there is no --samples");
        }
        ProblemFile file = terminal.readProblem(arguments.operand());
        log.ifPresent(source -> Log.requireSingleHolds(file));
        var inputs = new ArrayList<Path>(file.sources());
        log.ifPresent(source -> inputs.add(source.file()));

        Result result;
        try (var outputs = new OutputFiles(inputs);
                var progress = Progress.start(terminal)) {
            progress.begin("verifying");
            var run = new Verification(
                    file, options, progress, arguments.path("verdicts").map(outputs::open));
            Optional<OutputFile> witness = arguments.path("witness").map(outputs::open);
            Optional<OutputFile> page = arguments.path("report").map(outputs::open);
            Optional<Report> report = page.map(unused -> new Report(file, run.verifier(), log.isPresent()));
            Optional<CertificateFile> certificate = arguments
                    .path("certificate")
                    .map(path -> new CertificateFile(outputs.open(path), file, options.tolerance()));
            result = log.map(source -> source.read(
                            terminal,
                            in -> run.ofLog(
                                    Log.of(in, source.name(), file, time, terminal::doubt),
                                    threads,
                                    report,
                                    block -> certificate.ifPresent(proof -> proof.add(block)))))
                    .orElseGet(run::ofOwnSamples);
            result.firstTooWide()
                    .ifPresent(
                            constraint -> terminal.warn(
                                    "wide_worst",
                                    "the verdict on " + constraint.name()
                                            + " is proved, but the digits or the search's budget ran out before its worst value was within --eps"));
            if (certificate.isPresent()) {
                progress.begin("writing the certificate");
                certificate.get().write(result, terminal);
            }
            witness.ifPresent(csv -> writeWitness(csv, result, run, terminal));
            page.ifPresent(html -> {
                progress.begin("drawing");
                html.write(out -> out.write(report.orElseThrow()
                        .html(result, log.map(LogSource::name).orElse(""), terminal.warnings())));
            });
            outputs.commit();
        }

        if (arguments.has("json")) {
            terminal.printJson(VerifyJson.of(result));
        } else {
            VerifyText.print(result, terminal.warnings(), terminal.out());
        }
        return ExitCode.of(result.summary().outcome());
    }

    private static void writeWitness(OutputFile csv, Result result, Verification run, Terminal terminal) {
        for (Wording.Row row : new Wording(result).rows(Outcome.VIOLATED, Integer.MAX_VALUE)) {
            Constraint constraint = row.finding().constraint();
            Optional<Scenario> scenario = result.scenario(constraint)
                    .or(() -> run.explain((Verdict.Violated) row.finding().verdict()));
            if (scenario.isPresent()) {
                csv.write(out -> WitnessCsv.print(result, constraint, scenario.get(), out));
                return;
            }
        }
        csv.discard();
        boolean stale = Files.isRegularFile(csv.path());
        if (stale || result.summary().violated() > 0) {
            terminal.warn(
                    "no_witness",
                    csv.path() + ": there is no violation with a trajectory, so "
                            + (stale ? "the file is left as it was" : "no file is written"));
        }
    }

    private static Options settings(Arguments arguments) {
        Options defaults = Options.defaults();
        Rational eps = arguments.number("eps").orElse(defaults.eps());
        Rational tolerance = arguments.number("tolerance").orElse(defaults.tolerance());
        if (eps.signum() <= 0) {
            throw new BadInput("--eps must be above 0, but is " + eps);
        }
        if (tolerance.signum() < 0) {
            throw new BadInput("--tolerance must not be negative, but is " + tolerance);
        }
        return defaults.withEps(eps)
                .withTolerance(tolerance)
                .withMaxDigits(arguments.integer("max-digits", 1, MOST_DIGITS, defaults.maxDigits()));
    }
}
