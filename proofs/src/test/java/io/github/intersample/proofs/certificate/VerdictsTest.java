package io.github.intersample.proofs.certificate;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Summary;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.Verifier;
import io.github.intersample.proofs.check.CheckResult;
import io.github.intersample.proofs.check.Checker;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The verifier and the certificates share no arithmetic, and must agree. */
class VerdictsTest {
    /** Small whole numbers and many zeros make ties common. */
    static String randomProblem(Random random) {
        int n = 1 + random.nextInt(4);
        boolean uncertain = random.nextInt(5) == 0;
        IntFunction<Object> entry = j -> {
            int value = random.nextBoolean() ? 0 : random.nextInt(6) - 3;
            return uncertain && random.nextInt(5) == 0 ? "'[" + value + ", " + (value + 0.25) + "]'" : value;
        };
        // A tie on an uncertain plant may cost the verifier its whole budget.
        double margin = uncertain ? 0.375 : 0;
        int[] z = random.ints(n + 1, -1, 2).toArray();
        int[] width = random.ints(n + 1, 0, 1 + random.nextInt(2)).toArray();
        return "'A': " + list(n, i -> list(n, entry)) + ", 'B': " + list(n, i -> list(1, entry)) + ", 'dt': 0.75"
                + ", 'x0_min': " + list(n, i -> z[i] - width[i]) + ", 'x0_max': " + list(n, i -> z[i])
                + ", 'u0_min': [" + (z[n] - width[n]) + "], 'u0_max': [" + z[n] + "]"
                + ", 'x_max': "
                + list(n, i -> i > 0 && random.nextBoolean() ? "null" : z[i] + random.nextInt(3) / 2 + margin);
    }

    private static String list(int size, IntFunction<Object> item) {
        return IntStream.range(0, size).mapToObj(item).toList().toString();
    }

    @Property(tries = 60, seed = "7")
    void everyVerdictIsCertified(@ForAll @IntRange(max = 59) int seed) {
        String members = randomProblem(new Random(seed * 7919L * 104_729));
        Problem problem = Cases.problem(members);
        Summary summary = Verifier.prepare(problem.plant(), problem.constraints(), problem.dt())
                .summarize(problem.x0().orElseThrow(), problem.u0().orElseThrow());
        Assume.that(summary.outcome() != Outcome.UNDECIDED);
        List<Verdict.Violated> violations = summary.findings().stream()
                .map(finding -> finding.verdict())
                .filter(Verdict.Violated.class::isInstance)
                .map(Verdict.Violated.class::cast)
                .toList();
        Certification result = violations.isEmpty()
                ? Certificates.safe(problem, Rational.ZERO)
                : Certificates.violated(problem, Rational.ZERO, violations);
        String certificate = assertInstanceOf(Certification.Written.class, result, members + result)
                .text();
        assertInstanceOf(
                CheckResult.Proved.class,
                Checker.check(certificate, Optional.of(Cases.json(members)), Optional.empty()),
                members);
    }
}
