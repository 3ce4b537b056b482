package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.check.CheckResult;
import io.github.intersample.proofs.check.Checker;
import io.github.intersample.proofs.check.core.Dynamics;
import io.github.intersample.proofs.check.core.Fraction;
import io.github.intersample.proofs.check.core.Json;
import io.github.intersample.proofs.check.core.Refusal;
import io.github.intersample.proofs.check.core.Setting;
import io.github.intersample.proofs.check.core.Units;
import io.github.intersample.proofs.check.core.Work;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The problem of a certificate, read back as the checker will read it, so that both compute the same numbers. */
final class Subject {
    final Problem problem;
    final Setting setting;
    final Dynamics dynamics;
    private final Rational tolerance;
    private final String text;

    Subject(Problem problem, Rational tolerance) {
        if (tolerance.signum() < 0) {
            throw new IllegalArgumentException("the tolerance must not be negative, but is " + tolerance);
        }
        this.problem = problem;
        this.tolerance = tolerance;
        text = ProblemText.of(problem);
        setting = new Setting(
                Json.parse("problem", text),
                Json.parse("tolerance", JsonText.number(tolerance)).number(),
                new Units(Balancing.of(problem)));
        // A check repeats a part of the search, in another order. Half its allowance leaves room for that.
        dynamics = new Dynamics(setting.observed(setting.plant), new Work(Work.MAX_UNITS / 2));
    }

    static Fraction fraction(Rational value) {
        return new Fraction(value.numerator(), value.denominator());
    }

    /** Starts a certificate. */
    JsonText claim(String claim) {
        var json = new JsonText(true)
                .put("format", 1)
                .put("claim", JsonText.quote(claim))
                .put("tolerance", JsonText.number(tolerance))
                .put("problem", text);
        return setting.units.exponents().isEmpty() ? json : json.put("scale", setting.units.exponents());
    }

    /**
     * Returns a certificate, unless its check would need more arithmetic than its length allows. A search can cost far more
     * than the check, so after a costly one a trial decides.
     */
    static JsonText affordable(JsonText certificate, long searched, Predicate<String> checks) {
        String written = certificate.toString();
        if (2 * searched > Work.allowance(written) && !checks.test(written)) {
            throw Refusal.rejected("its check would be past the limit on arithmetic for a certificate of its length");
        }
        return certificate;
    }

    JsonText affordable(JsonText certificate) {
        return affordable(
                certificate, dynamics.work.spent(), written -> Checker.check(written) instanceof CheckResult.Proved);
    }

    /** Runs a search, which gives up by throwing a refusal. */
    static Certification attempt(Supplier<JsonText> search) {
        try {
            String certificate = search.get() + "\n";
            return certificate.length() <= Checker.MAX_LENGTH
                    ? new Certification.Written(certificate)
                    : new Certification.Failed("the certificate would be past the checker's limit on length");
        } catch (Refusal refusal) {
            return new Certification.Failed(String.valueOf(refusal.getMessage()));
        }
    }
}
