package io.github.intersample.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.1 | [0.1, 0.1]",
                "[1/3] | [0.33333, 0.33334]",
                "[ -4.4 ,-3.6 ] | [-4.4, -3.6]",
                "[0x1.8p-3, 1E3] | [0.1875, 1000]",
                "[1,] | [1, inf]",
                "[-INFINITY, 2] | [-inf, 2]",
                "[,] | [entire]",
                "[ ] | [empty]",
                "3.56?1 | [3.55, 3.57]",
                "3.56? | [3.555, 3.565]",
                "3.56?2U | [3.56, 3.58]",
                "-3.56?2dE3 | [-3580, -3560]",
                "3.56??u | [3.56, inf]",
                "[-1e-400, 123456e400] | [-1e-400, 1.2346e405]"
            })
    void readsLiterals(String text, String printed) {
        assertEquals(printed, Precision.digits(5).parse(text).toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[",
                "[1, 2",
                "(1, 2)",
                "[1, 2, 3]",
                "[2, 1]",
                "[inf, inf]",
                "[1, -inf]",
                "inf",
                "[NaN]",
                "1?1?",
                "?",
                "1?1e5001",
                "[1; 2]"
            })
    void refusesWhatIsNoInterval(String text) {
        assertThrows(NumberFormatException.class, () -> Interval.parse(text));
    }

    @Test
    void printsOutward() {
        assertEquals("[-0.4, 0.7]", Interval.parse("[-1/3, 2/3]").toString(1));
        assertEquals("[999, 1000]", Interval.point(999.5).toString(3));
        assertEquals("[0.5, 0.5]", Interval.point(0.5).toString(1000));
        assertEquals("[0.1, 0.10000000000000001]", Interval.point(0.1).toString());
        assertEquals(Interval.EMPTY, Interval.parse(Interval.EMPTY.toHexString()));
        assertThrows(IllegalArgumentException.class, () -> Interval.ONE.toString(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void ignoresTheLocale(String tag) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertEquals("[1234.5, inf]", Interval.parse("[1234.5, INFINITY]").toString());
            assertEquals("[entire]", Interval.parse("[ENTIRE]").toString());
            assertEquals(
                    "[1.5e-30, 2.5]",
                    Precision.digits(9).parse("[1.5E-30, 2.5]").toString());
        } finally {
            Locale.setDefault(before);
        }
    }
}
