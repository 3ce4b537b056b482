package io.github.intersample.proofs.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.proofs.check.format1.Refusal;
import io.github.intersample.proofs.check.format1.V1Json;
import io.github.intersample.proofs.check.format1.V1Work;
import java.util.Collections;
import org.junit.jupiter.api.Test;

/** Short certificates that ask for much time or memory. */
class LimitsTest {
    private static final String SINE = "'A': [[0, 1], [-1, 0]], 'dt': 2, 'x0': [0, 1], 'x_max': [0.5, null]";

    private static String list(int count, String item) {
        return Collections.nCopies(count, item).toString();
    }

    private static String cells(int bits, String cells) {
        return "{'rule': 'cells', 'constraints': ['x_max[1]'], 'bits': " + bits + ", 'cells': " + cells + "}";
    }

    private static void assertRejected(String reason, String problem, String arguments) {
        CheckResult result = Checker.check(("{'format': 1, 'claim': 'safe', 'tolerance': 0, 'problem': {" + problem
                        + "}, 'proof': {'arguments': " + arguments + "}}")
                .replace('\'', '"'));
        assertTrue(result instanceof CheckResult.Rejected r && r.reason().contains(reason), result::toString);
    }

    @Test
    void theAllowanceGrowsWithTheTextButNotWithBlanks() {
        assertEquals((1L << 32) + 128 * 9, V1Work.allowance(" [ 1\n]\t"));
        assertEquals(V1Work.MAX_UNITS, V1Work.allowance("1".repeat(1 << 16)));
    }

    @Test
    void eachGoalOfALogAddsToTheAllowance() {
        var work = new V1Work(0);
        work.reset(9);
        work.charge(1 << 22, 0, 0);
        assertThrows(Refusal.class, () -> work.charge(1, 0, 0));
    }

    @Test
    void refusesTheHighestOrderAtTheHighestPrecision() {
        assertRejected("limit on arithmetic", SINE, "[" + cells(40_000, "[[1, 0, 500], [2, 0, 500]]") + "]");
    }

    @Test
    void refusesAHugeMatrixOfZeros() {
        assertRejected(
                "limit on arithmetic", "'A': [[0]], 'dt': 1, 'H': {'rows': 10000, 'cols': 2000, 'entries': []}", "[]");
    }

    @Test
    void refusesShortNumbersThatStandForLongOnes() {
        assertRejected("limit on arithmetic", "'dt': 1, 'A': " + list(20, list(20, "1e20000")), "[]");
    }

    @Test
    void refusesToKeepThousandsOfLargeMatrices() {
        assertRejected(
                "limit on arithmetic",
                "'A': {'rows': 300, 'cols': 300, 'entries': [[1, 1, -1e1000]]}, 'dt': 1, 'x0': " + list(300, "1")
                        + ", 'x_max': " + list(300, "0"),
                "[" + cells(8, "[[0, 0, 0]], 'matrices': true") + "]");
    }

    @Test
    void thePlaceOfADeepValueStaysShort() {
        V1Json json = V1Json.parse("text", "[".repeat(400) + "]".repeat(400));
        for (int depth = 1; depth < 400; depth++) {
            json = json.list(1, 1).get(0);
        }
        assertEquals("..." + "[1]".repeat(40), json.place());
    }
}
