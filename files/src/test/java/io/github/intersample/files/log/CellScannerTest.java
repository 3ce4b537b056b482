package io.github.intersample.files.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.intersample.files.BadInput;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellScannerTest {
    /** The plain rows outlast what the preamble reads ahead. */
    private static final String LOG = "x1,x2,u1,note\r\n" + "0,0,0,\r\n".repeat(200)
            + "-1.25e+1,\"2\",\u00a03\u00a0,\"a \"\"b\"\",\r\nc\"\r\n# \"\r4,5,0.123456789012,\u00ff\"\ud835\udc65\n";

    private static InputStream trickle(String text, String charset, int step) {
        return new ByteArrayInputStream(text.getBytes(Charset.forName(charset))) {
            @Override
            public synchronized int read(byte[] into, int from, int length) {
                return super.read(into, from, Math.min(length, step));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void cellsAndLinesDoNotDependOnWhereAReadEnds(String charset) {
        for (int step : List.of(1, 2, 3, 5, 1 << 20)) {
            var rows = Logs.rows(trickle(LOG, charset, step), Logs.NUMBERED, 1, warning -> {});
            assertEquals(Logs.exact("-12.5 2 3", "4 5 0.123456789012"), rows.subList(200, rows.size()));
            InputStream faulty = trickle(LOG + "1,\u00e9\u20ac,3,", charset, step);
            assertEquals(
                    "log.csv, line 206, column 2 (x2): \"\u00e9\u20ac\" is not a number",
                    assertThrows(BadInput.class, () -> Logs.rows(faulty, Logs.NUMBERED, 1, warning -> {}))
                            .getMessage());
        }
    }
}
