package io.github.intersample.cli;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.log.Log;
import io.github.intersample.files.log.Signals;
import io.github.intersample.files.text.Messages;
import io.github.intersample.files.text.TextDecoding;
import io.github.intersample.proofs.certificate.Certificates;
import io.github.intersample.proofs.check.CheckResult;
import io.github.intersample.proofs.check.Checker;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.cli.Option;

/** {@code intersample check}. */
final class CheckCommand implements Command {
    @Override
    public Description description() {
        return new Description("check", "CERTIFICATE", "Confirm a certificate with the independent checker", """
                Example:
                  intersample verify examples/oscillator.json --certificate proof.json
                  intersample check proof.json --problem examples/oscillator.json

                Exit codes: 0 it proves its claim, 1 it does not, 2 bad input, 4 internal failure.
                """);
    }

    @Override
    public List<Option> options() {
        return List.of(
                Command.option("problem", "PROBLEM", "also confirm that it is about this problem"),
                Command.option("samples", "LOG", "the log that it is about; - is standard input"));
    }

    @Override
    public ExitCode run(Arguments arguments, Terminal terminal) {
        Path path = arguments.operand();
        String certificate = read(path);
        Optional<ProblemFile> file = arguments.path("problem").map(terminal::readProblem);
        Optional<String> problem = file.map(given -> Certificates.problemText(given.problem()));
        Optional<LogSource> source = arguments.path("samples").map(LogSource::new);
        Supplier<Signals> signals = () -> file.map(given -> new Signals(given.states(), given.inputs()))
                .orElseGet(() -> CertificateNames.read(certificate, path.toString()));

        CheckResult result;
        try (var progress = Progress.start(terminal)) {
            progress.begin("checking");
            result = source.map(log -> log.read(terminal, in -> {
                        var rows = Log.rowTexts(() -> new Log(in, log.name(), signals.get(), terminal::doubt));
                        return Checker.check(certificate, problem, Optional.of(rows));
                    }))
                    .orElseGet(() -> Checker.check(certificate, problem, Optional.empty()));
        }
        if (result instanceof CheckResult.BadInput fault) {
            throw new BadInput(path + ": " + fault.reason());
        }
        print(result, arguments.has("json"), terminal);
        return result instanceof CheckResult.Proved ? ExitCode.SUCCESS : ExitCode.REFUTED;
    }

    private static void print(CheckResult result, boolean asJson, Terminal terminal) {
        if (asJson) {
            terminal.printJson(json -> {
                json.writeBooleanField("proved", result instanceof CheckResult.Proved);
                if (result instanceof CheckResult.Proved proved) {
                    json.writeStringField("claim", proved.claim());
                    json.writeStringField("statement", proved.statement());
                } else {
                    json.writeStringField("reason", ((CheckResult.Rejected) result).reason());
                }
            });
        } else {
            terminal.out()
                    .println(Messages.printable(
                            result instanceof CheckResult.Proved proved
                                    ? "CONFIRMED  " + proved.statement()
                                    : "REJECTED  " + ((CheckResult.Rejected) result).reason()));
            terminal.printWarnings();
        }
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
