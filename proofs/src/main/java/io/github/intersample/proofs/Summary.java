package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiFunction;

/**
 * What was proved about a run of samples. A box counts as one sample.
 *
 * @param safe the number of samples proved safe
 * @param violated the number proved to violate a constraint
 * @param undecided the number of the others
 * @param violatedAtInstants how many of the violated ones show it at the start or the end of their hold
 * @param findings one for each constraint that was checked
 */
public record Summary(long safe, long violated, long undecided, long violatedAtInstants, List<Finding> findings) {
    /** Makes a summary from a copy of the list. */
    public Summary {
        findings = List.copyOf(findings);
    }

    /** Returns the overall outcome. */
    public Outcome outcome() {
        return verdict().outcome();
    }

    /** Returns the verdict of the first violated constraint, or else of the first undecided one, or else safe. */
    public Verdict verdict() {
        Verdict verdict = new Verdict.Safe();
        for (Finding finding : findings) {
            verdict = finding.verdict().outcome().compareTo(verdict.outcome()) > 0 ? finding.verdict() : verdict;
        }
        return verdict;
    }

    /** Returns the summary of these samples and some later ones, from the same verifier. */
    public Summary merge(Summary later) {
        var merged = new LinkedHashMap<String, Finding>();
        findings.forEach(finding -> merged.put(finding.constraint().name(), finding));
        later.findings.forEach(finding -> merged.merge(finding.constraint().name(), finding, Summary::merge));
        return new Summary(
                safe + later.safe,
                violated + later.violated,
                undecided + later.undecided,
                violatedAtInstants + later.violatedAtInstants,
                List.copyOf(merged.values()));
    }

    private static Finding merge(Finding first, Finding later) {
        boolean upper = first.constraint().side() == Constraint.Side.MAX;
        BiFunction<Rational, Rational, Rational> worse = upper ? Rational::max : Rational::min;
        Range a = first.worst();
        Range b = later.worst();

        var worst = new Range(
                a.min().flatMap(x -> b.min().map(y -> worse.apply(x, y))),
                a.max().flatMap(x -> b.max().map(y -> worse.apply(x, y))));
        boolean laterIsWorse =
                upper ? !worst.min().equals(a.min()) : !worst.max().equals(a.max());
        int rank = later.verdict().outcome().compareTo(first.verdict().outcome());
        boolean replaces = rank > 0 || (rank == 0 && laterIsWorse && later.verdict() instanceof Verdict.Violated);
        return new Finding(
                first.constraint(),
                replaces ? later.verdict() : first.verdict(),
                worst,
                Findings.costlier(first.method(), later.method()),
                first.violated() + later.violated(),
                first.violatedAtInstants() + later.violatedAtInstants());
    }
}
