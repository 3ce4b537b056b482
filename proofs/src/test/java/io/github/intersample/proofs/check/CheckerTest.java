package io.github.intersample.proofs.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckerTest {
    private static final String SINE = """
            {"format": 1, "claim": "safe", "tolerance": 0,
             "problem": {"A": [[0, 1], [-1, 0]], "dt": 2, "x0": [0, 1], "x_max": [1.01, null]},
             "proof": {"arguments": [{"rule": "cells", "constraints": ["x_max[1]"], "bits": 32, "matrices": true,
                                      "cells": [[1, 0, 6], [2, 2, 6], [2, 3, 6]]}]}}
            """;

    private static String fixture(String name) throws IOException {
        try (InputStream in = CheckerTest.class.getResourceAsStream("/certificates/format1/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** These files are promised to check in every release: never write them anew. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "safe",
                "violated",
                "ties",
                "scaled",
                "corners",
                "uncertain",
                "uncertain-violated",
                "uncertain-rest",
                "orthant",
                "polytope"
            })
    void fixturesOfFormatOneStillCheck(String name) throws IOException {
        assertInstanceOf(CheckResult.Proved.class, Checker.check(fixture(name + ".json")));
    }

    @Test
    void theFixtureOfALogStillChecks() throws IOException {
        var rows = fixture("log.csv")
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .iterator();
        assertInstanceOf(
                CheckResult.Proved.class, Checker.check(fixture("log.json"), Optional.empty(), Optional.of(rows)));
    }

    @Test
    void namesTheFirstPartOfTheHoldThatFails() {
        assertInstanceOf(CheckResult.Proved.class, Checker.check(SINE));
        assertEquals(
                new CheckResult.Rejected("x_max[1] is not proved on part 3 of the 2^2 equal parts of the hold"),
                Checker.check(SINE.replace("[2, 2, 6], ", "")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format": 1  | "format": 3                  | certificate.format must be 1 or 2
            "dt": 2      | "dt": 2, "dt": 1             | duplicate key
            "x_max":     | "xmax":                      | unknown key "xmax"
            "x_max":     | "x\\nPROVED":                | unknown key "x?PROVED"
            1.01         | "1\u066001"                  | outside ASCII
            "dt": 2      | "dt": 0                      | dt must be above 0
            "dt": 2      | "dt": 1e999999999            | exponent is past the limit
            "dt": 2      | "dt": "0x1p99999999999"      | dt is not a usable number
            "dt": 2      | "dt": "1/0"                  | divides by zero
            "dt": 2      | "dt": NaN                    | expected a value
            "bits": 32   | "bits": 1000000000           | bits must be a whole number within the limits 1 and 40000
            [1, 0, 6]    | [1, 0, 100000]               | within the limits 0 and 500
            [1, 0, 6]    | [1000000, 0, 6]              | within the limits 0 and 4000
            [1, 0, 6],   | [1, 0, 6],,                  | expected a value
            [-1, 0]]     | [-1]]                        | A[2] must have 2 entries
            [-1, 0]]     | [-1, "[1, 0]"]]              | is an empty interval
            1.01         | null                         | has no constraint
            "x0": [0, 1] | "x0": [0, 1], "x0_max": [1, 1] | stands beside a box
            "x0": [0, 1] | "x0_min": [0, 1], "x0_max": [1, 0] | is above its maximum
            "dt": 2      | "dt": 2, "B": [[1]]          | as many rows in B
            "dt": 2      | "dt": 2, "H": [[1, 0, 1]]    | a column in C and H for each state
            "dt": 2      | "dt": 2, "C": [[1, 0]], "D": [[1]] | does not fit B and C
            "tolerance": 0 | "tolerance": -1            | is negative
            "cells",     | "trust",                     | is not a known rule
            ]}]}}        | ]}]}} {}                     | text follows the end
            """)
    void refusesBadInputByPlaceAndCause(String old, String replacement, String reason) {
        CheckResult result = Checker.check(SINE.replace(old, replacement));
        assertTrue(result instanceof CheckResult.BadInput bad && bad.reason().contains(reason), result::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "dt": 2           | "dt": [2]
            "dt": 2           | "dt": 2, "model": "p.mat"
            "dt": 2           | "dt": 2, "H": [1, 0]
            "dt": 2           | "dt": 2, "C": [[1, 0]], "D": 0
            "dt": 2           | "dt": 2, "H": [[1, 0]], "b": 1
            [[0, 1], [-1, 0]] | {"rows": 2.0, "cols": 2, "entries": [1, 2, 1]}
            "x0": [0, 1]      | "x0": [[0, 1]]
            null              | Infinity
            null              | "inf"
            """)
    void rejectsTheShorterFormsOfAProblemFile(String old, String replacement) {
        CheckResult result = Checker.check(SINE.replace(old, replacement));
        assertTrue(
                result instanceof CheckResult.Rejected rejected
                        && rejected.reason().contains("written out in full"),
                result::toString);
    }

    @Test
    void anEmptyMatrixIsNone() {
        assertInstanceOf(
                CheckResult.Proved.class, Checker.check(SINE.replace("\"dt\"", "\"B\": [], \"H\": [], \"dt\"")));
    }

    @Test
    void survivesDeepNestingAndHugeGrowth() {
        assertInstanceOf(CheckResult.BadInput.class, Checker.check("[".repeat(1_000_000)));
        assertEquals(
                new CheckResult.Rejected("a number grows past the limit of 262144 bits"),
                Checker.check(SINE.replace("[-1, 0]", "[1e30, 0]")));
        assertInstanceOf(CheckResult.Rejected.class, Checker.check(SINE.replace("[1, 0, 6]", "[4000, 0, 6]")));
    }
}
