package io.github.intersample.cli;

import static io.github.intersample.cli.Run.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscretizeCommandTest {
    private static final Rational E =
            Rational.parse("2.71828182845904523536028747135266249775724709369995957496696762772");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 50})
    void enclosesToTheDigitsAsked(int digits) {
        Path problem = write(folder, "p.json", "{\"A\": [[2]], \"B\": [[-2]], \"dt\": 0.5}");
        Run run = Run.of("discretize", problem, "--digits", digits, "--json");
        assertEncloses(E, run, "/Ad/0/0", digits);
        assertEncloses(Rational.ONE.sub(E), run, "/Bd/0/0", digits);
    }

    private static void assertEncloses(Rational value, Run run, String entry, int digits) {
        Rational low = run.number(entry + "/0");
        Rational high = run.number(entry + "/1");
        assertTrue(low.compareTo(value) < 0 && value.compareTo(high) < 0, run.out());
        assertTrue(high.sub(low).compareTo(value.abs().mul(Rational.parse("1e-" + digits))) <= 0, run.out());
    }

    @Test
    void listsTheEntriesThatAreNotZero() {
        Run run = Run.of("discretize", write(folder, "p.json", "{\"A\": [[1, 0], [0, 1]], \"dt\": 1}"), "--digits", 3);
        run.assertPrints(0, "Ad(1,1) 2.7182 2.7183\nAd(2,2) 2.7182 2.7183");
    }

    @Test
    void aResultBeyondEveryPrecisionIsUndecided() {
        Run run = Run.of("discretize", write(folder, "p.json", "{\"A\": [[1e300]], \"dt\": 1}"));
        assertEquals(3, run.code(), run.toString());
        assertEquals("", run.out());
    }

    @Test
    void aParameterHasOneValueEverywhere(@TempDir Path scratch) {
        // A rotation by w: Ad(1, 2) is sin w, which peaks inside the range. With -w and w apart it would pass 1.
        Path problem = Run.write(scratch, "p.json", """
   {"parameters": {"w": "[1, 2]"}, "A": [[0, "w"], ["-w", 0]], "B": [0, "w"], "dt": 1, "holds": 3}""");
        Run run = Run.of("discretize", problem, "--json");
        double[][] exact = {{Math.sin(1), 1}, {1 - Math.cos(1), 1 - Math.cos(2)}};
        List<String> entries = List.of("/Ad/0/1/", "/Bd/0/0/");
        for (int k = 0; k < 2; k++) {
            double low = run.number(entries.get(k) + 0).toDoubleUp();
            double high = run.number(entries.get(k) + 1).toDoubleDown();
            assertTrue(
                    low <= exact[k][0]
                            && low > exact[k][0] - 0.003
                            && high >= exact[k][1]
                            && high < exact[k][1] + 0.003,
                    run.out());
        }
    }
}
