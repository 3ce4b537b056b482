package io.github.intersample.cli;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.Warning;
import io.github.intersample.files.log.Log;
import io.github.intersample.files.text.Messages;
import io.github.intersample.files.text.TextDecoding;
import io.github.intersample.proofs.certificate.Certificates;
import io.github.intersample.proofs.certificate.Claim;
import io.github.intersample.proofs.check.CheckResult;
import io.github.intersample.proofs.check.Checker;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;

/** {@code intersample check}. */
final class CheckCommand implements Command {
    @Override
    public Description description() {
        return new Description("check", "CERTIFICATE", "Confirm a certificate with the independent checker", """
                Example:
                  intersample verify examples/oscillator.json --certificate proof.json
                  intersample check proof.json --problem examples/oscillator.json --claim safe --tolerance 0

                Exit codes: 0 it proves its claim, 1 it does not, 2 bad input, 4 internal failure.
                """);
    }

    @Override
    public List<Option> options() {
        return List.of(
                Command.option("problem", "PROBLEM", "also confirm that it is about this problem"),
                Command.option("samples", "LOG", "the log that it is about; - is standard input"),
                Command.option("time", "COLUMN", "the log's time column (found by its name and values)"),
                Command.option("claim", "KIND", "also confirm that it claims safe, violated, polytope or invariant"),
                Command.option("tolerance", "T", "also confirm that it widens no bound by more than T"),
                Command.option("rows", "FILE", "also confirm that its set has the rows of this file"));
    }

    @Override
    public ExitCode run(Arguments arguments, Terminal terminal) {
        Path path = arguments.operand();
        CertificateDemands demands = CertificateDemands.of(arguments);
        Optional<LogSource> source = arguments.path("samples").map(LogSource::new);
        Optional<String> time = arguments.text("time");
        if (time.isPresent() && source.isEmpty()) {
            throw new BadInput("--time names a column of a log, but there is no --samples");
        }
        String certificate = read(path);
        Optional<ProblemFile> file = arguments.path("problem").map(terminal::readProblem);
        Optional<String> problem = file.map(given -> Certificates.problemText(given.model()));
        file.filter(given -> source.isPresent()).ifPresent(Log::requireSingleHolds);

        var columns = new ArrayList<String>();
        CheckResult result;
        try (var progress = Progress.start(terminal)) {
            progress.begin("checking");
            result = source.map(samples -> samples.read(terminal, in -> {
                        var rows = Log.rowTexts(() -> {
                            ProblemFile names = file.orElseGet(() -> CertificateNames.problem(certificate, path));
                            Log log = Log.of(in, samples.name(), names, time, terminal::doubt);
                            columns.addAll(log.columns());
                            return log;
                        });
                        return Checker.check(certificate, problem, Optional.of(rows));
                    }))
                    .orElseGet(() -> Checker.check(certificate, problem, Optional.empty()));
        }
        if (result instanceof CheckResult.BadInput fault) {
            throw new BadInput(path + ": " + fault.reason());
        }
        Optional<Claim> claim =
                result instanceof CheckResult.Proved ? Optional.of(claim(certificate, path)) : Optional.empty();
        result = claim.flatMap(demands::unmet)
                .<CheckResult>map(CheckResult.Rejected::new)
                .orElse(result);
        if (result instanceof CheckResult.Proved) {
            warn(claim.orElseThrow(), arguments, terminal);
        }
        print(result, claim, columns, arguments.has("json"), terminal);
        return result instanceof CheckResult.Proved ? ExitCode.SUCCESS : ExitCode.REFUTED;
    }

    private static Claim claim(String certificate, Path path) {
        try {
            return Claim.of(certificate);
        } catch (IllegalArgumentException e) {
            throw new BadInput(path + ": " + e.getMessage(), e);
        }
    }

    /** Says where exit code 0 means less than it may seem to. */
    private static void warn(Claim claim, Arguments arguments, Terminal terminal) {
        if (arguments.has("problem")
                && !arguments.has("tolerance")
                && claim.tolerance().signum() > 0) {
            terminal.doubt(new Warning(
                    "tolerance",
                    "the certificate widens every bound of the problem by " + claim.tolerance()
                            + "; say with --tolerance how much you accept"));
        }
        if (arguments.has("samples") && !arguments.has("problem")) {
            terminal.warn(
                    "columns_from_certificate",
                    "the certificate's own names chose the log's columns; confirm them, or give --problem");
        }
    }

    private static void print(
            CheckResult result, Optional<Claim> claim, List<String> columns, boolean asJson, Terminal terminal) {
        if (asJson) {
            terminal.printJson(json -> {
                json.writeBooleanField("proved", result instanceof CheckResult.Proved);
                if (result instanceof CheckResult.Proved proved) {
                    json.writeStringField("claim", proved.claim());
                    json.writeStringField("statement", proved.statement());
                } else {
                    json.writeStringField("reason", ((CheckResult.Rejected) result).reason());
                }
                if (claim.isPresent()) {
                    json.writeStringField("tolerance", claim.get().tolerance().toString());
                }
                if (!columns.isEmpty()) {
                    json.writeFieldName("columns");
                    json.writeArray(columns.toArray(new String[0]), 0, columns.size());
                }
            });
            return;
        }
        String verdict = result instanceof CheckResult.Proved proved
                ? "CONFIRMED  " + proved.statement()
                : "REJECTED  " + ((CheckResult.Rejected) result).reason();
        terminal.out().println(Messages.printable(verdict));
        if (!columns.isEmpty()) {
            terminal.out().println(Messages.printable("In the log, " + String.join(", ", columns) + "."));
        }
        terminal.printWarnings();
    }

    private static String read(Path path) {
        try (InputStream bytes = Files.newInputStream(path);
                Reader in = TextDecoding.open(bytes)) {
            var text = new StringBuilder();
            char[] buffer = new char[1 << 16];
            boolean tooLong = Files.size(path) > Checker.MAX_LENGTH;
            for (int count = in.read(buffer); count >= 0 && !tooLong; count = in.read(buffer)) {
                tooLong = text.append(buffer, 0, count).length() > Checker.MAX_LENGTH;
            }
            if (tooLong) {
                throw new BadInput(
                        path + ": this is past the limit of " + (Checker.MAX_LENGTH >> 20) + " MiB for a certificate");
            }
            return text.toString();
        } catch (IOException e) {
            throw Messages.unreadable(path, e);
        }
    }
}
