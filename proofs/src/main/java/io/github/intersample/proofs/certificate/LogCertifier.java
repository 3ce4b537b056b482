package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Samples;
import io.github.intersample.proofs.Scenario;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.Witness;
import io.github.intersample.proofs.check.kernel.Conditions;
import io.github.intersample.proofs.check.kernel.Denial;
import io.github.intersample.proofs.check.kernel.LogRows;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.Meter;
import io.github.intersample.proofs.check.kernel.Ranges;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the certificate of a log in one pass and in flat memory. Add every row in order, then ask once for {@link #safe}
 * or {@link #violated}. The certificate names the log by a digest and does not hold it. Its text does not depend on how
 * the rows were cut into blocks. Not thread-safe.
 */
public final class LogCertifier {
    /** A row that no proof covers gets one of its own. Each is tried on every such row, so their number is limited. */
    private static final int MOST_PROOFS = 2000;

    /** Each further proof of a constraint has narrower cells, down to this depth, so that it serves more rows. */
    private static final int FINEST = 4;

    private final Subject subject;
    private final LogRows log = new LogRows();
    private final List<JsonText> proofs = new ArrayList<>();
    private final List<Conditions> conditions = new ArrayList<>();
    /** Why the log has no proof of safety. From then on, rows are only digested. */
    private Optional<String> unsafe = Optional.empty();

    /** The arithmetic that a check of the rows so far needs at most. */
    private long spent;

    private boolean finished;

    private LogCertifier(Subject subject) {
        this.subject = subject;
    }

    /**
     * Starts a log for a problem, whose own sample is left out.
     *
     * @throws IllegalArgumentException if the tolerance is negative, or the problem has no constraint or is past a limit
     */
    public static LogCertifier of(Problem problem, Rational tolerance) {
        return of(Model.of(problem), tolerance);
    }

    /**
     * Starts a log for a model of one hold, whose own start is left out.
     *
     * @throws IllegalArgumentException if the tolerance is negative, or the model has many holds, a controller or no
     *     constraint, or is past a limit
     */
    public static LogCertifier of(Model model, Rational tolerance) {
        if (model.controller().isPresent() || model.holds().orElse(0) != 1) {
            throw new IllegalArgumentException("the rows of a log are single holds, without a controller");
        }
        try {
            return new LogCertifier(new Subject(model.withoutStart(), tolerance, false));
        } catch (Denial stop) {
            throw new IllegalArgumentException(stop.getMessage(), stop);
        }
    }

    /**
     * Adds the next rows.
     *
     * @throws IllegalArgumentException if their width does not fit the plant
     * @throws IllegalStateException if the log has ended
     */
    public void add(Samples samples) {
        for (int i = 0; i < samples.size(); i++) {
            int sample = i;
            add(
                    IntStream.range(0, samples.width())
                            .mapToObj(j -> samples.exact(sample, j))
                            .toList(),
                    subject.some.size);
        }
    }

    /**
     * Ends the log with a state that has no input. It is judged at its instant, by the constraints without inputs.
     *
     * @throws IllegalArgumentException if its size does not fit the plant
     * @throws IllegalStateException if the log has ended
     */
    public void addLastState(List<Rational> state) {
        add(state, subject.some.states);
    }

    private void add(List<Rational> row, int width) {
        if (finished || log.ended()) {
            throw new IllegalStateException("the log has ended");
        }
        if (row.size() != width) {
            throw new IllegalArgumentException("a row has " + row.size() + " entries, but the plant needs " + width);
        }
        Subject.allowSearch();
        Ranges z = log.add(row.stream().map(Exact::number).toList(), subject.some);
        try {
            if (unsafe.isEmpty()) {
                cover(z);
            }
        } catch (Denial | Subject.Refuted failure) {
            unsafe = Optional.of(failure.getMessage() + " for sample " + log.count());
        }
    }

    private void cover(Ranges z) {
        long before = Meter.left();
        List<String> open =
                Conditions.unproved(subject.constraints(), conditions, proof -> proof.holdAt(z, log.ended()));
        // The check may do this twice, for a row that a later proof covers.
        spend(2 * (before - Meter.left()));
        if (open.isEmpty()) {
            return;
        }
        Denial.unless(!log.ended() || proofs.isEmpty(), open.get(0) + " is not kept by the last state");
        Denial.unless(proofs.size() < MOST_PROOFS, "more than " + MOST_PROOFS + " proofs would be needed");
        long earlier = conditions.stream()
                .filter(proof -> proof.constraints().contains(open.get(0)))
                .count();
        List<JsonText> found =
                new Prover(subject, Origin.of(Origin.Kind.ROW, z), (int) Math.min(earlier, FINEST)).prove(open);
        proofs.addAll(found);
        before = Meter.left();
        conditions.addAll(subject.replay("safe", found, (argument, proof) -> proof.onSample()::add));
        spend(before - Meter.left());
    }

    /** Counts arithmetic that the check will repeat. */
    private void spend(long work) {
        spent += work;
        Meter.reset(0);
        long allowed = Meter.left();
        Meter.addRow();
        long perRow = Meter.left() - allowed;
        Subject.allowSearch();
        Denial.unless((spent - allowed) / perRow < log.count(), "the check would be past the limit on arithmetic");
    }

    /**
     * Certifies that all constraints, widened by the tolerance, hold throughout every hold of the log.
     *
     * @throws IllegalStateException if a certificate was asked for before
     */
    public Certification safe() {
        JsonText certificate = finish("safe");
        return Subject.attempt(
                () -> {
                    Denial.unless(unsafe.isEmpty() && !proofs.isEmpty(), unsafe.orElse("the log has no row"));
                    return certificate.put("proofs", JsonText.lines(proofs));
                },
                text -> Optional.empty());
    }

    /**
     * Certifies that each of the given constraints, widened by the tolerance, is violated. The rows are gone by now, so
     * the certificate checks only if each witness's sample is that row of the log. A witness at a last state has time 0,
     * and its input is ignored.
     *
     * @throws IllegalStateException if a certificate was asked for before
     */
    public Certification violated(List<Verdict.Violated> violations) {
        return violated(violations, Map.of());
    }

    /**
     * As the other form, with the scenarios that give the parameters of a violation, where its witness alone does not.
     *
     * @throws IllegalStateException if a certificate was asked for before
     */
    public Certification violated(List<Verdict.Violated> violations, Map<Constraint, Scenario> scenarios) {
        JsonText certificate = finish("violated");
        return Subject.attempt(
                () -> {
                    List<JsonText> witnesses = violations.stream()
                            .map(violation -> Optional.ofNullable(scenarios.get(violation.constraint()))
                                    .map(scenario -> Breach.of(subject, violation.constraint(), scenario))
                                    .orElseGet(() -> Breach.of(subject, violation)))
                            .map(this::witness)
                            .toList();
                    Denial.unless(!witnesses.isEmpty(), "a certificate needs a witness");
                    return certificate.put("witnesses", JsonText.lines(witnesses));
                },
                text -> Optional.empty());
    }

    private JsonText witness(Breach breach) {
        Witness witness = breach.witness();
        Denial.unless(witness.sample() <= log.count(), "a witness names a sample past the end of the log");
        boolean last = log.ended() && witness.sample() == log.count();
        Denial.unless(
                !last || (witness.time().signum() == 0 && subject.some.ignoresInputs(breach.constraint())),
                "a last state has no hold");
        Stream<Rational> input =
                last ? Collections.nCopies(subject.some.inputs, Rational.ZERO).stream() : witness.u0().stream();
        Matrix z = Exact.column(Stream.concat(witness.x0().stream(), input).toList());
        return breach.text(subject, Ranges.between(z, z), 1);
    }

    private JsonText finish(String claim) {
        if (finished) {
            throw new IllegalStateException("the certificate was asked for before");
        }
        finished = true;
        return subject.claim(claim)
                .put("log", new JsonText(false).put("rows", log.count()).put("sha256", JsonText.quote(log.sha256())));
    }
}
