package io.github.intersample.files.log;

import static io.github.intersample.files.log.Logs.NUMBERED;
import static io.github.intersample.files.log.Logs.exact;
import static io.github.intersample.files.log.Logs.rows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import io.github.intersample.files.BadInput;
import io.github.intersample.interval.Rational;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs as people and programs save them give the clean file's numbers. */
class LogFormsTest {
    private static final List<List<Rational>> CLEAN = exact("0.1 -2 3", "4 5.5 -0.06");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x1,x2,u1\n0.1,-2,3\n4,5.5,-0.06\n",
                "x1,x2,u1\r\n0.1,-2,3\r\n4,5.5,-0.06",
                "x1,x2,u1\r0.1,-2,3\r4,5.5,-0.06\r\u001a",
                "u1,t,x2,note,x1\n3,0,-2,\"a, \"\"b\"\"\nc\",0.1\n-0.06,1,5.5,,4\n",
                "x1;x2;u1\n0,1;-2;3\n4;5,5;-0,06\n",
                "sep=;\nx1;x2;u1;\n0.1;-2;3;\n4;5.5;-0.06;\n",
                "x1\tx2\tu1\n0,1\t-2\t3\n4\t5,5\t-0,06\n",
                "x1|x2|u1\n0.1|-2|3\n4|5.5|-0.06\n",
                "  x1    x2 \t u1\n  0.1  -2\t3 \n4 5.5   -0.06\n",
                "\"x1\", \"x2\", \"u1\"\n\"0.1\", \"-2\", 3\n 4 ,\u00a05.5, -0.06\n",
                "x1,x2,u1\n\"0,1\",-2,3\n4,\"5,5\",\"-0,06\"\n",
                "Flight 7, 3 May\n\nx1,x2,u1\n0.1,-2,3\n4,5.5,-0.06\n",
                "Log of x1 x2 u1,,\n,,\nx1,x2,u1\n0.1,-2,3\n4,5.5,-0.06\n",
                "# the \"rig\n% 2024\nx1,x2,u1\n# x2,u1,x1\n0.1,-2,3\n# it's \"open\n4,5.5,-0.06\n",
                "# x2,x1,u1\n-2,0.1,3\n5.5,4,-0.06\n",
                "# x2,x1,u1\n-2 0.1 3\n5.5 4 -0.06\n",
                "#x2 x1 u1\n-2 0.1 3\n5.5 4 -0.06\n",
                "x2 [m/s] x1 (m) u1\n-2 0.1 3\n5.5 4 -0.06\n",
                "X1,X2,U1\n0.1,-2,3\n4,5.5,-0.06\n",
                "x_1 [m],x(2) (m/s),u\n0.1,-2,3\n4,5.5,-0.06\n",
                "x1 (ref),X1,x1,x2,u1\n9,9,0.1,-2,3\n9,9,4,5.5,-0.06\n",
                ",x1,x2,u1\n0,0.1,-2,3\n1,4,5.5,-0.06\n",
                "Time,x1,x2,u1\n2024-05-03 10:00:00,0.1,-2,3\n2024-05-03 10:00:01,4,5.5,-0.06\n",
                "\n\nx1,x2,u1\n\n0.1,-2,3\n,,\n  \n4,5.5,-0.06\n\n\n",
                "x1,x2,u1\n1.0E-01,-2.0E+00,+3.\n0x4,11/2,\u2212.06\n",
                "x0,x1,u0\n0.1,-2,3\n4,5.5,-0.06\n",
                "x[1],x[0],u1\n-2,0.1,3\n5.5,4,-0.06\n",
                "x1,x2,u1\nm,m/s,N\n0.1,-2,3\n4,5.5,-0.06\n",
                "t,x1,x2,u1\ns,1,1/s,[N]\n,first mass,,\n0,0.1,-2,3\n1,4,5.5,-0.06\n",
                "Model,MSO54\nVertical Scale,1,2,3\nX0,0,0,0\n12\nTIME,x1,x2,u1\n0,0.1,-2,3\n1,4,5.5,-0.06\n",
                "X_Value\tx1\tx2\tu1\tComment\n0\t0,1\t-2\t3\tstart\n1\t4\t5,5\t-0,06\n",
                "X,x1,x2,u1,Start,Increment,\nSequence,Volt,Volt,Volt,-6e-3,1e-5\n0,0.1,-2,3,\n1,4,5.5,-0.06,\n",
                "0.1,-2,3\n4,5.5,-0.06\n",
                "0,1;-2;3\n4;5,5;-0,06\n",
                "0,1 -2 3\n4 5,5 -0,06\n",
                "   1.0e-01\t  -2.0e+00\t   3.0e+00\t\n   4.0e+00\t   5.5e+00\t  -6.0e-02\t\n",
                "My log\n# of x1 and more\n0.1, -2, 3\n4, 5.5, -0.06\n"
            })
    void readsTheSameNumbers(String text) {
        assertEquals(CLEAN, rows(Logs.stream(text), NUMBERED, 1, warning -> fail(warning.message())));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void readsEachEncoding(String charset, boolean mark) {
        String text = (mark ? "\ufeff" : "") + "H\u00f6he;x2;u1\n0,1;-2;3\n4;5,5;-0,06\n";
        var signals = new Signals(List.of("h\u00f6he", "rate"), List.of("thrust"));
        var in = new ByteArrayInputStream(text.getBytes(Charset.forName(charset)));
        assertEquals(CLEAN, rows(in, signals, 1, warning -> fail(warning.message())));
    }

    @Test
    void readsAVeryWideLog() {
        assertEquals(exact("1 2 3"), rows("c, ".repeat(70_000) + "x1, x2, u1\n" + "0, ".repeat(70_000) + "1, 2, 3\n"));
    }

    @Test
    void theProblemsNamesComeFirst() {
        assertEquals(exact("2 1 3"), rows("x1,x2,u1\n1,2,3", new Signals(List.of("x2", "x1"), List.of("u1"))));
        assertEquals(exact("2 1 3"), rows("V,v,t,T\n1,2,0,3", new Signals(List.of("v", "V"), List.of("T"))));
        assertEquals(exact("1 2 3"), rows("x,u,f\n1,2,3", new Signals(List.of("x", "u"), List.of("f"))));
    }

    @Test
    void aNameInBracketsIsNoUnit() {
        assertEquals(exact("2 1 3"), rows("[B] [A] u1\n1 2 3", new Signals(List.of("[A]", "[B]"), List.of("u1"))));
        assertThrows(BadInput.class, () -> rows("[B] [A] u1\n1 2 3"));
    }

    @Test
    void aSpaceMayStandForAnUnderscore() {
        var signals = new Signals(List.of("sway", "sway_rate"), List.of("u1"));
        assertEquals(exact("2 1 3"), rows("Sway Rate,Sway (rad),U 1\n1,2,3", signals));
    }

    @Test
    void readsAPlantOfOneStateAndNoInput() {
        var one = new Signals(List.of("x1"), List.of());
        assertEquals(exact("1.5", "2"), rows("1.5\n2\n", one));
        assertEquals(exact("1.5", "2"), rows("# level\nx\n1.5\n2\n", one));
    }

    @ParameterizedTest
    @ValueSource(strings = {"7,8", "7,8,", "7,8,NaN\n\n,,\n# end\n", "7,8, NA"})
    void aLastRowMayLackItsInput(String last) {
        assertEquals(exact("1 2 3", "7 8"), rows("x1,x2,u1\n1,2,3\n" + last));
        assertEquals(exact("1 2 3", "7 8"), rows("1,2,3\n" + last));
    }

    @ParameterizedTest
    @ValueSource(ints = {8191, 8192, 8193})
    void aLastStateIsFoundAtTheEdgeOfABlock(int holds) {
        List<List<Rational>> rows = rows("1 2 3\n".repeat(holds) + "7 8\n");
        assertEquals(holds + 1, rows.size());
        assertEquals(exact("1 2 3", "7 8"), rows.subList(holds - 1, holds + 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x1,x2,x3,u1/1,2,9,3 | the column x3 is ignored
            '# c,a,b/1,2,3'     | line 1 is taken for a comment
            '# c a b/1,2,3'     | line 1 is taken for a comment
            '# c [m] a (V) b/1 2 3' | line 1 is taken for a comment
            c a b/1,2,3         | line 1 is taken for a title
            c in m, a and b/1 2 3 | line 1 is taken for a title
            n,x1,x2,u1/#7,4,5,6/8,1,2,3 | line 2 looks like a sample, but is skipped
            0,1,2/1,2,3         | line 1 is read as a sample
            """)
    void warnsOfALikelyMistake(String lines, String expected) {
        var warnings = new ArrayList<String>();
        List<List<Rational>> rows =
                rows(Logs.stream(lines.replace('/', '\n')), NUMBERED, 1, warning -> warnings.add(warning.message()));
        assertEquals(exact("1 2 3").get(0), rows.get(rows.size() - 1));
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains(expected), warnings.get(0));
    }
}
