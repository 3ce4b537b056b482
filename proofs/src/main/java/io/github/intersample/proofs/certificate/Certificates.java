package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.check.core.Ball;
import io.github.intersample.proofs.check.core.Goal;
import java.util.List;
import java.util.Optional;

/**
 * Writes certificates of format 1. Every hint is tried in the checker's own arithmetic, so a written certificate checks,
 * and a false claim yields none. For a log, use {@link LogCertifier}.
 */
public final class Certificates {
    private Certificates() {}

    /**
     * Certifies that all constraints, widened by the tolerance, hold throughout the hold: from the problem's sample or
     * every sample of its box, and for every plant within its intervals.
     *
     * @throws IllegalArgumentException if the tolerance is negative
     */
    public static Certification safe(Problem problem, Rational tolerance) {
        return Subject.attempt(() -> {
            var subject = new Subject(problem, tolerance);
            Ball box = subject.setting.samples();
            var draft = new Draft();
            draft.prove(
                    subject.dynamics,
                    subject.setting.bounds.values().stream()
                            .map(bound -> new Goal(bound, box, 1, null))
                            .toList());
            return subject.claim("safe").put("proof", draft.text());
        });
    }

    /**
     * Certifies that each of the given constraints, widened by the tolerance, is violated from a sample of the problem.
     * Where the state at a witness is too large for the checker, an earlier time may take its place.
     *
     * @throws IllegalArgumentException if the tolerance is negative
     */
    public static Certification violated(Problem problem, Rational tolerance, List<Verdict.Violated> violations) {
        return Subject.attempt(() -> {
            var subject = new Subject(problem, tolerance);
            return subject.claim("violated")
                    .put(
                            "witnesses",
                            new Witnesses(subject, Optional.of(subject.setting.samples()), 0).text(violations));
        });
    }

    /** Returns the problem exactly, in problem-file form, as a certificate holds it and as the checker compares it. */
    public static String problemText(Problem problem) {
        return ProblemText.of(problem);
    }
}
