package io.github.intersample.proofs.certificate;

import static io.github.intersample.proofs.certificate.Cases.SPIRAL;
import static io.github.intersample.proofs.certificate.Cases.SPIRAL_SAMPLE;
import static io.github.intersample.proofs.certificate.Cases.SPRING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.check.CheckResult;
import io.github.intersample.proofs.check.Checker;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CertificatesTest {
    private static final String INTEGRATORS = "'A': [[0, 1], [0, 0]], 'B': [[0], [1]], 'dt': 1, ";

    /** A problem with a gap for its bound, a bound that holds, and one just below it that does not. */
    static Stream<Arguments> edges() {
        String peak = "1.5465208487080998771763644125436092598540907775372393468885";
        return Stream.of(
                Arguments.of(SPIRAL_SAMPLE + ", 'b': [#]", "1.54652085", "1.54652084"),
                Arguments.of(SPIRAL_SAMPLE + ", 'b': [#]", peak + "79", peak + "75"),
                Arguments.of(
                        SPIRAL + ", 'x0': [6e-201, 7e-201], 'u0': [1e-200], 'b': [#]", "1.5466e-200", "1.5465e-200"),
                Arguments.of(
                        SPIRAL
                                + ", 'x0_min': [-0.1, -0.1], 'x0_max': [0.1, 0.1], 'u0_min': [-1], 'u0_max': [1], 'b': [#]",
                        "0.86054331",
                        "0.8605433"),
                Arguments.of(SPRING + ", 'x_max': [#, null]", "0.6634", "0.663"),
                // The same spiral in units that differ by 1e100.
                Arguments.of(
                        "'A': [[-1, 7e100], [-7e-100, -1]], 'B': [[-1e50], [0]], 'dt': 1, 'H': [[-2, 2e100]], 'x0': [0.6, 7e-101], 'u0': [1e-50], 'b': [#]",
                        "1.54652085",
                        "1.54652084"),
                // A state that nothing reads grows by e^10000000.
                Arguments.of(
                        "'A': [[1e7, 1, 0], [0, 0, 1], [0, -1, 0]], 'dt': 2, 'x0': [1, 0, 1], 'x_max': [null, #, null]",
                        "1.001",
                        "0.999"),
                // A spike of height 1/2 after a nanosecond.
                Arguments.of(
                        "'A': [[-1e9, 0], [2e9, -2e9]], 'dt': 1, 'x0': [1, 0], 'x_max': [2, #]",
                        "0.500001",
                        "0.499999"),
                Arguments.of("'A': [[460]], 'dt': 1, 'x0': [1], 'x_max': [#]", "5.963e199", "5.962e199"),
                Arguments.of(
                        "'A': [[0, 100], [-100, 0]], 'dt': 1, 'x0': [0.6, 0.8], 'x_min': [#, -2]",
                        "-1.000001",
                        "-0.999999"),
                // Starts on the bound, with two derivatives that vanish.
                Arguments.of(
                        "'A': [[0, 1, 0], [0, 0, 1], [-1, -2, -3]], 'dt': 1, 'x0': [0.3, 0, 0], 'x_max': [#, null, null]",
                        "0.3",
                        "0.29999999999999999999"),
                Arguments.of(
                        "'A': [[0, 1], [-4, -0.2]], 'B': [[0], [1]], 'dt': 0.5, 'x0': [0.3, 0], 'x_max': [0.3, null], 'u0': [#]",
                        "1.2",
                        "1.20000000000000000001"),
                // One corner rests on the bound, and the other follows -exp(-t) cos t, which reaches it at pi / 2.
                Arguments.of(
                        "'A': [[-1, -1], [1, -1]], 'dt': #, 'x0_min': [-1, 0], 'x0_max': [0, 0], 'x_max': [0, null]",
                        "1.5707",
                        "1.5708"),
                // An uncertain plant is released from rest on its bound.
                Arguments.of(
                        "'A': [[0, 1], ['[-4.4, -3.6]', '[-0.3, -0.1]']], 'B': [[0], ['[0.9, 1.1]']], 'dt': 1, 'x0': [1, 0], 'x_max': [1, null], 'u0': [#]",
                        "3",
                        "3.3"),
                // A face of the box lies on the bound.
                Arguments.of(
                        "'A': [[0, 1], ['[-4.4, -3.6]', -0.2]], 'dt': 1, 'x0_min': [0.1, -0.1], 'x0_max': [0.3, #], 'x_max': [0.3, null]",
                        "0",
                        "1e-9"),
                Arguments.of(
                        "'A': [[-0.7, 0.2], [0.7, -0.2]], 'B': [[1], [-1]], 'dt': 2, 'H': [[1, 1]], 'x0': [0.1, 0.2], 'u0': [0.4], 'b': [#]",
                        "0.3",
                        "0.29999999999"),
                // Comes within e^-1000000000 of its bound.
                Arguments.of(
                        "'A': [[-1e9]], 'B': [[1e9]], 'dt': 1, 'x0': [0], 'x_max': [1], 'u0': [#]",
                        "1",
                        "1.00000000001"),
                Arguments.of(
                        "'A': [[-3]], 'B': [[3]], 'dt': 1, 'x0_min': [0], 'x0_max': [1], 'u0_min': [0], 'x_max': [1], 'u0_max': [#]",
                        "1",
                        "1.00000000001"),
                Arguments.of("'A': [[1e9]], 'dt': 1, 'x_max': [0], 'x0': [#]", "-1", "1"),
                Arguments.of(
                        INTEGRATORS + "'x0': [0.1, 0.3], 'u0': [-0.9], 'x_max': [#, null]",
                        "0.15",
                        "0.14999999999999999999"),
                Arguments.of(
                        INTEGRATORS
                                + "'x0_min': [0, 0], 'x0_max': [0.1, 0.3], 'u0_min': [-1], 'u0_max': [-0.9], 'x_max': [#, null]",
                        "0.15",
                        "0.14999999999999999999"),
                Arguments.of(
                        INTEGRATORS + "'x0': [0, 0.1], 'u0': [0.2], 'x_max': [null, #]",
                        "0.3",
                        "0.29999999999999999999"),
                // The worst corner of the box is an equilibrium on the bound.
                Arguments.of(
                        "'A': [[-2, 1], [1, -1]], 'B': [[1], [0]], 'dt': 1, 'x0_min': [0, 0], 'x0_max': [1, 1], 'u0_min': [0], 'x_max': [1, 1], 'u0_max': [#]",
                        "1",
                        "1.000001"),
                // -(t^2 - 1/2)^2 touches at an irrational time.
                Arguments.of(
                        "'A': [[0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1], [0, 0, 0, 0]], 'B': [[0], [0], [0], [1]], 'dt': 1, 'x0': [-0.25, 0, 2, 0], 'u0': [-24], 'x_max': [#, null, null, null]",
                        "0",
                        "-1e-40"));
    }

    @ParameterizedTest
    @MethodSource("edges")
    void certifiesUpToTheEdgeAndNoFurther(String template, String holds, String fails) {
        String certificate = Cases.safe(template.replace("#", holds));
        var asWritten = Optional.of(Cases.json(template.replace("#", holds)));
        assertInstanceOf(CheckResult.Proved.class, Checker.check(certificate, asWritten, Optional.empty()));
        assertEquals(certificate, Cases.safe(template.replace("#", holds)));
        assertInstanceOf(
                CheckResult.Rejected.class, Checker.check(Cases.swap(certificate, template.replace("#", fails))));
        assertInstanceOf(
                Certification.Failed.class,
                Certificates.safe(Cases.problem(template.replace("#", fails)), Rational.ZERO));
    }

    @Test
    void statesTheTolerance() {
        Problem problem = Cases.problem(SPIRAL_SAMPLE + ", 'b': [1.5]");
        assertEquals(
                new CheckResult.Proved(
                        "safe",
                        "The constraint holds at every t in [0, 1] from the problem's sample, with every bound widened by the tolerance 0.05."),
                Checker.check(Cases.written(Certificates.safe(problem, Rational.parse("0.05")))));
        assertInstanceOf(Certification.Failed.class, Certificates.safe(problem, Rational.parse("0.04")));
    }

    @Test
    void certifiesAViolationOnlyWhereThereIsOne() {
        // sin t, whose value at 1/3 is 0.32719469679615224417334408526762...
        String sine = "'A': [[0, 1], [-1, 0]], 'dt': 1, 'x0': [0, 1], 'x_max': [0.3271946967961522441733440852#, null]";
        Problem problem = Cases.problem(sine.replace('#', '6'));
        String certificate = Cases.written(Certificates.violated(
                problem, Rational.ZERO, Cases.violation(problem, "x_max[1]", 1, "1/3", "0 1", "", problem.plant())));
        assertEquals(
                new CheckResult.Proved(
                        "violated", "x_max[1] is violated at t = 1/3 (about 0.333333), with tolerance 0."),
                Checker.check(certificate));
        for (String other : new String[] {
            sine.replace('#', '7'),
            sine.replace("#", "").replace("'dt': 1", "'dt': 0.3"),
            sine.replace("#", "").replace("[0, 1], 'x_", "[0, 0.1], 'x_")
        }) {
            assertInstanceOf(CheckResult.Rejected.class, Checker.check(Cases.swap(certificate, other)));
        }
        assertInstanceOf(
                Certification.Failed.class,
                Certificates.violated(
                        problem,
                        Rational.ZERO,
                        Cases.violation(problem, "x_max[1]", 1, "0.3", "0 1", "", problem.plant())));
    }

    @Test
    void tiesAWitnessToAMemberOfTheUncertainPlant() {
        String members = SPRING + ", 'x_max': [0.65, null]";
        Problem problem = Cases.problem(members);
        Plant member = Plant.of(RationalMatrix.parse("0 1", "-3.6 -0.1"), RationalMatrix.parse("0", "1.1"));
        String certificate = Cases.written(Certificates.violated(
                problem, Rational.ZERO, Cases.violation(problem, "x_max[1]", 1, "0.76", "0.2 1", "0.5", member)));
        assertInstanceOf(CheckResult.Proved.class, Checker.check(certificate));
        assertInstanceOf(
                CheckResult.Rejected.class,
                Checker.check(Cases.swap(certificate, members.replace("-3.6]", "-3.60001]"))));
    }

    @Test
    void takesAnEarlierWitnessWhereTheStateIsTooLarge() {
        Problem problem = Cases.problem("'A': [[1e7]], 'dt': 1, 'x0': [1], 'x_max': [2]");
        String certificate = Cases.written(Certificates.violated(
                problem, Rational.ZERO, Cases.violation(problem, "x_max[1]", 1, "1", "1", "", problem.plant())));
        assertTrue(Checker.check(certificate) instanceof CheckResult.Proved proved
                && proved.statement().contains("t = 0.0"));
    }
}
