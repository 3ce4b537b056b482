package io.github.intersample.proofs.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.check.CheckResult;
import io.github.intersample.proofs.check.Checker;
import io.github.intersample.proofs.tighten.Tightener;
import io.github.intersample.proofs.tighten.Tightening;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class PolytopeClaimTest {
    /** The third state moves nothing and has no bound. */
    static final String CART =
            "'A': [[0, 1, 0], [0, 0, 0], [1, 0, -1]], 'B': [[0], [#], [0]], 'dt': 1, 'x_max': [1, null, null], 'u_max': [1]";

    /** Returns the certificate for a box cut by the Bernstein rows of {@code x1 + x2 t + u t^2 / 2}. */
    static Certification cart(String gain, String limit) {
        return Certificates.polytope(
                Cases.problem(CART.replace("#", gain)),
                RationalMatrix.parse("1 0 0", "-1 0 0", "0 1 0", "0 -1 0", "0 0 0", "0 0 0", "1 0.5 0", "1 1 0"),
                RationalMatrix.parse("0", "0", "0", "0", "1", "-1", "0", "0.5"),
                Cases.numbers("1 1 2 2 1 1 " + limit + " " + limit));
    }

    @Test
    void certifiesAPolytopeThatIsSoundAndNoOther() {
        String certificate = Cases.written(cart("1", "0.999999"));
        assertEquals(
                new CheckResult.Proved(
                        "polytope",
                        "All 2 constraints hold at every t in [0, 1] from every (x, u) that keeps the 8 rows of Hx x + Hu u <= b, as some do, as written or as their nearest doubles, with tolerance 0."),
                Checker.check(certificate));
        assertInstanceOf(Certification.Failed.class, cart("1", "1.000001"));
        assertInstanceOf(CheckResult.Rejected.class, Checker.check(certificate.replace("0.999999\"]", "1.000001\"]")));
        assertInstanceOf(
                CheckResult.Rejected.class, Checker.check(Cases.swap(certificate, CART.replace("#", "1.001"))));
    }

    @Test
    void certifiesWhatTheTightenerFinds() {
        Problem problem =
                Cases.problem(Cases.SPIRAL + ", 'x_min': [-1, -1], 'x_max': [1, 1], 'u_min': [-1], 'u_max': [1]");
        var rows = assertInstanceOf(Tightening.Tightened.class, Tightener.tighten(problem, Rational.parse("0.05")));
        String certificate = Cases.written(Certificates.polytope(problem, rows.hx(), rows.hu(), rows.b()));
        assertInstanceOf(CheckResult.Proved.class, Checker.check(certificate));
    }

    @Test
    void aSetMayHaveNoRows() {
        Function<String, Certification> everything = row -> Certificates.polytope(
                Cases.problem("'A': [[-1]], 'dt': 1, 'H': [[" + row + "]], 'b': [1]"),
                RationalMatrix.zero(0, 1),
                RationalMatrix.zero(0, 0),
                List.of());
        assertInstanceOf(CheckResult.Proved.class, Checker.check(Cases.written(everything.apply("0"))));
        assertInstanceOf(Certification.Failed.class, everything.apply("1"));
    }

    @Test
    void coversAnUncertainPlant() {
        String certificate = Cases.written(cart("'[0.9, 1.1]'", "0.949"));
        assertInstanceOf(CheckResult.Proved.class, Checker.check(certificate));
        assertInstanceOf(
                CheckResult.Rejected.class, Checker.check(Cases.swap(certificate, CART.replace("#", "'[0.9, 1.11]'"))));
    }

    @Test
    void rejectsAStateThatMovesTheQuantityAndHasNoBound() {
        String coupled = CART.replace("#", "1").replace("[[0, 1, 0]", "[[0, 1, 1e-30]");
        assertInstanceOf(
                CheckResult.Rejected.class, Checker.check(Cases.swap(Cases.written(cart("1", "0.9")), coupled)));
    }

    @Test
    void holdsTheNearestDoublesToTheBoundToo() {
        // The double nearest to 0.1 is above it, and the one nearest to 0.3 is below.
        for (String bound : new String[] {"0.1", "0.3"}) {
            Certification result = Certificates.polytope(
                    Cases.problem("'A': [[0]], 'dt': 1, 'x_max': [" + bound + "]"),
                    RationalMatrix.parse("1"),
                    RationalMatrix.zero(1, 0),
                    Cases.numbers(bound));
            assertEquals(bound.equals("0.3"), result instanceof Certification.Written, result::toString);
        }
    }

    @Test
    void doesNotTakeTheBoxOnTrust() {
        // No row bounds x, so only the claimed radius could.
        String circular = Cases.json(
                "'format': 1, 'claim': 'polytope', 'tolerance': 0, 'problem': {'A': [[0]], 'dt': 1, 'x_max': [2]},"
                        + " 'polytope': {'Hx': [[0]], 'b': [1], 'box': [{'radius': 1, 'below': [], 'above': []}]},"
                        + " 'proof': {'arguments': [{'rule': 'cells', 'constraints': ['x_max[1]'], 'bits': 8, 'cells': [[0, 0, 1, [[], []]]]}]}");
        assertEquals(
                new CheckResult.Rejected("certificate.polytope.box[1] is not shown to hold the polytope"),
                Checker.check(circular));
    }
}
