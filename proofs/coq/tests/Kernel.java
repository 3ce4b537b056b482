import io.github.intersample.files.ProblemFile;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.certificate.Certificates;
import io.github.intersample.proofs.certificate.Certification;
import io.github.intersample.proofs.check.CheckResult;
import io.github.intersample.proofs.check.Checker;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Answers each line {@code write PROBLEM} with a certificate or null, and {@code check CERTIFICATE} with an exit code. */
final class Kernel {
    public static void main(String[] arguments) {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .map(line -> line.split(" ", 2))
                .map(request -> request[0].equals("write") ? write(request[1]) : check(request[1]))
                .forEach(System.out::println);
    }

    private static String write(String problem) {
        var model = ProblemFile.parse(Path.of("problem"), problem).model();
        return Certificates.safe(model, Rational.ZERO) instanceof Certification.Written written
                ? written.text().replace('\n', ' ')
                : "null";
    }

    private static String check(String certificate) {
        CheckResult result = Checker.check(certificate);
        return result instanceof CheckResult.Proved ? "0" : result instanceof CheckResult.Rejected ? "1" : "2";
    }
}
