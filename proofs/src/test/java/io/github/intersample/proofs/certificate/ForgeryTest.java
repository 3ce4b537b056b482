package io.github.intersample.proofs.certificate;

import static io.github.intersample.proofs.certificate.Cases.SPIRAL_SAMPLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Samples;
import io.github.intersample.proofs.check.CheckResult;
import io.github.intersample.proofs.check.Checker;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** False claims under hints that were made for true ones. */
class ForgeryTest {
    private static final String TRUE = SPIRAL_SAMPLE + ", 'b': [1.546520849]";
    private static final String CELL = "\\[\\d+, \\d+, \\d+]";
    private static final List<String> FORGED = forged();

    private static List<String> forged() {
        var all = new ArrayList<String>();
        CertificatesTest.edges()
                .map(edge -> edge.get())
                .forEach(edge -> all.add(Cases.swap(
                        Cases.safe(((String) edge[0]).replace("#", (String) edge[1])),
                        ((String) edge[0]).replace("#", (String) edge[2]))));
        all.add(Cases.swap(
                Cases.written(PolytopeClaimTest.cart("1", "0.999999")), PolytopeClaimTest.CART.replace("#", "1.001")));
        Problem passed = Cases.problem(SPIRAL_SAMPLE + ", 'b': [1.5]");
        all.add(Cases.swap(
                Cases.written(Certificates.violated(
                        passed,
                        Rational.ZERO,
                        Cases.violation(passed, "H[1]", 1, "0.65", "0.6 0.7", "1", passed.plant()))),
                TRUE));
        return all;
    }

    @Example
    void aSwappedProblemFailsInTheMathematics() {
        String certificate = Cases.safe(TRUE);
        assertInstanceOf(
                CheckResult.Proved.class,
                Checker.check(Cases.swap(certificate, TRUE + ", 'name': 'caf\\u00e9', 'states': ['p', 'q']")));
        for (String other : List.of(
                TRUE.replace("1.546520849", "1.546520839"),
                TRUE.replace("[0.6, 0.7]", "['0x1.4p-1', '7/10']"),
                TRUE.replace("[[-1, 7], [-7, -1]]", "{'rows': 2, 'cols': 2, 'entries': [[1, 2, 7], [2, 1, -7]]}"),
                TRUE.replace("[-7, -1]", "[-7, '[-1, -0.99]']"),
                TRUE.replace("'u0': [1]", "'u0_min': [0], 'u0_max': [2]"),
                TRUE.replace(", 'b': [1.546520849]", ""),
                TRUE + ", 'x_max': [null, 0.6]",
                "'A': [[1]], 'dt': 1, 'H': [[1]], 'x0': [1]")) {
            assertInstanceOf(CheckResult.Rejected.class, Checker.check(Cases.swap(certificate, other)), other);
            assertInstanceOf(
                    CheckResult.Rejected.class,
                    Checker.check(certificate, Optional.of(Cases.json(other)), Optional.empty()),
                    other);
        }
        String brief = TRUE.replace("'dt': 1", "'dt': 0.5").replace("1.546520849", "1.5");
        assertInstanceOf(
                CheckResult.Rejected.class, Checker.check(Cases.swap(Cases.safe(brief), brief.replace("0.5,", "1,"))));
    }

    @Property(tries = 1000, seed = "5")
    void noMutationOfTheHintsProvesAFalseClaim(@ForAll long seed) {
        var random = new Random(seed);
        String certificate = mutated(FORGED.get(random.nextInt(FORGED.size())), random);
        assertFalse(Checker.check(certificate) instanceof CheckResult.Proved, certificate);
    }

    @Property(tries = 100, seed = "6")
    void noMutationLeavesOutASampleOfALog(@ForAll long seed) {
        LogCertifier certifier = LogCertifier.of(Cases.problem(TRUE), Rational.ZERO);
        certifier.add(Samples.ofRows(new double[][] {{0, 0, 0}, {0.5, 0.5, 1}}));
        String certificate = mutated(Cases.written(certifier.safe()), new Random(seed));
        var rows = List.of(List.of("0", "0", "0"), List.of("0.5", "0.5", "1"), List.of("0.61", "0.71", "1"));
        CheckResult result = Checker.check(certificate, Optional.empty(), Optional.of(rows.iterator()));
        assertEquals(
                Optional.empty(),
                Optional.of(result)
                        .filter(r ->
                                r instanceof CheckResult.Proved || r.toString().contains("another log")));
    }

    private static String mutated(String certificate, Random random) {
        int start = certificate.indexOf("\n}", certificate.indexOf("\"problem\""));
        start = Math.max(start, certificate.indexOf("\"box\""));
        String hints = certificate.substring(start);
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            int depth = random.nextInt(7);
            String cell = "[" + depth + ", " + random.nextInt(1 << depth) + ", " + random.nextInt(14) + "]";
            hints = switch (random.nextInt(10)) {
                case 0 -> edit(hints, CELL + ", |, " + CELL, random, old -> "");
                case 1 -> edit(hints, CELL, random, old -> cell);
                case 2 -> edit(hints, CELL, random, old -> old + ", " + cell);
                case 3 -> hints.replaceAll("(\\[\\d+, \\d+, )\\d+]", "$1" + random.nextInt(5) + "]");
                case 4 -> hints.replaceAll("(\"bits\"|\"degree\"): \\d+", "$1: " + (1 + random.nextInt(12)));
                case 5 -> edit(hints, "true|false", random, old -> String.valueOf(old.equals("false")));
                case 6 -> edit(hints, "\"\\w+\\[\\d+]\"(, )?", random, old -> "");
                case 7 ->
                    edit(
                            hints,
                            "(?<=\"time\": )\"[^\"]*\"",
                            random,
                            old -> "\"" + (random.nextInt(3000) - 500) + "/1000\"");
                case 8 -> edit(hints, "(?<=\")-?[\\d.]+(?=\")", random, old -> (random.nextInt(41) - 20) + "e-1");
                default ->
                    edit(
                            hints,
                            "(?<=[ \\[])-?\\d{1,3}(?=[],])",
                            random,
                            old -> String.valueOf(Integer.parseInt(old) + random.nextInt(3) - 1));
            };
        }
        return certificate.substring(0, start) + hints;
    }

    private static String edit(String text, String pattern, Random random, UnaryOperator<String> change) {
        List<MatchResult> places =
                Pattern.compile(pattern).matcher(text).results().toList();
        if (places.isEmpty()) {
            return text;
        }
        MatchResult place = places.get(random.nextInt(places.size()));
        return text.substring(0, place.start()) + change.apply(place.group()) + text.substring(place.end());
    }
}
