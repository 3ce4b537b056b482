package io.github.intersample.proofs;

import static io.github.intersample.proofs.Given.atMost;
import static io.github.intersample.proofs.Given.box;
import static io.github.intersample.proofs.Given.log;
import static io.github.intersample.proofs.Given.number;
import static io.github.intersample.proofs.Given.plant;
import static io.github.intersample.proofs.Given.point;
import static io.github.intersample.proofs.Given.vector;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LogTest {
    private static final Plant SPIRAL = plant("-1 7; -7 -1", "-1; 0");
    private static final Rational DT = number("0.3");
    private static final Constraints LIMITS =
            Constraints.none().withStates(box("-1 -1", "1 1")).withInputs(box("-1", "1"));

    private static double[][] rows(long seed, int count) {
        var random = new Random(seed);
        return IntStream.range(0, count)
                .mapToObj(i -> random.doubles(3, -1.02, 1.02).toArray())
                .toArray(double[][]::new);
    }

    @Property(tries = 5, seed = "51")
    void aBlockAgreesWithItsSamplesOneByOne(@ForAll long seed) {
        double[][] rows = rows(seed, 600);
        Verifier verifier = Verifier.prepare(SPIRAL, LIMITS, DT);
        Outcomes fast = verifier.classify(Samples.ofRows(rows));
        Verifier.Block block = verifier.summarize(Samples.ofRows(rows), 1);
        var singly = new Summary(0, 0, 0, 0, List.of());
        for (int i = 0; i < rows.length; i++) {
            Summary one = verifier.summarize(Box.point(rows[i][0], rows[i][1]), Box.point(rows[i][2]));
            assertEquals(one.outcome(), fast.get(i));
            assertEquals(one.outcome(), block.outcomes().get(i));
            singly = singly.merge(one);
        }
        assertEquals(singly.violated(), block.summary().violated());
        assertEquals(singly.violatedAtInstants(), block.summary().violatedAtInstants());
        assertTrue(singly.violatedAtInstants() > 0 && singly.violatedAtInstants() < singly.violated());
        for (int c = 0; c < singly.findings().size(); c++) {
            Finding expected = singly.findings().get(c);
            Finding actual = block.summary().findings().get(c);
            Rational min = actual.worst().min().orElseThrow();
            Rational max = actual.worst().max().orElseThrow();
            assertEquals(expected.violated(), actual.violated());
            assertTrue(min.compareTo(expected.worst().max().orElseThrow()) <= 0
                    && expected.worst().min().orElseThrow().compareTo(max) <= 0);
            assertTrue(max.sub(min).compareTo(number("1e-6")) <= 0);
            if (actual.verdict() instanceof Verdict.Violated violated) {
                assertTrue(Oracle.confirms(violated, DT));
                assertEquals(
                        Rational.of(rows[(int) violated.witness().sample() - 1][2]),
                        violated.witness().u0().get(0));
            }
        }
    }

    @Test
    void mergingKeepsTheWorstWitnessAndTheWorstVerdict() {
        Verifier verifier = Verifier.prepare(plant("0", ""), Constraints.none().withStates(box("-1", "1")), 1);
        Summary all = verifier.summarize(log("0", "2"), 1)
                .summary()
                .merge(verifier.summarize(log("3", "-5"), 3).summary())
                .merge(verifier.summarize(log("-4", "2.5"), 5).summary());
        assertEquals(List.of(1L, 5L), List.of(all.safe(), all.violated()));
        assertEquals(
                List.of(4L, 3L),
                all.findings().stream()
                        .map(f -> ((Verdict.Violated) f.verdict()).witness().sample())
                        .toList());
    }

    @Test
    void aStateWithoutInputIsCheckedAtItsInstantOnly() {
        Verifier verifier = Verifier.prepare(SPIRAL, LIMITS, DT);
        Summary corner = verifier.summarizeState(vector("1 1"), 9);
        assertEquals(Outcome.SAFE, corner.outcome());
        assertEquals(4, corner.findings().size());
        assertEquals(
                9,
                ((Verdict.Violated) verifier.summarizeState(vector("1 1.01"), 9).verdict())
                        .witness()
                        .sample());
    }

    @Test
    void aRowWhoseDoublesFallOnTheWrongSideIsTakenExactly() {
        // The doubles of the last two rows differ by 2.2e-16 and by 0.
        Samples rows = log("9 1", "1.00000000000000012 1", "1.0000000000000001 1");
        for (String bound : List.of("1.5e-16", "0.5e-16")) {
            Verifier verifier = Verifier.prepare(plant("0 0; 0 0", ""), atMost("1 -1", bound), Rational.ONE);
            int violated = bound.equals("1.5e-16") ? 1 : 3;
            assertEquals(violated, verifier.classify(rows).count(Outcome.VIOLATED));
            assertEquals(violated, verifier.summarize(rows, 1).summary().violated());
        }
    }

    @Test
    void numbersBeyondBinary64AreTakenExactly() {
        Verifier verifier = Verifier.prepare(plant("-1", ""), atMost("1e-400", "1"), 1);
        Outcomes outcomes = verifier.classify(log("1e400", "1.1e400", "-1e500", "1e-400"));
        assertEquals(
                List.of(Outcome.SAFE, Outcome.VIOLATED, Outcome.SAFE, Outcome.SAFE),
                IntStream.range(0, 4).mapToObj(outcomes::get).toList());
    }

    @Test
    void bothLayoutsAndTheSingleFormAgree() {
        double[][] rows = rows(2, 50);
        double[][] columns = IntStream.range(0, 3)
                .mapToObj(j -> Arrays.stream(rows).mapToDouble(row -> row[j]).toArray())
                .toArray(double[][]::new);
        Verifier verifier = Verifier.prepare(SPIRAL, LIMITS, DT);
        Verifier.Block block = verifier.summarize(Samples.ofColumns(columns), 1);
        assertEquals(verifier.summarize(Samples.ofRows(rows), 1).summary(), block.summary());
        for (int i = 0; i < rows.length; i++) {
            assertEquals(
                    block.outcomes().get(i),
                    verifier.verify(Arrays.copyOf(rows[i], 2), new double[] {rows[i][2]})
                            .outcome());
        }
    }

    @Test
    void threadsThatShareAFreshVerifierGetWhatOneThreadGets() throws Exception {
        Plant stiff = plant("-3000 3000; 1 -1", "0; 1");
        List<Samples> blocks = IntStream.range(0, 8)
                .mapToObj(i -> Samples.ofRows(rows(i, 200)))
                .toList();
        Verifier shared = Verifier.prepare(stiff, LIMITS, DT);
        Verifier alone = Verifier.prepare(stiff, LIMITS, DT);
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            List<Future<Summary>> results = pool.invokeAll(blocks.stream()
                    .map(block -> (Callable<Summary>) () ->
                            shared.summarize(block, 1).summary().merge(shared.summarize(point("0 1"), point("-1"))))
                    .toList());
            for (int i = 0; i < blocks.size(); i++) {
                assertEquals(
                        alone.summarize(blocks.get(i), 1).summary().merge(alone.summarize(point("0 1"), point("-1"))),
                        results.get(i).get());
            }
        } finally {
            pool.shutdown();
        }
    }
}
