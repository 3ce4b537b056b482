package io.github.intersample.proofs.search;

/**
 * All that is known of one constraint on a set of samples.
 *
 * @param witness where the bracket's lower bound is attained or, if that is a violation, one nearby that prints shorter
 * @param atInstant whether a violation is proved at a sampling instant
 * @param stop why the work stopped; of interest only if the bracket shows no verdict
 */
public record Decision(Bracket bracket, Attained witness, Arithmetic arithmetic, boolean atInstant, Stop stop) {
    /** Returns what is known of both sets together. */
    Decision union(Decision other, SignedConstraint constraint) {
        Bracket both = bracket.union(other.bracket);
        return new Decision(
                both,
                both.lower().equals(bracket.lower()) ? witness : other.witness,
                arithmetic.costlier(other.arithmetic),
                atInstant || other.atInstant,
                bracket.status(constraint) == Status.UNDECIDED ? stop : other.stop);
    }
}
