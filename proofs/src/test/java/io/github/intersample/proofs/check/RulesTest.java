package io.github.intersample.proofs.check;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each condition of each rule: with the first number for # the claim is proved, and with the second it must not be. */
class RulesTest {
    private static void assertTellsApart(String claim, String members, String right, String wrong) {
        String certificate = "{'format': 1, 'tolerance': 0, 'claim': '" + claim + "', " + members + "}";
        CheckResult result = Checker.check(certificate.replace("#", right).replace('\'', '"'));
        assertInstanceOf(CheckResult.Proved.class, result, result::toString);
        assertFalse(Checker.check(certificate.replace("#", wrong).replace('\'', '"')) instanceof CheckResult.Proved);
    }

    private static String proof(String rule) {
        return "{'arguments': [{'constraints': ['H[1]'], 'rule': " + rule + "}]}";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'A': [[-1]], 'B': [[1]], 'H': [[1]], 'x0': [0], 'u0': [#]                  | 'exponential', 'rate': -1 | 1    | 1.6
            'A': [[-1]], 'B': [[1]], 'H': [[1]], 'x0': [#], 'u0': [0]                  | 'exponential', 'rate': -1 | 1    | 1.1
            'A': [[#]], 'H': [[1]], 'x0': [0.9]                                        | 'exponential', 'rate': -1 | -1   | 1
            'A': [[1]], 'H': [[1]], 'x0': [#]                                          | 'exponential', 'rate': 1  | -1   | 0.4
            'A': [[0]], 'B': [[1]], 'H': [[1]], 'x0': [1], 'u0': [#]                   | 'exponential', 'rate': 0  | 0    | 1e-9
            'A': [[0, 1, 0], [0, 0, 1], [0, 0, 0]], 'B': [[0], [0], [1]], 'H': [[1, 0, 0]], 'x0': [1, 0, 0], 'u0': [#] | 'exponential', 'rate': 0 | 0 | 1
            'A': [[0, 1], [-1, 0]], 'H': [[1, 0]], 'x0': [#, 0], 'b': [0]              | 'polynomial', 'degree': 0 | 0    | 1
            'A': [[0, 1], [0, 0]], 'B': [[0], [1]], 'H': [[1, 0]], 'x0': [0.9, 1], 'u0': [#] | 'polynomial', 'degree': 2 | -5 | -4.99
            'A': [[0, 1], [0, 0]], 'B': [[0], [1]], 'H': [[1, 0]], 'x0': [1, -0.1], 'u0': [#] | 'polynomial', 'degree': 1 | 0 | 1
            'A': [[0]], 'H': [[1]], 'x0_min': [-9], 'x0_max': [#]                      | 'polynomial', 'degree': 0 | 1    | 1.1
            'A': [[0]], 'H': [[-1]], 'x0_min': [#], 'x0_max': [9]                      | 'polynomial', 'degree': 0 | -1   | -1.1
            'A': [[0]], 'H': [[1]], 'x0': [1], 'x_min': [#]                            | 'polynomial', 'degree': 0 | null | 2
            'A': [[0]], 'H': [[1]], 'x0': ['#']                                        | 'polynomial', 'degree': 0 | 0x1.0p0 | 0x0.9p1
            'A': [[0]], 'H': [[1]], 'x0': ['#']                                        | 'polynomial', 'degree': 0 | 30/3e1 | -4/-3
            'A': {'rows': 2, 'cols': 2, 'entries': [[1, 2, #]]}, 'H': [[1, 0]], 'x0': [0, 1] | 'polynomial', 'degree': 1 | 1 | 1.1
            'A': [[0, '[0, #]'], [0, 0]], 'H': [[1, 0]], 'x0': [0, 1]                  | 'polynomial', 'degree': 1 | 1    | 10
            'A': [[0, '[#, 0]'], [0, 0]], 'H': [[1, 0]], 'x0': [0, -1]                 | 'polynomial', 'degree': 1 | -1   | -1.1
            'A': [[1]], 'H': [[1]], 'x0': [#]        | 'cells', 'bits': 30, 'cells': [[0, 0, 6]]                   | 0.36 | 0.37
            'A': [[1]], 'H': [[1]], 'x0': [0.3], 'b': [#] | 'cells', 'bits': 30, 'cells': [[1, 0, 6], [1, 1, 6]]   | 0.82 | 0.81
            """)
    void aRuleProvesNoMoreThanItsConditionsGive(String problem, String rule, String right, String wrong) {
        for (String forward : new String[] {"false", "true"}) {
            assertTellsApart(
                    "safe",
                    "'problem': {'dt': 1, " + problem + "}, 'proof': " + proof(rule + ", 'forward': " + forward),
                    right,
                    wrong);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1, 1   | 0, 0  | 3 | 2.9
            1, -1  | 0, 0  | 2 | 1.9
            -1, 1  | 0, 0  | 4 | 3.9
            -1, -1 | 0, 0  | 3 | 2.9
            -1, 1  | -1, 0 | 4 | 3.9
            1, -1  | 0, -1 | 2 | 1.9
            1, 1   | 1, 1  | 3 | 2.9
            """)
    void everyCornerCounts(String row, String sides, String right, String wrong) {
        String problem = "'problem': {'dt': 1, 'A': [[0, 0], [0, 0]], 'x0_min': [-2, -1], 'x0_max': [1, 2], 'H': [["
                + row + "]], 'b': [#]";
        UnaryOperator<String> corners = guess -> "}, 'proof': "
                + proof("'corners', 'sides': [" + guess + "], 'proof': " + proof("'polynomial', 'degree': 0"));
        for (String guess : List.of(sides, "1, 1", "1, -1", "-1, 1", "-1, -1", "0", "")) {
            assertTellsApart(
                    "safe",
                    "#",
                    problem.replace("#", right) + corners.apply(sides),
                    problem.replace("#", wrong) + corners.apply(guess));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1.9", "-1, 0.9"})
    void bothHalvesOfASplitCount(String input, String wrong) {
        String half = proof("'polynomial', 'degree': 1");
        assertTellsApart(
                "safe",
                "'problem': {'dt': 1, 'A': [[0]], 'B': [['[-1, 2]']], 'H': [[1]], 'b': [#], 'x0': [0], 'u0': [" + input
                        + "]}, 'proof': {'arguments': [], 'split': [1, 2], 'halves': [" + half + ", " + half + "]}",
                input.equals("1") ? "2" : "1",
                wrong);
    }

    /** The state is {@code x0 + b u t} with b from 1 to 2, and reaches at most 3. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'time': #, 'x0': [1], 'u0': [1], 'A': [[0]], 'B': [[2]]   | 1 | 1.1
            'time': 1, 'x0': [#], 'u0': [1], 'A': [[0]], 'B': [[2]]   | 1 | 1.1
            'time': 1, 'x0': [1], 'u0': [#], 'A': [[0]], 'B': [[2]]   | 1 | 1.1
            'time': 1, 'x0': [1], 'u0': [1], 'A': [[0]], 'B': [[#]]   | 2 | 2.1
            'time': 1, 'x0': [1], 'u0': [1], 'A': [[#]], 'B': [[2]]   | 0 | 0.1
            'time': 1, 'x0': [1], 'u0': [1], 'A': [[0]], 'B': [[#]]   | 2 | 1.8
            'time': 1, 'x0': [1], 'u0': [1] #                         | , 'A': [[0]], 'B': [[2]] | , 'A': null
            'time': #, 'A': [[0]], 'B': [[2]], 'x0': [1]              | 1, 'u0': [1] | -1, 'u0': [-1]
            """)
    void aWitnessMustBelongToTheProblem(String witness, String right, String wrong) {
        assertTellsApart(
                "violated",
                "'problem': {'dt': 1, 'A': [[0]], 'B': [['[1, 2]']], 'H': [[1]], 'b': [2.9], 'x0': [1], 'u0_min': [-1], 'u0_max': [1]},"
                        + " 'witnesses': [{'constraint': 'H[1]', 'sample': 1, 'bits': 30, " + witness + "}]",
                right,
                wrong);
    }

    /** The polytope is the range from -1 to 1, and {@code H x <= b} is claimed of it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | # | 1 | [1, 1]   | 1  | 0.9
            1 | # | 1 | [1, 0.5] | 1  | 0.9
            1 | # | 1 |          | 1  | 0.9
            1 | 1 | # |          | 1  | 0.9
            # | 1 | 1 | [1, 1]   | 1  | 1.1
            """)
    void aPolytopePaysForItsResidual(
            String row, String bound, String radius, String weights, String right, String wrong) {
        assertTellsApart(
                "polytope",
                "'problem': {'dt': 1, 'A': [[0]], 'H': [[" + row + "]], 'b': [" + bound
                        + "]}, 'polytope': {'Hx': [[1], [-1]], 'b': [1, 1],"
                        + " 'box': [{'radius': " + radius + ", 'below': [[2, 1]], 'above': [[1, 1]]}]}, 'proof': "
                        + proof("'cells', 'bits': 30, 'cells': [[0, 0, 1, [[%1$s], [%1$s]]]]"
                                .formatted(weights == null ? "" : weights)),
                right,
                wrong);
    }

    @Test
    void aPolytopePaysForTheSecondOrderOfAParameter() {
        // The worst plant reaches e, of which the sensitivity explains 2.
        assertTellsApart(
                "polytope",
                "'problem': {'dt': 1, 'A': [['[-1, 1]']], 'H': [[1]], 'b': [#]}, 'polytope': {'Hx': [[1], [-1]], 'b': [1, 1],"
                        + " 'box': [{'radius': 1, 'below': [[2, 1]], 'above': [[1, 1]]}]}, 'proof': "
                        + proof("'cells', 'bits': 30, 'sensitivities': true, 'cells': [[0, 0, 1, [[], [], [], []]]]"),
                "9",
                "2.7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            # | [[1], [-1]], 'b': [1, 1]   | {'radius': 1, 'below': [[2, 1]], 'above': [[1, 1]]}   | [[0, 0, 1, [[], []]]] | 1 | 0.9
            1 | [[1], [-1]], 'b': [1, #]   | {'radius': 1, 'below': [[2, 1]], 'above': [[1, 1]]}   | [[0, 0, 1, [[], []]]] | 1 | 1.1
            1 | [[1], [-1]], 'b': [#, 1]   | {'radius': 1, 'below': [[2, 1]], 'above': [[1, 1]]}   | [[0, 0, 1, [[], []]]] | 1 | 1.1
            1 | [[#], [-1]], 'b': [1, 1]   | {'radius': 1, 'below': [[2, 1]], 'above': [[1, 1]]}   | [[0, 0, 1, [[], []]]] | 1 | 0
            1 | [[1], [-1]], 'b': [1, 1]   | {'radius': 1, 'below': [[2, 1]], 'above': [#]}        | [[0, 0, 1, [[], []]]] | [1, 1] | " "
            1 | [[1], [-1]], 'b': [1, 1]   | {'radius': 1, 'below': [[2, 1]], 'above': [[1, 1]]}   | [[0, 0, 1, [[]#]]]    | , [] | " "
            1 | [[#]], 'b': [1]            | null | [[0, 0, 1, [[[1, 1]], [[1, 1]]]]] | 1      | 0.5
            1 | [[#1]], 'b': [1]           | null | [[0, 0, 1, [[[1, #1]], [[1, #1]]]]] | " "  | -
            1 | [[1]], 'b': [1]            | null | [[0, 0, 1, [[[1, 1]], [[#, 1]]]]] | 1      | 2
            1 | [[1], [1]], 'b': [1, #]    | null | [[0, 0, 1, [[[1, 1]], [[1, 1]]]]] | 1e308  | 1e309
            # | [[1]], 'b': [#]            | null | [[0, 0, 1, [[[1, 1]], [[1, 1]]]]] | 0.3    | 0.1
            """)
    void aPolytopeNeedsEveryMultiplier(
            String bound, String rows, String box, String cells, String right, String wrong) {
        assertTellsApart(
                "polytope",
                "'problem': {'dt': 1, 'A': [[0]], 'H': [[1]], 'b': [" + bound + "]}, 'polytope': {'Hx': " + rows
                        + ", 'box': [" + box + "]}, 'proof': " + proof("'cells', 'bits': 30, 'cells': " + cells),
                right,
                wrong);
    }

    /** The state goes from (1, 2) to (3, 2) with the input 5, and y is 20 at the end. */
    @ParameterizedTest
    @CsvSource({
        "x_min, '[#, null]', 1, 1.1",
        "x_max, '[#, null]', 3, 2.9",
        "x_max, '[null, #]', 2, 1.9",
        "u_min, [#], 5, 5.1",
        "u_max, [#], 5, 4.9",
        "y_min, [#], 18, 18.1",
        "y_max, [#], 20, 19.9"
    })
    void everyKindOfBoundIsReadInAnyUnits(String key, String bounds, String right, String wrong) {
        for (String scale : List.of("", "3, -2, 5")) {
            assertTellsApart(
                    "safe",
                    "'scale': [" + scale
                            + "], 'problem': {'dt': 2, 'A': [[0, 0.5], [0, 0]], 'B': [[0], [0]], 'C': [[1, 1]], 'D': [[3]],"
                            + " 'x0': [1, 2], 'u0': [5], '" + key + "': " + bounds + "}, 'proof': "
                            + proof("'polynomial', 'degree': 1")
                                    .replace("'H[1]'", "'" + key + "[1]', '" + key + "[2]'"),
                    right,
                    wrong);
        }
    }

    @Test
    void eachInputHasItsOwnBound() {
        assertTellsApart(
                "safe",
                "'problem': {'dt': 1, 'A': [[0]], 'B': [[0, 0]], 'x0': [0], 'u0': [0, #], 'u_max': [null, 1]}, 'proof': "
                        + proof("'polynomial', 'degree': 0").replace("H[1]", "u_max[2]"),
                "1",
                "2");
    }

    @Test
    void anExactRuleProvesNothingOfAPolytope() {
        // It would take the radius of 0, which stands for no bound, at its word.
        for (String rule : List.of("'polynomial', 'degree': 0", "'exponential', 'rate': 0")) {
            assertTellsApart(
                    "polytope",
                    "'problem': {'dt': 1, 'A': [[0]], 'H': [[1]]}, 'polytope': {'Hx': [[1]], 'box': [null], #",
                    "'b': [1]}, 'proof': " + proof("'cells', 'bits': 9, 'cells': [[0, 0, 1, [[[1, 1]], [[1, 1]]]]]"),
                    "'b': [2]}, 'proof': " + proof(rule));
        }
    }
}
