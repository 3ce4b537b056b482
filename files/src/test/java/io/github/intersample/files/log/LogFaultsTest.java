package io.github.intersample.files.log;

import static io.github.intersample.files.log.Logs.NUMBERED;
import static io.github.intersample.files.log.Logs.rows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.files.BadInput;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What cannot be read for certain is refused with its place and cause. */
class LogFaultsTest {
    private static void assertRefused(String expected, InputStream in, Signals signals, int threads) {
        String message = assertThrows(BadInput.class, () -> rows(in, signals, threads, warning -> {}))
                .getMessage();
        assertTrue(message.startsWith("log.csv") && message.contains(expected), message);
    }

    private static void assertRefused(String expected, String text) {
        assertRefused(expected, Logs.stream(text), NUMBERED, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                | has no sample
            'x1,x2,u1~~# none~'               | has no sample
            x1,x2,u1~1,2                      | no sample with an input
            x1,x2,u1~1,,3                     | line 2, column 2 (x2): the cell is empty
            x1,x2,u1~1,2,~4,5,6               | line 2, column 3 (u1): the cell is empty; only the last row
            x1,x2,u1~1,2~4,5,6                | line 2, column 3 (u1): the cell is empty
            x1,x2,u1~1,2,3~4,,                | line 3, column 2 (x2): the cell is empty
            x1,x2,u1,n~1,2,3,a~,,,b~4,5,6,c   | line 3, column 1 (x1): the cell is empty
            t,x1,x2,u1~soon,1,2,3             | line 2, column 1 (t): "soon" is not a time
            x1,x2,u1~#N/A,2,3~4,5,6           | line 2, column 1 (x1): "#N/A" is not a number
            x1;x2;u1~1;2;3~#DIV/0!;2;3        | line 3, column 1 (x1): "#DIV/0!" is not a number
            '####,2,3~4,5,6'                  | line 1, column 1 (x1)
            1,abc,3~4,5,6                     | line 1, column 2 (x2): "abc" is not a number
            x1,x2,u1~NaN,NaN,NaN~1,2,3        | line 2, column 1 (x1): "NaN" is not a number
            t,x1,x2,u1~0,OVLD,OVLD,OVLD~1,1,2,3 | line 2, column 2 (x1): "OVLD" is not a number
            t,x1,x2,u1~0,,,~1,1,2,3           | line 2, column 2 (x1): the cell is empty
            x1,x2,u1~2,m,N~1,2,3              | line 2, column 2 (x2): "m" is not a number
            x1,x2,u1~1,2,3~m,m,N~1,2,3        | line 3, column 1 (x1): "m" is not a number; if the line holds no sample
            x1,x2,u1~1,2,3~x1,x2,u1~4,5,6     | line 3, column 1
            1,2,3~u1,x1,x2~4,5,6              | line 2, column 1
            x1,x2,u1~1,5,2,5,3,5              | line 2: the row has 6 cells, but the header has 3
            x1 x2 u1 cost~1 2 3 4~1 3 4       | line 3: the row has 3 cells, but the header has 4
            0,1,2,3~1,1,2,3                   | line 1: the row has 4 cells, but a log without a header
            x1,u1~1,2                         | line 1: the header has no column x2
            '# x2,x1,force~1,2,3'             | line 1: the header has no column u1
            a,b,c~1,2,3                       | line 1: the header has no column x1
            a b c~1 2 3                       | line 1: the header has no column x1
            t,a,b,c~0,1,2,3                   | line 1: the header has no column x1
            x0,x1,x2,u1~1,2,3,4               | both x0 and x2
            x1,x2,u0,u1~1,2,3,4               | both u0 and u1
            x0,u0~1,2                         | counts from x0, but has no column x1
            x1,x2,x1,u1~1,2,3,4               | columns 1 and 3 both stand for x1
            x1;x2;u1~1,5;2;3~1.234;2;3        | line 3, column 1 (x1): "1.234" and "1,5" on line 2 mix points and commas
            x1;x2;u1~1.234,5;2;3              | "1.234,5" is not a number
            x1,x2,u1~"1,234",2,3              | could mark decimals or thousands
            x1,x2,u1~1,2,3~"4,5,6~7,8,9       | line 3: a quote
            x1,x2,u1~1e5001,2,3               | limit of 5,000 on a decimal exponent
            x1,x2,u1~0e-5001,2,3              | limit of 5,000 on a decimal exponent
            """)
    void namesTheCause(String lines, String expected) {
        assertRefused(expected, lines.replace('~', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"NaN", "Inf", "-Infinity", "1d", "1.5f", "1e", "1 2", "-", ".", "1-2", "1e+-2", "\u0661", "5%"})
    void refusesWhatIsNoNumber(String cell) {
        assertRefused("line 2, column 2 (x2)", "x1,x2,u1\n1," + cell + ",3\n");
    }

    @Test
    void aLoneCommaIsNoDecimalMark() {
        var one = new Signals(List.of("x1"), List.of());
        assertRefused("the row has 2 cells", Logs.stream("1,5\n"), one, 1);
        assertRefused("the row has 2 cells", Logs.stream("x1\n1,5\n"), one, 1);
    }

    @Test
    void aLastRowHasAllItsInputsOrNone() {
        var two = new Signals(List.of("x1"), List.of("u1", "u2"));
        assertRefused("line 2, column 3 (u2)", Logs.stream("1,2,3\n4,5,\n"), two, 1);
    }

    @Test
    void limitsTheLengthOfANumber() {
        assertEquals(1, rows("1,2,0." + "1".repeat(1998)).size());
        assertRefused("2,000 characters", "1,2,3\n1,2,0." + "1".repeat(1999));
    }

    @Test
    void refusesABinaryFile() {
        assertRefused("not text", "PK\3\4\0\0\0\0binary");
    }

    @Test
    void findsMixedMarksInDifferentBlocks() {
        assertRefused("line 9002, column 1", "1.5;2;3\n" + "1;2;3\n".repeat(9000) + "1,5;2;3\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''          | 1 | 5,000,000 characters
            ''          | , | 500,000 cells
            '1,2,3~'    | 1 | a million characters
            '1,2,3~'    | , | 500,000 cells
            '1,2,3~"'   | ~ | never closed
            '1,2,3~#'   | a | a million characters
            """)
    void refusesAnEndlessRow(String start, char filling, String expected) {
        byte value = (byte) (filling == '~' ? '\n' : filling);
        var endless = new InputStream() {
            @Override
            public int read() {
                return value;
            }

            @Override
            public int read(byte[] into, int from, int length) {
                Arrays.fill(into, from, from + length, value);
                return length;
            }
        };
        assertRefused(expected, new SequenceInputStream(Logs.stream(start.replace('~', '\n')), endless), NUMBERED, 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void theFirstFaultIsReportedOnAnyNumberOfThreads(int threads) {
        String good = "1,2,3\n".repeat(9000);
        String text = good + "1,first,3\n" + good + "1,second,3\n1,2,3,4\n";
        assertRefused("line 9001, column 2", Logs.stream(text), NUMBERED, threads);
    }

    @Test
    void aWorkersErrorReachesTheCaller() {
        var error = new OutOfMemoryError("on a worker");
        var log = new Log(Logs.stream("1,2,3\n".repeat(20_000)), "log.csv", NUMBERED, warning -> {});
        assertSame(
                error,
                assertThrows(
                        OutOfMemoryError.class,
                        () -> log.process(
                                3,
                                block -> {
                                    throw error;
                                },
                                (block, result) -> {})));
    }
}
