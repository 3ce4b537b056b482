package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.linear.LinearProgram;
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
            var draft = new Draft(Optional.empty());
            draft.prove(subject.dynamics, subject.setting.goals(subject.setting.samples(), 1, null));
            return subject.affordable(subject.claim("safe").put("proof", draft.text()));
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
            String witnesses = new Witnesses(subject, Optional.of(subject.setting.samples()), 0).text(violations);
            return subject.affordable(subject.claim("violated").put("witnesses", witnesses));
        });
    }

    /**
     * Certifies that every {@code (x, u)} with {@code hx x + hu u <= b} keeps all constraints throughout the hold, for
     * every plant within the intervals: both with these exact numbers and with the doubles nearest to them. It needs
     * ojAlgo, and a polytope that is bounded in each component that can move a constrained quantity. The polytope must
     * leave a margin to each bound, except where a face is an exact multiple of the quantity's row.
     *
     * @throws IllegalArgumentException if the sizes do not fit the plant
     */
    public static Certification polytope(Problem problem, RationalMatrix hx, RationalMatrix hu, List<Rational> b) {
        if (hx.cols() != problem.plant().states()
                || hu.cols() != problem.plant().inputs()
                || hx.rows() != b.size()
                || hu.rows() != b.size()) {
            throw new IllegalArgumentException(
                    "Hx, Hu and b need a row for each face and a column for each state or input");
        }
        return LinearProgram.isAvailable()
                ? Subject.attempt(() -> new PolytopeClaim(new Subject(problem, Rational.ZERO), hx, hu, b).text())
                : new Certification.Failed("a polytope's certificate needs ojAlgo, which is not on the class path");
    }

    /** Returns the problem exactly, in problem-file form, as a certificate holds it and as the checker compares it. */
    public static String problemText(Problem problem) {
        return ProblemText.of(problem);
    }
}
