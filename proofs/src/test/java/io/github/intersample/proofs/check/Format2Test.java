package io.github.intersample.proofs.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.proofs.check.kernel.Denial;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.Meter;
import io.github.intersample.proofs.check.kernel.PolyMatrix;
import io.github.intersample.proofs.check.kernel.Ranges;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stored certificates of format 2 are promised to check in every release: never write them anew. */
class Format2Test {
    static String fixture(String name) {
        try (InputStream in = Format2Test.class.getResourceAsStream("/certificates/format2/" + name + ".json")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Replaces a text that must be there. Single quotes stand for double ones. */
    static String edited(String text, String old, String replacement) {
        assertTrue(text.contains(old.replace('\'', '"')), old);
        return text.replace(old.replace('\'', '"'), replacement.replace('\'', '"'));
    }

    /**
     * The hints are crude, so that every term of error counts. A second checker, written from the format's page in another
     * language, found by bisection where each of these numbers turns its verdict.
     */
    @ParameterizedTest
    @CsvFileSource(resources = "/certificates/format2/edges.txt", delimiter = '|', quoteCharacter = '~')
    void turnsWhereASecondCheckerDoes(String name, String member, String value, String accepted, String rejected) {
        assertInstanceOf(
                CheckResult.Proved.class,
                Checker.check(edited(fixture(name), member, member.replace(value, accepted))));
        assertInstanceOf(
                CheckResult.Rejected.class,
                Checker.check(edited(fixture(name), member, member.replace(value, rejected))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            core                | The constraint holds at every t in [0, 0.75] from every sample in the problem's box, with every bound widened by the tolerance 9.
            touch               | The constraint holds at every t in [0, 1] from the problem's sample, with tolerance 0.
            tank                | All 2 constraints hold at every t in [0, 1] from every sample in the problem's box, for all signals within their bounds, for every plant within the intervals, with tolerance 0.
            inputs              | in [0, 0.5] of 4 holds from
            loop                | of every hold, forever, from
            violated-loop       | x_max[1] is violated at t = 0.5 of hold 3, each from some sample in the problem's box, each for some signals within their bounds, with tolerance 0.
            violated-parameters | y_max[1] is violated at t = 0.5, each from some sample in the problem's box, each for a plant within the intervals, with
            polytope            | from every (x, u) that keeps the 5 rows
            invariant           | forever, from every s in the invariant set of the 6 rows of H s <= b, which is not empty, as written or as their nearest doubles, at the constant reference that s holds
            """)
    void saysWhatWasProved(String name, String words) {
        CheckResult result = Checker.check(fixture(name));
        assertTrue(
                result instanceof CheckResult.Proved proved
                        && proved.statement().contains(words),
                result::toString);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.75",
                "'0x1.8p-1'",
                "'0X.c0P0'",
                "'75e-2'",
                "'.0075E+2'",
                "'1 - 2^-2'",
                "'-2^2 / -(4/3)^(2) / 3'",
                "'+3*--5^0/4'",
                "'\\u0033/4'"
            })
    void readsEachSpellingOfANumber(String spelling) {
        assertEquals(Checker.check(fixture("core")), Checker.check(edited(fixture("core"), "'3/4'", spelling)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            core       | 'bits': 7        | 'bits': 7, 'bits': 8      | bits is given twice
            core       | 'bits': 7        | 'bits': 7, 'trust': 1     | proofs[1].trust is an unknown or unused key
            core       | 'bits': 7        | 'bits': 7, 'halves': []   | halves is an unknown or unused key
            core       | 'bits': 7        | 'bits': -1                | bits must be a whole number from 0
            core       | 'bits': 7        | 'bits': 100001            | bits must be a whole number from 0
            core       | 'bits': 7,       | 'bits': 7                 | a comma is missing
            core       | 'bits': 7        | 'bits' 7                  | is not valid JSON
            core       | 'bits': 7        | 'bits': ,                 | is not valid JSON
            core       | 'claim': 'safe'  | 'claim': 'sound'          | claim must be safe, violated
            core       | 'tolerance': '9' | 'tolerance': -1           | is negative
            core       | 'b': [0.5]       | 'b': [0.5], 'xmax': [0]   | problem.xmax is an unknown
            core       | 'b': [0.5]       | 'b': [0.5], 'x0': [0, 0]  | x0_min is an unknown or unused
            core       | 'b': [0.5]       | 'b': [0.5], 'noise': {}   | noise is an unknown or unused
            core       | 'b': [0.5]       | 'b': [0.5, 0]             | b must have a length of 1
            core       | 'b': [0.5]       | 'b': [null]               | b[1] is missing
            core       | 'b': [0.5]       | 'b': [0.5], 'holds': 0    | holds must be a whole number from 1
            core       | 'b': [0.5]       | 'b': ['1 + $p']           | may not hold a variable
            core       | [[1, -0.4]]      | [[1, '$p']]               | may not hold a variable
            core       | [[1, -0.4]]      | [[1, 'p']]                | has an unknown name
            core       | [[1, -0.4]]      | [[1, '(1']]               | is not a number or an expression
            core       | [[1, -0.4]]      | [[1, '2^0.5']]            | is not a number or an expression
            core       | [[1, -0.4]]      | [[1, '[2, 1]']]           | has its ends in the wrong order
            core       | [[1, -0.4]]      | [[1, -0.4, 1]]            | H has the wrong size
            core       | [[0.3], [1]]     | [[0.3]]                   | B has the wrong size
            core       | [-1, 0.1]]       | [-1]]                     | A[2] must have a length of 2
            core       | , [-1, 0.1]]     | ]                         | A must be square
            core       | '3/4'            | 0                         | dt must be above 0
            core       | 'u0_min': [-0.7] | 'u0_min': [0.7]           | is above the maximum
            core       | , 'u0_min': [-0.7], 'u0_max': [0.6] | ~~     | u0_min is missing
            core       | , 'H': [[1, -0.4]], 'b': [0.5] | ~~          | has no constraint
            core       | [3, 3, 1]        | [3, 3, 1], [3, 3, 2]      | repeats a position
            core       | 'width': 0.5     | 'width': 0                | width must be positive
            core       | 'degree': 4, 'rows': [ | 'degree': 0, 'rows': [[[0, 0, 0]], | more rows than its degree
            core       | 'size': '16'     | 'size': 16, 'inward': [1] | has both a size and faces
            core       | 'format': 2      | 'format': 20              | format must be 1 or 2
            core       | 'bits': 7        | 'bits': 07                | is not valid JSON
            core       | 'bits': 7        | 'bits': seven             | is not valid JSON
            core       | 'bits': 7        | 'bits', 7                 | is not valid JSON
            core       | 'bits': 7        | 'bits': [7]               | must be a number or a string
            core       | 'claim': 'safe'  | 'claim': 'safe', 'log': {} | a log, which was not given
            core       | 'b': [0.5]       | 'b': [0.5], 'disturbance': [1] | must be an object
            core       | 'b': [0.5]       | 'b': [0.5], 'D': [[1]]    | D has the wrong size
            core       | 'rows': [[[1, 0, 0.05]]] | 'rows': 1         | must be a list
            core       | [[1, -0.4]]      | [[1, '[1, 22']]           | is not an interval
            tank       | 'inward': [      | 'inward': [0,             | names the face 0
            loop       | 'delay': '0.125' | 'delay': 0.6              | must be from 0 to dt
            loop       | 'delay': '0.125' | 'delay': -0.1             | must be from 0 to dt
            loop       | 'constant': false | 'constant': 1            | must be true or false
            dynamic    | , 'measures': [['1', '0.2']] | ~~            | measures is missing
            parameters | 'c': '0.7'       | 'c': 0.7, 'A.1.2': 1      | has no usable name
            polytope   | 'multipliers': [ | 'multipliers': [], 'no': [ | has too few matrices
            violated-loop | 'parameters': {}, | ~~                    | parameters is missing
            violated-parameters | 'sample': 1 | 'sample': 2           | from 1 to 1
            violated-parameters | 'to': [['1' | 'to': [['1 + $m'      | may not hold a variable
            """)
    void refusesBadInputByPlaceAndCause(String name, String old, String replacement, String reason) {
        CheckResult result = Checker.check(edited(fixture(name), old, replacement));
        assertTrue(result instanceof CheckResult.BadInput bad && bad.reason().contains(reason), result::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            core       | 'b': [0.5]        | 'b': [0.6]
            core       | 'b': [0.5]        | 'b': [0.5], 'u_max': [9]
            core       | [[1, -0.4]]       | [[1, -0.3]]
            core       | [-1, 0.1]         | [-1, 0.2]
            core       | '3/4'             | 0.5
            core       | 'u0_max': [0.6]   | 'u0_max': [0.5]
            inputs     | 'holds': 4        | 'holds': 5
            inputs     | 'x_max': ['0', null] | 'H': [[1, 0]], 'b': [0]
            disturbed  | 'max': ['0.3']    | 'max': [0.2]
            disturbed  | [['0.2'], ['1']]  | [[0.1], [1]]
            loop       | 'K': [['0.4'      | 'K': [['0.5'
            loop       | 'N': [['1.2'      | 'N': [['1.1'
            loop       | '0.125'}          | 0.25}
            loop       | '0.01', '0.03'    | 0.01, 0.02
            violated-parameters | [0.8, 1.2] | [0.9, 1.2]
            """)
    void noticesAnotherProblem(String name, String old, String replacement) {
        String certificate = fixture(name);
        int end = certificate.indexOf(name.startsWith("violated") ? ",\n\"witnesses\"" : ",\n\"proofs\"");
        String problem = certificate.substring(certificate.indexOf("\"problem\": ") + 11, end);
        assertInstanceOf(CheckResult.Proved.class, Checker.check(certificate, Optional.of(problem), Optional.empty()));
        assertEquals(
                new CheckResult.Rejected("the certificate is about another problem"),
                Checker.check(certificate, Optional.of(edited(problem, old, replacement)), Optional.empty()));
        assertInstanceOf(
                CheckResult.BadInput.class,
                Checker.check(certificate, Optional.of(edited(problem, "'dt'", "'xmax': 1, 'dt'")), Optional.empty()));
    }

    @Test
    void theExampleOfTheFormatsPageChecks() throws IOException {
        String page = Files.readString(Path.of("../docs/certificates.md"));
        int start = page.indexOf("```json") + "```json".length();
        assertInstanceOf(CheckResult.Proved.class, Checker.check(page.substring(start, page.indexOf("```", start))));
    }

    @Test
    void readsNamesVariablesAndADefaultBound() {
        String core = edited(
                fixture("core"),
                "'b': [0.5]",
                "'name': 'p', 'description': ['a', 'b'], 'states': 'x', 'inputs': [], 'outputs': []");
        assertInstanceOf(CheckResult.Proved.class, Checker.check(edited(core, "'9'", "2.79")));
        assertInstanceOf(CheckResult.Rejected.class, Checker.check(edited(core, "'9'", "2.78")));
        assertInstanceOf(CheckResult.Proved.class, Checker.check(edited(core, "0.05]", "'0.05 + 0.001*$any.1']")));
        assertInstanceOf(CheckResult.Rejected.class, Checker.check(edited(core, "0.05]", "'0.05 + 100*$any.1']")));
        assertInstanceOf(
                CheckResult.Proved.class,
                Checker.check(edited(fixture("polytope"), "'dt'", "'x0_min': [null], 'u0': [7], 'dt'")));
    }

    @Test
    void arithmeticIsPaidFor() {
        Matrix square = Matrix.filled(100, 100, 3);
        try {
            // This leaves 2^24 units, and the product costs 28 for each of its million multiplications.
            Meter.reset(256 - (1 << 20));
            assertEquals(1 << 24, Meter.left());
            assertThrows(Denial.class, () -> square.times(square));
            Meter.addRow();
            assertEquals(BigInteger.valueOf(900), square.times(square).at(0, 0));
        } finally {
            Meter.reset(1L << 40);
        }
    }

    /** The last state is 5. It escapes the bound of 1 only if the output really reads the input. */
    @ParameterizedTest
    @CsvSource({"0, false", "k/k-1, false", "k/k, true", "k-1.5, true"})
    void aRemainderHidesNoConstraintFromALastState(String feedthrough, boolean proved) {
        String certificate = """
                {"format": 2, "claim": "safe", "tolerance": 0,
                 "problem": {"A": [[0]], "B": [[0]], "C": [[1]], "D": [["#"]], "dt": 1, "y_max": [1],
                             "parameters": {"k": "[1, 2]"}},
                 "log": {"rows": 2, "sha256": "ffd060d784899169123be8a176eec7448e54e55de309e103c806e3a47e54d32a"},
                 "proofs": [{"constraints": ["y_max[1]"], "to": [[1, 0], [0, 1]], "from": [[1, 0], [0, 1]],
                             "start": {"min": [0, 0], "max": [0, 0]}, "phases": [{"rate": 0, "size": 1}],
                             "curves": [[[{"width": 1, "exact": 1}]]]}]}
                """.replace("#", feedthrough);
        CheckResult result = Checker.check(
                certificate,
                Optional.empty(),
                Optional.of(List.of(List.of("0", "0"), List.of("5")).iterator()));
        if (proved) {
            assertInstanceOf(CheckResult.Proved.class, result);
        } else {
            assertEquals(new CheckResult.Rejected("y_max[1] is not proved for sample 2"), result);
        }
    }

    @Test
    void readsAsManyHoldsAsAProblemMayHave() {
        String many = edited(fixture("violated-loop"), "'forever'", "4000000000000000000");
        assertInstanceOf(CheckResult.Proved.class, Checker.check(many));
    }

    @Test
    void noOperationDropsEntriesThatDoNotFit() {
        Matrix one = Matrix.number(1);
        assertThrows(Denial.class, () -> one.plus(Matrix.filled(2, 1, 0)));
        assertThrows(Denial.class, () -> one.plus(Matrix.filled(1, 2, 0)));
        assertThrows(Denial.class, () -> one.times(Matrix.filled(2, 1, 1)));
        assertThrows(Denial.class, () -> Ranges.zero(2).image(new PolyMatrix(one)));
    }

    @Test
    void survivesDeepNestingAndHugeNumbers() {
        String core = fixture("core");
        assertInstanceOf(CheckResult.BadInput.class, Checker.check(core + "{}"));
        assertInstanceOf(CheckResult.BadInput.class, Checker.check(edited(core, "'3/4'", "[".repeat(100_000))));
        assertInstanceOf(CheckResult.BadInput.class, Checker.check(edited(core, "3/4", "(".repeat(50_000))));

        for (String huge : List.of("1e99999", "(9^9999)^9999")) {
            assertEquals(
                    new CheckResult.Rejected("a number grows past the limit of 262144 bits"),
                    Checker.check(edited(core, "3/4", huge)));
        }
        assertEquals(
                new CheckResult.Rejected("a bound on the state is past the limit on growth"),
                Checker.check(edited(core, "'0.9'", "1e10")));
        assertEquals(
                new CheckResult.Rejected("a matrix is past the limit on size"),
                Checker.check(edited(core, "[[0.9], [-0.2], [5]]", "{'rows': 3, 'cols': 1}")
                        .replace("[[-0.5, 2], [-1, 0.1]]", "{\"rows\": 1000000, \"cols\": 1000000}")));
    }
}
