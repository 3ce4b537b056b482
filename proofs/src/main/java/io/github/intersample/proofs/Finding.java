package io.github.intersample.proofs;

/**
 * What was proved about one constraint, over all samples.
 *
 * @param constraint the constraint
 * @param verdict its verdict; a witness is within eps of the end of {@code worst} that is attained
 * @param worst encloses the highest value of the quantity, or the lowest for a lower bound. If the verdict is safe or
 *     violated, all of it lies on that side of the bound widened by the tolerance. It is within eps, unless the plant is uncertain or the digits or the budget ran out; then it may be wider or lack its outer end
 * @param method the most costly arithmetic that any sample's verdict needed
 * @param violated the number of samples proved to violate the constraint
 * @param violatedAtInstants how many of those violate it at the start or the end of their hold, by more than binary64
 *     rounding, so that a discrete-time check shows them too
 */
public record Finding(
        Constraint constraint, Verdict verdict, Range worst, Method method, long violated, long violatedAtInstants) {}
