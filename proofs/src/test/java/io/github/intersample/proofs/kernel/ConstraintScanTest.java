package io.github.intersample.proofs.kernel;

import static io.github.intersample.proofs.Given.matrix;
import static io.github.intersample.proofs.Given.plant;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Engine;
import io.github.intersample.proofs.Given;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.Region;
import io.github.intersample.proofs.search.Bracket;
import io.github.intersample.proofs.search.SignedConstraint;
import io.github.intersample.proofs.search.Status;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConstraintScanTest {
    /** The quantity is x cos 2t + v sin 2t. */
    private static final SignedConstraint SWING =
            Engine.constraint(plant("0 2; -2 0", ""), matrix("1 0"), Rational.ONE);

    private static final Kernel KERNEL = Kernel.prepare(SWING, 1 << 20).orElseThrow();

    /** Coarse rows that still hold, but whose middles are far off, make a forgotten radius show. */
    @Property(tries = 60, seed = "37")
    void noResultDependsOnHowWideTheCoarseRowsAre(@ForAll long seed, @ForAll boolean tight) {
        var random = new Random(seed);
        Quantity quantity = SWING.quantity();
        double width = Math.scalb(0.3, -random.nextInt(4));
        List<Rows.Span> wide = new Tiling<>(Precision.binary64(), quantity, 1, Region.NONE, 1 << 20)
                .coarse().stream()
                        .map(span -> span.with(widened(span.controls(), width, random)))
                        .toList();
        var kernel = new Kernel(CoarseRows.of(wide, Tiling.components(quantity)), KERNEL.fine(), KERNEL.change());
        int size = 1 + random.nextInt(2);
        List<List<Rational>> rows = Stream.generate(() -> Given.randomVector(random, 2, size).stream()
                        .map(z -> z.mul(Given.number(seed % 2 == 0 ? "0.7001" : "1.0001")))
                        .toList())
                .limit(300)
                .toList();
        var tally = new Tally(rows.size());
        ConstraintScan scan = scan(kernel, rows, tally, tight);

        double worst = Double.NEGATIVE_INFINITY;
        int atInstants = 0;
        for (int s = 0; s < rows.size(); s++) {
            double x = rows.get(s).get(0).toDoubleUp();
            double v = rows.get(s).get(1).toDoubleUp();
            double ends = Math.max(x, x * Math.cos(2) + v * Math.sin(2));
            double peak = Math.abs(Math.atan2(v, x) - 1) < 1 ? Math.hypot(x, v) : ends;
            assertTrue(tally.is(s, peak > 1 ? Status.VIOLATED : Status.SAFE), x + ", " + v);
            worst = Math.max(worst, peak);
            atInstants += ends > 1 ? 1 : 0;
        }
        if (tight) {
            assertEquals(atInstants, tally.violatedAtInstants());
            Bracket bracket = scan.result().decision().bracket();
            assertEquals(worst, bracket.lower().value().toDoubleDown(), 2e-6);
            assertTrue(bracket.upper().orElseThrow().toDoubleUp() >= worst - 1e-14);
        }
    }

    private static IntervalMatrix<Interval> widened(IntervalMatrix<?> controls, double width, Random random) {
        return IntervalMatrix.of(Precision.binary64(), controls.rows(), controls.cols(), (r, i) -> {
            double shift = random.nextBoolean() ? width : -width;
            return Interval.of(controls.get(r, i).inf(), controls.get(r, i).sup())
                    .add(Interval.of(Math.min(0, shift), Math.max(0, shift)));
        });
    }

    @Test
    void theCoarseRowsAloneSettleHoldsThatStartJustWithinTheLimit() {
        var useless = new Rows(
                List.of(Spanned.span(Rational.ZERO, Rational.ONE, IntervalMatrix.of(new double[][] {{9, 0}}))),
                KERNEL.fine().components);
        var tally = new Tally(1);
        scan(
                new Kernel(KERNEL.coarse(), useless, KERNEL.change()),
                List.of(Given.vector("0.999999999999 -0.5")),
                tally,
                false);
        assertTrue(tally.is(0, Status.SAFE));
    }

    @Test
    void narrowInstantsDoNotHideAPeakWithinTheRadius() {
        // The middles of the inner rows are far too low.
        List<Rows.Span> spans = List.of(Spanned.span(
                Rational.ZERO,
                Rational.ONE,
                IntervalMatrix.stack(List.of(
                        IntervalMatrix.of(new double[][] {{1, 0}}),
                        IntervalMatrix.of(Precision.binary64(), matrix("-9 -9"), matrix("9 9")),
                        IntervalMatrix.of(Precision.binary64(), matrix("-0.42 0.9"), matrix("-0.41 0.91"))))));
        var kernel = new Kernel(CoarseRows.of(spans, KERNEL.fine().components), KERNEL.fine(), KERNEL.change());
        var tally = new Tally(1);
        scan(kernel, List.of(Given.vector("0.8 0.8")), tally, false);
        assertTrue(tally.is(0, Status.VIOLATED));
    }

    @Test
    void theWorstValueCoversAHoldThatItsInstantsSettle() {
        // The first peaks at 0.9999999, but its control values make it the likelier record.
        List<List<Rational>> rows = List.of(Given.vector("0.79999992 0.59999994"), Given.vector("0.9999999999 -0.5"));
        Bracket bracket =
                scan(KERNEL, rows, new Tally(2), true).result().decision().bracket();
        assertTrue(bracket.upper().orElseThrow().compareTo(rows.get(1).get(0)) >= 0);
    }

    private static ConstraintScan scan(Kernel kernel, List<List<Rational>> rows, Tally tally, boolean tight) {
        SampleBlock samples = Spanned.block(Given.log(rows));
        var scan = new ConstraintScan(SWING, RoundedConstraint.of(SWING), samples, tally, tight);
        var chunk = new Chunk(samples);
        var coarse = new CoarseBounds(chunk.capacity);
        while (chunk.advance()) {
            coarse.compute(kernel.coarse(), chunk);
            scan.scan(chunk, kernel, coarse);
        }
        return scan;
    }
}
