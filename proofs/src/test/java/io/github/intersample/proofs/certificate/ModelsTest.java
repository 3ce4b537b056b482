package io.github.intersample.proofs.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Analysis;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Scenario;
import io.github.intersample.proofs.Verifier;
import io.github.intersample.proofs.check.CheckResult;
import io.github.intersample.proofs.check.Checker;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each key of a model, changed until the verifier finds a violation. */
class ModelsTest {
    private static final String PLANT =
            "'A': [[0, 1], [-1, -0.5]], 'B': [[0], [1]], 'dt': 0.5, 'x0': [0, 0], 'x_max': [0.5, null], ";

    private static Analysis analyze(Model model) {
        return Verifier.prepare(model)
                .analyze(model.x0().orElseThrow(), model.u0().orElse(Box.point(0.0)));
    }

    private static CheckResult check(String certificate, Model model) {
        return Checker.check(certificate, Optional.of(Certificates.problemText(model)), Optional.empty());
    }

    /** Puts another problem in a certificate. */
    private static String swap(String certificate, Model from, Model to) {
        return certificate.replace(Certificates.problemText(from), Certificates.problemText(to));
    }

    @Test
    void anUnstableLoopThatNothingStirsStaysAtRest() {
        String loop = PLANT + "'controller': {'K': [[-3, 0]]}";
        Model resting = Models.of(Cases.json(loop));
        assertInstanceOf(
                CheckResult.Proved.class, check(Cases.written(Certificates.safe(resting, Rational.ZERO)), resting));
        Model stirred = Models.of(Cases.json(loop + ", 'noise': {'min': [-1e-9, 0], 'max': [0, 0]}"));
        assertInstanceOf(Certification.Failed.class, Certificates.safe(stirred, Rational.ZERO));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'u0': [0], 'disturbance': {'B': [[0], [1]], 'min': [0], 'max': [#]}                   | 4.3  | 4.5
            'u0': [0], 'disturbance': {'B': [[0], ['[-#, 1]']], 'min': [-1], 'max': [0]}          | 4.3  | 4.5
            'u0': [1], 'parameters': {'c': '[0.5, #]'}, 'C': [['1/(2 - c)', 0]], 'y_max': [0.2]   | 1.4  | 1.45
            'u0_min': [0], 'u0_max': [0.4], 'holds': #                                            | 4    | 5
            'u0_min': [-0.1], 'u0_max': [#], 'holds': 'forever'                                   | 0.23 | 0.24
            'controller': {'K': [[#, 1]], 'N': [[0.88]]}, 'reference': {'min': [0], 'max': [1]}   | 1.5  | 1.2
            'controller': {'K': [[1, 1]], 'N': [[#]]}, 'reference': {'min': [0], 'max': [1]}      | 0.8  | 0.85
            'controller': {'K': [[1, 1]]}, 'noise': {'min': [-#, 0], 'max': [0, 0]}               | 0.8  | 0.85
            'controller': {'K': [[1, 1]], 'delay': 0.25}, 'u0': [#]                               | 3    | 4
            'controller': {'K': [[1, 1]], 'N': [[0.6]], 'delay': #}, 'reference': {'min': [0], 'max': [1]} | 0.1 | 0.4
            'controller': {'K': [[0.1, 0.1]], 'delay': 0.5}, 'u0': [#]                            | 1.3  | 1.5
            'controller': {'A': [[1]], 'B': [[0.1]], 'C': [[1]], 'D': [[0.1]], 'measures': [[1, 0]]}, 'reference': {'min': [0], 'max': [#], 'constant': true} | 0.45 | 0.51
            'controller': {'A': [[0.5]], 'B': [[0]], 'C': [[1]], 'D': [[0]], 'x0': [#]}, 'C': [[1, 0]] | 0.7 | 0.9
            """)
    void certifiesEitherVerdictAndNeitherForTheOther(String keys, String holds, String fails) {
        Model safe = Models.of(Cases.json(PLANT + keys.replace("#", holds)));
        Model broken = Models.of(Cases.json(PLANT + keys.replace("#", fails)));
        assertEquals(Outcome.SAFE, analyze(safe).summary().outcome());
        Analysis analysis = analyze(broken);
        assertEquals(Outcome.VIOLATED, analysis.summary().outcome());
        var scenarios = new HashMap<Constraint, Scenario>();
        analysis.summary()
                .findings()
                .forEach(finding -> analysis.scenario(finding.constraint())
                        .ifPresent(scenario -> scenarios.put(finding.constraint(), scenario)));

        String proof = Cases.written(Certificates.safe(safe, Rational.ZERO));
        String witness = Cases.written(Certificates.violated(broken, Rational.ZERO, scenarios));
        assertInstanceOf(CheckResult.Proved.class, check(proof, safe));
        assertInstanceOf(CheckResult.Proved.class, check(witness, broken));
        assertInstanceOf(CheckResult.Rejected.class, Checker.check(swap(proof, safe, broken)));
        assertInstanceOf(Certification.Failed.class, Certificates.safe(broken, Rational.ZERO));
        assertInstanceOf(Certification.Failed.class, Certificates.violated(safe, Rational.ZERO, scenarios));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'A': [[0, 1], ['[-4.3e7, -3.6e7]', -10]], 'B': [[0], [3.6e7]], 'dt': 1, 'x0': [0, 0], 'u0': [1], 'x_max': [2.2, null]
            'A': [[-1000, 1000], [0, -5000]], 'B': [[0], [5000]], 'dt': 1, 'x0': [0, 0], 'u0': [1], 'x_max': [1, 1]
            'A': [[-1]], 'B': [[1]], 'dt': 1, 'holds': 'forever', 'x0': [0], 'u0_min': [0], 'u0_max': [1], 'x_min': [0], 'x_max': [1]
            'parameters': {'τ': '[1, 2]'}, 'A': [['-1/τ']], 'B': [['1/τ']], 'dt': 1, 'x0': [1], 'u0': [1], 'x_max': [1]
            'A': [[0, 1], [0, 0]], 'B': [[0], [1]], 'dt': 1, 'controller': {'K': [[0.49, 1]]}, 'x0': [1, 0], 'x_max': [1, null]
            'A': [[-1, 1], [1, -1]], 'B': [[1], [0]], 'dt': 1, 'holds': 'forever', 'x0': [0, 0], 'u0_min': [0], 'u0_max': [1], 'H': [[1, -1]], 'b': [0.51]
            """)
    void certifiesTailsTiesAndIntegratorsThatNothingSees(String members) {
        Model model = Models.of(Cases.json(members));
        String certificate = Cases.written(Certificates.safe(model, Rational.ZERO));
        assertTrue(certificate.chars().allMatch(c -> c < 128));
        assertInstanceOf(CheckResult.Proved.class, check(certificate, model));
    }

    @Test
    void aRowOfTheConstantReferenceIsItsOwnSuccessorHoweverItIsWritten() {
        Model loop = Models.of(
                Cases.json(
                        "'A': [[0]], 'B': [[1]], 'dt': 1, 'controller': {'K': [[0.5]], 'N': [[0.5]]}, 'x_max': [1], 'reference': {'min': [0], 'max': [1], 'constant': true}"));
        RationalMatrix rows = RationalMatrix.parse("1 0", "-1 0", "0 1.32667", "0 -0.1");
        assertInstanceOf(
                CheckResult.Proved.class,
                check(Cases.written(Certificates.invariant(loop, rows, Cases.numbers("0.9 0.9 0.3 0.07"))), loop));
    }

    @Test
    void certifiesAnInvariantSetAndNoOther() {
        Model loop = Models.of(
                Cases.json(
                        "'A': [[0]], 'B': [[1]], 'dt': 1, 'controller': {'K': [[0.5]]}, 'x_max': [1], 'disturbance': {'B': [[1]], 'min': [-0.2], 'max': [0.2]}"));
        RationalMatrix rows = RationalMatrix.parse("1", "-1");
        String certificate = Cases.written(Certificates.invariant(loop, rows, Cases.numbers("0.9 0.41")));
        assertInstanceOf(CheckResult.Proved.class, check(certificate, loop));
        assertEquals(new Claim("invariant", Rational.ZERO, rows, Cases.numbers("0.9 0.41")), Claim.of(certificate));
        for (String b : List.of("0.9 0.39", "1.01 0.41", "-1 0.5")) {
            assertInstanceOf(Certification.Failed.class, Certificates.invariant(loop, rows, Cases.numbers(b)));
        }
    }
}
