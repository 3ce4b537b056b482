package io.github.intersample.proofs.check;

import io.github.intersample.proofs.check.format1.Format1;
import io.github.intersample.proofs.check.format1.Refusal;
import io.github.intersample.proofs.check.kernel.Denial;
import io.github.intersample.proofs.check.kernel.Format2;
import io.github.intersample.proofs.check.kernel.Json;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.Meter;
import io.github.intersample.proofs.check.kernel.PieceReader;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Confirms a certificate of format 1 or 2 from its problem alone. No hint is believed: a {@link CheckResult.Proved}
 * statement is true whatever the certificate holds, if this package, the subpackage for that format and the JDK's
 * integers are right.
 */
public final class Checker {
    /** The most characters that a certificate may have. */
    public static final int MAX_LENGTH = 1 << 28;

    /** Only chooses the checker: each confirms that the certificate is of its own format. */
    private static final Pattern FORMAT = Pattern.compile("\"format\"\\s*+:\\s*+\"?(.)");

    private Checker() {}

    /** Checks the text of a certificate that needs no log. */
    public static CheckResult check(String certificate) {
        return check(certificate, Optional.empty(), Optional.empty());
    }

    /**
     * Checks the text of a certificate, and that it is about the given problem and log.
     *
     * @param problem a problem in problem-file form without {@code model}, compared by value. Beside a log its own
     *     sample is ignored
     * @param log the rows of the log, read once in flat memory. A row is the states and then the inputs, each number as
     *     in a problem file; the last row may hold the states alone. What the iterator throws is passed on
     */
    public static CheckResult check(
            String certificate, Optional<String> problem, Optional<Iterator<List<String>>> log) {
        if (certificate.length() > MAX_LENGTH) {
            return new CheckResult.BadInput("the certificate is past the limit of " + MAX_LENGTH + " characters");
        }
        try {
            Meter.reset(certificate.chars().filter(c -> c > ' ').count());
            Matcher format = FORMAT.matcher(certificate);
            if (format.find() && format.group(1).equals("1")) {
                Format1.Statement statement = Format1.check(certificate, problem, log);
                return proved(
                        statement.claim(), statement.text(), Matrix.number(statement.tolerance(), statement.divisor()));
            }

            Json root = Json.parse("certificate", certificate);
            var kernel = new Format2(root, problem.map(text -> Json.parse("problem", text)), log);
            String statement = Statements.of(root, kernel.confirm(), kernel.rows);
            return proved(root.get("claim").text(), statement, PieceReader.number(root.get("tolerance")));
        } catch (Refusal refusal) {
            return refused(refusal.badInput, refusal);
        } catch (Denial stop) {
            return refused(stop.badInput, stop);
        } catch (OutOfMemoryError e) {
            return new CheckResult.Rejected("the check needs more memory than Java was given");
        }
    }

    private static CheckResult proved(String claim, String statement, Matrix tolerance) {
        String widened = tolerance.signum() == 0 ? ", with tolerance " : ", with every bound widened by the tolerance ";
        return new CheckResult.Proved(
                claim, (statement + widened + Statements.value(tolerance) + ".").replaceAll("[\\s\\p{C}]+", " "));
    }

    private static CheckResult refused(boolean badInput, RuntimeException cause) {
        // A reason may quote the certificate, which must not pass for further lines of output.
        String reason = String.valueOf(cause.getMessage()).replaceAll("\\p{C}", "?");
        reason = reason.length() > 500
                ? reason.substring(0, 200) + "..." + reason.substring(reason.length() - 297)
                : reason;
        return badInput ? new CheckResult.BadInput(reason) : new CheckResult.Rejected(reason);
    }
}
