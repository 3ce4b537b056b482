package io.github.intersample.cli.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PeaksTest {
    @Property(seed = "1", tries = 100)
    void eachColumnHoldsItsHighestValueHoweverTheLogIsCut(
            @ForAll @IntRange(min = 1, max = 9000) int count, @ForAll @IntRange(min = 5, max = 3000) int blockSize) {
        double[] values = new Random(count).doubles(count, -1, 1).toArray();
        var all = new Peaks();
        for (int from = 0; from < count; from += blockSize) {
            var block = new Peaks();
            for (int i = from; i < Math.min(count, from + blockSize); i++) {
                block.add(i, values[i]);
            }
            all.add(block);
        }
        int span = (int) all.span();
        double[] expected = new double[(count + span - 1) / span];
        Arrays.setAll(
                expected,
                c -> Arrays.stream(values, c * span, Math.min(count, (c + 1) * span))
                        .max()
                        .orElseThrow());
        assertArrayEquals(expected, all.curve(1).values());
        assertTrue(span == 1 || expected.length > Peaks.COLUMNS / 2);
    }
}
