package io.github.intersample.proofs.search;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Method;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Range;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.Verdict.Reason;
import io.github.intersample.proofs.Witness;
import java.util.Optional;

/**
 * All that is known of one claim on a set of samples.
 *
 * @param atInstant whether a violation is proved at the start or the end of the hold
 * @param reason why the work stopped; of interest only if the bracket shows no verdict
 */
public record Decision(Bracket bracket, Method method, boolean atInstant, Reason reason) {
    /** Returns what is known of both sets together. */
    Decision union(Decision other, Claim claim) {
        return new Decision(
                bracket.union(other.bracket),
                costlier(method, other.method),
                atInstant || other.atInstant,
                bracket.outcome(claim) == Outcome.UNDECIDED ? reason : other.reason);
    }

    public static Method costlier(Method a, Method b) {
        return cost(b) > cost(a) ? b : a;
    }

    private static int cost(Method method) {
        if (method instanceof Method.Digits rerun) {
            return 1 + rerun.digits();
        }
        return method instanceof Method.Exact ? 1 : 0;
    }

    /**
     * Reports this decision.
     *
     * @param sample the number of the sample that the lower bound is from or, if undecided, of the one in doubt
     */
    public Finding finding(Claim claim, long sample, long violated, long violatedAtInstants) {
        Attained lower = bracket.lower();
        int states = lower.plant().states();
        Verdict verdict = switch (bracket.outcome(claim)) {
            case SAFE -> new Verdict.Safe();
            case UNDECIDED -> new Verdict.Undecided(claim.constraint(), sample, reason);
            case VIOLATED ->
                new Verdict.Violated(
                        claim.constraint(),
                        new Witness(
                                sample,
                                lower.time().mul(claim.quantity().dynamics().dt()),
                                lower.sample().subList(0, states),
                                lower.sample().subList(states, lower.sample().size()),
                                lower.plant()));
        };
        Range worst = claim.sign() > 0
                ? new Range(Optional.of(lower.value()), bracket.upper())
                : new Range(
                        bracket.upper().map(Rational::neg),
                        Optional.of(lower.value().neg()));
        return new Finding(claim.constraint(), verdict, worst, method, violated, violatedAtInstants);
    }

    /** Reports this decision on a single sample or box. */
    public Finding finding(Claim claim, long sample) {
        boolean violated = bracket.outcome(claim) == Outcome.VIOLATED;
        return finding(claim, sample, violated ? 1 : 0, violated && atInstant ? 1 : 0);
    }
}
