package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Samples;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.check.CheckResult;
import io.github.intersample.proofs.check.Checker;
import io.github.intersample.proofs.check.core.Ball;
import io.github.intersample.proofs.check.core.Fraction;
import io.github.intersample.proofs.check.core.Goal;
import io.github.intersample.proofs.check.core.Log;
import io.github.intersample.proofs.check.core.Refusal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the certificate of a log in one pass and in flat memory. Add every row in order, then ask once for {@link #safe}
 * or {@link #violated}. The certificate names the log by a digest and does not hold it. Its text does not depend on how
 * the rows were cut into blocks. Not thread-safe.
 */
public final class LogCertifier {
    private final Subject subject;
    private final Log log;
    private final Draft draft = new Draft(Optional.empty());
    private final List<Goal> goals = new ArrayList<>();
    /** The rows of a log that ends within its first block, for a trial check. Later blocks add much to the allowance. */
    private final List<List<Rational>> shortLog = new ArrayList<>();
    /** Why the log has no proof of safety. From then on, rows are only digested. */
    private @Nullable Refusal unsafe;

    /** The most arithmetic that the search took for a block. */
    private long costliest;

    private boolean finished;

    private LogCertifier(Subject subject) {
        this.subject = subject;
        log = new Log(subject.setting);
    }

    /**
     * Starts a log for a problem, whose own sample is left out.
     *
     * @throws IllegalArgumentException if the tolerance is negative, or the problem has no constraint or is past a limit
     */
    public static LogCertifier of(Problem problem, Rational tolerance) {
        try {
            return new LogCertifier(
                    new Subject(Problem.of(problem.plant(), problem.constraints(), problem.dt()), tolerance));
        } catch (Refusal refusal) {
            throw new IllegalArgumentException(refusal.getMessage(), refusal);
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
                    subject.setting.size);
        }
    }

    /**
     * Ends the log with a state that has no input. It is judged at its instant, by the constraints without inputs.
     *
     * @throws IllegalArgumentException if its size does not fit the plant
     * @throws IllegalStateException if the log has ended
     */
    public void addLastState(List<Rational> state) {
        add(state, subject.setting.states);
    }

    private void add(List<Rational> row, int width) {
        if (finished || log.ended()) {
            throw new IllegalStateException("the log has ended");
        }
        if (row.size() != width) {
            throw new IllegalArgumentException("a row has " + row.size() + " entries, but the plant needs " + width);
        }
        List<Fraction> values = row.stream().map(Subject::fraction).toList();
        try {
            Ball z = log.add(values);
            if (unsafe == null) {
                if (shortLog.size() + 1 == log.count()) {
                    shortLog.add(List.copyOf(row));
                }
                goals.addAll(log.goals(z, subject.dynamics.work));
            }
            if (goals.size() >= Log.BLOCK) {
                shortLog.clear();
                proveBlock();
            }
        } catch (Refusal refusal) {
            unsafe = refusal;
            goals.clear();
        }
    }

    private void proveBlock() {
        // The search has half of what a check has.
        subject.dynamics.work.reset(goals.size() / 2);
        draft.prove(subject.dynamics, goals);
        goals.clear();
        costliest = Math.max(costliest, subject.dynamics.work.spent());
    }

    /**
     * Certifies that all constraints, widened by the tolerance, hold throughout every hold of the log.
     *
     * @throws IllegalStateException if a certificate was asked for before
     */
    public Certification safe() {
        JsonText certificate = finish("safe");
        return Subject.attempt(() -> {
            if (unsafe != null) {
                throw unsafe;
            }
            proveBlock();
            return Subject.affordable(certificate.put("proof", draft.text()), costliest, this::checks);
        });
    }

    /**
     * Certifies that each of the given constraints, widened by the tolerance, is violated. The rows are gone by now, so
     * the certificate checks only if each witness's sample is that row of the log. A witness at a last state has time 0,
     * and its input is ignored.
     *
     * @throws IllegalStateException if a certificate was asked for before
     */
    public Certification violated(List<Verdict.Violated> violations) {
        JsonText certificate = finish("violated");
        return Subject.attempt(() -> {
            if (violations.stream().anyMatch(violation -> violation.witness().sample() > log.count())) {
                throw Refusal.rejected("a witness names a sample past the end of the log");
            }
            String witnesses = new Witnesses(subject, Optional.empty(), log.ended() ? log.count() : 0).text(violations);
            return Subject.affordable(
                    certificate.put("witnesses", witnesses), subject.dynamics.work.spent(), this::checks);
        });
    }

    private boolean checks(String certificate) {
        Iterator<List<String>> rows = shortLog.stream()
                .map(row -> row.stream().map(Rational::toString).toList())
                .iterator();
        return shortLog.size() == log.count()
                && Checker.check(certificate, Optional.empty(), Optional.of(rows)) instanceof CheckResult.Proved;
    }

    private JsonText finish(String claim) {
        if (finished) {
            throw new IllegalStateException("the certificate was asked for before");
        }
        finished = true;
        subject.dynamics.work.reset(0);
        return subject.claim(claim)
                .put("log", new JsonText(false).put("rows", log.count()).put("sha256", JsonText.quote(log.sha256())));
    }
}
