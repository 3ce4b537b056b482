package io.github.intersample.testkit.control;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.Verifier;
import io.github.intersample.proofs.Witness;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Asserts that a controller's move is proved safe. A verdict of "undecided" is no proof, and fails too. */
public final class HoldAssertions {
    private HoldAssertions() {}

    /**
     * Asserts that holding exactly the input {@code u} from exactly the state {@code x} keeps every constraint at every
     * instant of the hold.
     *
     * @throws AssertionError with the constraint and the witness
     */
    public static void assertSafe(Verifier verifier, double[] x, double... u) {
        require(verifier.verify(x, u));
    }

    /**
     * Asserts the same of every state and input in two boxes.
     *
     * @throws AssertionError with the constraint and the witness
     */
    public static void assertSafe(Verifier verifier, Box x, Box u) {
        require(verifier.verify(x, u));
    }

    private static void require(Verdict verdict) {
        if (verdict instanceof Verdict.Violated violated) {
            Witness witness = violated.witness();
            throw new AssertionError(text(violated.constraint()) + " is violated " + text(witness.time())
                    + " into the hold, from x = " + text(witness.x0()) + " with u = " + text(witness.u0())
                    + "\nexactly: " + witness);
        }
        if (verdict instanceof Verdict.Undecided undecided) {
            throw new AssertionError(text(undecided.constraint()) + " is undecided: "
                    + undecided.reason().name().toLowerCase(Locale.ROOT).replace('_', ' '));
        }
    }

    private static String text(Constraint constraint) {
        return constraint.name() + (constraint.side() == Constraint.Side.MAX ? " (at most " : " (at least ")
                + text(constraint.bound()) + ")";
    }

    private static String text(List<Rational> values) {
        return values.stream().map(HoldAssertions::text).toList().toString();
    }

    private static String text(Rational value) {
        return Rational.of(value.toBigDecimal(new MathContext(7))).toString();
    }
}
