package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Controller;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Scenario;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.check.kernel.Denial;
import io.github.intersample.proofs.linear.LinearProgram;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Writes certificates of format 2. Every hint is tried in the checker's own arithmetic, so a written certificate checks,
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
        return safe(Model.of(problem), tolerance);
    }

    /**
     * Certifies that all constraints, widened by the tolerance, hold throughout all of the model's holds: from every start
     * of its box, for all signals and for all values of its parameters.
     *
     * @throws IllegalArgumentException if the tolerance is negative
     */
    public static Certification safe(Model model, Rational tolerance) {
        return Subject.attempt(() -> {
            var subject = new Subject(model, tolerance, true);
            var prover = new Prover(subject, Origin.of(Origin.Kind.BOX, subject.some.start), 0);
            return subject.claim("safe").put("proofs", JsonText.lines(prover.prove(subject.constraints())));
        });
    }

    /**
     * Certifies that each of the given constraints, widened by the tolerance, is violated from a sample of the problem.
     * Where the state at a witness is very large, an earlier time may take its place.
     *
     * @throws IllegalArgumentException if the tolerance is negative
     */
    public static Certification violated(Problem problem, Rational tolerance, List<Verdict.Violated> violations) {
        return Subject.attempt(() -> {
            var subject = new Subject(Model.of(problem), tolerance, true);
            return violated(
                    subject,
                    violations.stream()
                            .map(violation -> Breach.of(subject, violation))
                            .toList());
        });
    }

    /**
     * Certifies that each of the given constraints, widened by the tolerance, is violated in the hold, at the time and for
     * the parameters of its scenario, by some start and some signals. The checker picks those itself.
     *
     * @throws IllegalArgumentException if the tolerance is negative
     */
    public static Certification violated(Model model, Rational tolerance, Map<Constraint, Scenario> violations) {
        return Subject.attempt(() -> {
            var subject = new Subject(model, tolerance, true);
            List<String> order = subject.constraints();
            return violated(
                    subject,
                    violations.entrySet().stream()
                            .map(violation -> Breach.of(subject, violation.getKey(), violation.getValue()))
                            .sorted(Comparator.comparingInt(breach -> order.indexOf(breach.constraint())))
                            .toList());
        });
    }

    private static JsonText violated(Subject subject, List<Breach> breaches) {
        Denial.unless(!breaches.isEmpty(), "a certificate needs a witness");
        List<JsonText> witnesses = breaches.stream()
                .map(breach -> breach.text(
                        subject, subject.some.start, breach.witness().sample()))
                .toList();
        return subject.claim("violated").put("witnesses", JsonText.lines(witnesses));
    }

    /**
     * Certifies that every {@code (x, u)} with {@code hx x + hu u <= b} keeps all constraints throughout the hold, for
     * every plant within the intervals, and that there is such a point: both with these exact numbers and with the doubles
     * nearest to them. It needs ojAlgo, and a polytope that is bounded in each component that can move a constrained
     * quantity. The polytope must leave a margin to each bound, except where a face is an exact multiple of the quantity's
     * row.
     *
     * @throws IllegalArgumentException if the sizes do not fit the plant
     */
    public static Certification polytope(Problem problem, RationalMatrix hx, RationalMatrix hu, List<Rational> b) {
        return polytope(Model.of(problem), hx, hu, b);
    }

    /**
     * As for a problem, and for every disturbance and all values of the parameters. The model has one hold.
     *
     * @throws IllegalArgumentException if the sizes do not fit the plant
     */
    public static Certification polytope(Model model, RationalMatrix hx, RationalMatrix hu, List<Rational> b) {
        if (hx.cols() != model.states()
                || hu.cols() != model.inputs()
                || hx.rows() != b.size()
                || hu.rows() != b.size()) {
            throw new IllegalArgumentException(
                    "Hx, Hu and b need a row for each face and a column for each state or input");
        }
        int n = hx.cols();
        return set(model, n + hu.cols(), (i, j) -> j < n ? hx.get(i, j) : hu.get(i, j - n), b, false);
    }

    /**
     * Certifies that from every s with {@code h s <= b} a loop keeps all constraints throughout the hold and has its next s
     * in the set again, and that there is such an s. What a {@linkplain #polytope polytope} needs, this needs too, and a
     * margin between each row and its successor unless it reads only a constant reference.
     *
     * @param h a column for each state of the plant, each of the controller, each input if there is a delay, and each
     *     reference if it is constant
     * @throws IllegalArgumentException if the model has no controller, or the sizes do not fit it
     */
    public static Certification invariant(Model model, RationalMatrix h, List<Rational> b) {
        Controller controller = model.controller()
                .orElseThrow(() -> new IllegalArgumentException("an invariant set needs a controller"));
        int columns = model.states()
                + (controller instanceof Controller.OutputFeedback system
                        ? system.a().rows()
                        : 0)
                + model.delay().signum() * model.inputs()
                + (model.hasConstantReference()
                        ? model.reference().orElseThrow().size()
                        : 0);
        if (h.cols() != columns || h.rows() != b.size()) {
            throw new IllegalArgumentException("H needs " + columns + " columns, and b an entry for each of its rows");
        }
        return set(model, columns, h::get, b, true);
    }

    private static Certification set(
            Model model, int columns, BiFunction<Integer, Integer, Rational> h, List<Rational> b, boolean invariant) {
        if (!LinearProgram.isAvailable()) {
            return new Certification.Failed("the certificate of a set needs ojAlgo, which is not on the class path");
        }
        return Subject.attempt(() -> {
            var subject = new Subject(model, Rational.ZERO, false);
            return new SetClaim(subject, Exact.matrix(b.size(), columns, h), b).text(invariant);
        });
    }

    /** Returns the problem exactly, in problem-file form, as a certificate holds it and as the checker compares it. */
    public static String problemText(Problem problem) {
        return problemText(Model.of(problem));
    }

    /** Returns the model exactly, in problem-file form, as a certificate holds it and as the checker compares it. */
    public static String problemText(Model model) {
        return ProblemText.of(model).toString();
    }
}
