package io.github.intersample.files.log;

import static io.github.intersample.files.log.Logs.NUMBERED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.files.BadInput;
import io.github.intersample.interval.Rational;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class LogPropertiesTest {
    @Provide
    Arbitrary<String> decimals() {
        Arbitrary<String> digits = Arbitraries.strings().numeric().ofMaxLength(25);
        Arbitrary<String> exponent = Arbitraries.oneOf(
                Arbitraries.just(""),
                Arbitraries.integers().between(-350, 330).map(e -> "e" + e),
                Arbitraries.of("E+308", "e-324", "e-1000", "e1000"));
        return Combinators.combine(Arbitraries.of("", "-", "+"), digits, digits, exponent)
                .as((sign, whole, part, power) -> sign + whole + "." + (whole.isEmpty() ? "0" : "") + part + power);
    }

    @Provide
    Arbitrary<String> nearNumbers() {
        return Arbitraries.strings()
                .withChars("0011259..eE+-xpdfN_")
                .ofMinLength(1)
                .ofMaxLength(7);
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "x1,x2,u1\n",
                        "1,2,3\n",
                        "1;2,5;3\n",
                        "1 2 3\n",
                        "x0",
                        "x1",
                        "u1",
                        "t",
                        "1",
                        "-0.5",
                        "1e9",
                        "NaN",
                        ",",
                        ";",
                        "\t",
                        " ",
                        "|",
                        "\"",
                        "#",
                        "%",
                        "\n",
                        "\r",
                        "\r\n",
                        "\ufeff",
                        "(",
                        "]",
                        "#N/A")
                .list()
                .ofMaxSize(14)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1", tries = 300)
    void eachDoubleIsANeighbourOfTheExactNumber(@ForAll("decimals") String number, @ForAll boolean comma) {
        assertReadAs(Rational.parse(number), comma ? number.replace('.', ',') : number);
    }

    @Property(seed = "2", tries = 500)
    void theFastPathAcceptsJustWhatTheExactOneDoes(@ForAll("nearNumbers") String cell) {
        if (CellText.isNumber(cell)) {
            assertReadAs(Rational.parse(cell), cell);
        } else {
            assertThrows(BadInput.class, () -> assertReadAs(Rational.ZERO, cell));
        }
    }

    private static void assertReadAs(Rational expected, String cell) {
        double[] value = {Double.NaN};
        new Log(Logs.stream("x1;x2;u1\n1;" + cell + ";3"), "log.csv", NUMBERED, warning -> {})
                .process(1, block -> block.exact(0, 1), (block, exact) -> {
                    assertEquals(expected, exact);
                    block.approximate(1, 0, 1, value);
                });
        assertTrue(value[0] == expected.toDoubleDown() || value[0] == expected.toDoubleUp(), cell + ": " + value[0]);
    }

    @Property(seed = "3", tries = 500)
    void anyTextGivesRowsOrBadInput(@ForAll("scraps") String text) {
        assertRowsOrBadInput(Logs.stream(text));
    }

    @Property(seed = "4", tries = 50)
    void anyBytesGiveRowsOrBadInput(@ForAll byte[] bytes) {
        assertRowsOrBadInput(new ByteArrayInputStream(bytes));
    }

    private static void assertRowsOrBadInput(InputStream in) {
        try {
            List<List<Rational>> rows = Logs.rows(in, NUMBERED, 1, warning -> {});
            assertFalse(rows.isEmpty());
            assertEquals(3, rows.get(0).size());
        } catch (BadInput e) {
            assertTrue(e.getMessage().startsWith("log.csv"), e.getMessage());
        }
    }
}
