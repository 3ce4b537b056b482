package io.github.intersample.cli;

import io.github.intersample.cli.output.OutputFile;
import io.github.intersample.cli.output.Result;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.log.LogBlock;
import io.github.intersample.files.log.Signals;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.certificate.Certificates;
import io.github.intersample.proofs.certificate.Certification;
import io.github.intersample.proofs.certificate.LogCertifier;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The file of {@code --certificate}. It sees a log's blocks as they pass, so the log is read only once. */
final class CertificateFile {
    private final OutputFile output;
    private final ProblemFile file;
    private final Rational tolerance;
    private @Nullable LogCertifier log;

    CertificateFile(OutputFile output, ProblemFile file, Rational tolerance) {
        this.output = output;
        this.file = file;
        this.tolerance = tolerance;
    }

    void add(LogBlock block) {
        if (log == null) {
            log = LogCertifier.of(file.model(), tolerance);
        }
        log.add(block);
        block.finalState().ifPresent(log::addLastState);
    }

    /** Writes the certificate of a verdict, or says why there is none. */
    void write(Result result, Terminal terminal) {
        write(certify(result), terminal);
    }

    /** Writes a certificate, or says why there is none. */
    void write(Certification certification, Terminal terminal) {
        if (certification instanceof Certification.Written written) {
            String text = log == null
                    ? written.text()
                    : CertificateNames.add(written.text(), new Signals(file.states(), file.inputs()));
            output.write(out -> out.write(text));
        } else {
            output.discard();
            terminal.warn(
                    "no_certificate",
                    output.path() + ": no certificate is written"
                            + (Files.isRegularFile(output.path()) ? ", and the file is left as it was: " : ": ")
                            + ((Certification.Failed) certification).reason());
        }
    }

    private Certification certify(Result result) {
        Outcome outcome = result.summary().outcome();
        if (outcome == Outcome.UNDECIDED) {
            return new Certification.Failed("the verdict is undecided");
        }
        if (outcome == Outcome.SAFE) {
            return log == null ? Certificates.safe(file.model(), tolerance) : log.safe();
        }
        List<Verdict.Violated> violations = result.summary().findings().stream()
                .map(Finding::verdict)
                .filter(Verdict.Violated.class::isInstance)
                .map(Verdict.Violated.class::cast)
                .toList();
        return log == null
                ? Certificates.violated(file.model(), tolerance, result.scenarios())
                : log.violated(violations, result.scenarios());
    }
}
