package io.github.intersample.files.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalScannerTest {
    private static void assertNeighbour(String text) {
        Rational exact = Rational.parse(text);
        double value = DecimalScanner.parse(text);
        assertTrue(value == exact.toDoubleDown() || value == exact.toDoubleUp(), text + " gave " + value);
    }

    /** Every cut errs downwards, so a number on or just above a double is the one that could fall below it. */
    @Test
    void numbersOnAndBesideADoubleGiveANeighbourAtEveryPower() {
        var random = new Random(5);
        for (int power = -323; power <= 290; power++) {
            for (int i = 0; i < 8; i++) {
                // The dropped digits weigh most behind a leading 1.
                double near = Double.parseDouble((1 + random.nextDouble() * (i % 2 == 0 ? 0.2 : 9)) + "e" + power);
                var exact = new BigDecimal(near);
                assertNeighbour(exact.round(new MathContext(15 + i)).negate().toString());
                assertNeighbour(exact.round(new MathContext(300)).toString());
            }
        }
    }

    @Test
    void thePointAndTheEndMayFallAnywhereInAWord() {
        for (String digits : new String[] {"9".repeat(30), "0".repeat(9) + "123456789012345678901"}) {
            for (int length = 1; length <= digits.length(); length++) {
                for (int point = 0; point <= length; point++) {
                    assertNeighbour(digits.substring(0, point) + "." + digits.substring(point, length));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-0.0e99", "+1", "1e-341", "2.4703282292062328e-324", "999999999999999999e290"})
    void readsTheEdgesOfItsRange(String text) {
        assertNeighbour(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                ".",
                "-.e1",
                "1e",
                "1e+",
                "--1",
                "1.2.3",
                "1.2:",
                "1.2/3",
                "1.2\u00b2",
                "1e0001",
                "1e291",
                "1e-342"
            })
    void leavesAllElseToTheExactParser(String text) {
        assertEquals(Double.NaN, DecimalScanner.parse(text));
    }
}
