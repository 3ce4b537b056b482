package io.github.intersample.proofs.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Analysis;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Scenario;
import io.github.intersample.proofs.Slice;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.Verifier;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A short slice by default. The properties {@code loops.count}, {@code .first} and {@code .seed} choose another. */
class LoopCampaignTest {
    private static final int HOLDS = 60;

    @Test
    void everyVerdictAgreesWithPlainSimulations() {
        long seed = Long.getLong("loops.seed", 1);
        long first = Long.getLong("loops.first", 0);
        long count = Long.getLong("loops.count", 100);
        Map<String, Long> counts = LongStream.range(first, first + count)
                .parallel()
                .mapToObj(number -> {
                    try {
                        return examine(new LoopTrial(seed, number), number);
                    } catch (AssertionError | RuntimeException fault) {
                        throw new AssertionError("problem " + number, fault);
                    }
                })
                .collect(Collectors.groupingBy(label -> label, TreeMap::new, Collectors.counting()));
        System.out.println(count + " problems " + counts);
        long weak = counts.entrySet().stream()
                .filter(e -> e.getKey().contains("weak"))
                .mapToLong(Map.Entry::getValue)
                .sum();
        assertTrue(weak <= count / 100, weak + " weak answers");
    }

    /** Sets the bound beyond what a grid reaches, and then beside the worst value found. */
    private static String examine(LoopTrial trial, long number) {
        int sign = trial.side == Constraint.Side.MAX ? 1 : -1;
        int holds = (int) Math.min(HOLDS, trial.members.get(0).holds().orElse(HOLDS));
        List<GridReach> grids = trial.members.stream()
                .map(member -> new GridReach(member, trial.x0, trial.u0, holds))
                .toList();
        double reached = grids.stream()
                .flatMapToDouble(grid -> Arrays.stream(sign > 0 ? grid.max : grid.min))
                .map(y -> sign * y)
                .max()
                .orElseThrow();
        double size = grids.stream()
                        .flatMapToDouble(grid -> DoubleStream.concat(Arrays.stream(grid.max), Arrays.stream(grid.min)))
                        .map(Math::abs)
                        .max()
                        .orElseThrow()
                + 1e-9;
        // An unstable loop gets a bound that it passes early, while binary64 can follow it.
        boolean grows = size > 1e6;
        Rational bound = Rational.of(
                new BigDecimal(grows ? Math.min(reached, 1e5) - 1 : reached + 0.1 * size).round(new MathContext(4)));
        Finding finding = judge(trial, bound.mul(Rational.of(sign)));
        Optional<Rational> outer =
                (sign > 0 ? finding.worst().max() : finding.worst().min()).map(end -> end.mul(Rational.of(sign)));
        Rational inner = (sign > 0 ? finding.worst().min() : finding.worst().max())
                .orElseThrow()
                .mul(Rational.of(sign));
        outer.ifPresent(end -> assertTrue(end.toDoubleUp() >= reached - 1e-11 * size, end + " is below " + reached));
        assertTrue(
                !grows || reached < 1e-3 * size || finding.verdict() instanceof Verdict.Violated, finding.toString());
        requireWithinBand(trial, grids, holds, size);
        String label = trial.kind + (trial.members.size() > 1 ? " uncertain" : "");
        if (outer.isEmpty()) {
            // Nothing is promised of a loop that does not fade, unless it passes its bound.
            boolean fades = Verifier.prepare(trial.members.get(trial.members.size() / 2))
                    .analyze(trial.x0, trial.u0)
                    .stability()
                    .filter(s -> s.spectralRadius() < 0.99)
                    .isPresent();
            return label
                    + (fades && !grows && finding.verdict() instanceof Verdict.Undecided
                            ? weak(number, finding)
                            : " unbounded");
        }
        Rational scale = inner.abs().max(bound.abs());
        if (grows) {
            return label + " growing";
        }
        if (trial.members.size() == 1 && outer.get().sub(inner).compareTo(scale.mul(Dice.tenTo(-6))) > 0) {
            return label + weak(number, finding);
        }
        Rational margin =
                scale.max(Rational.of(size)).mul(Dice.tenTo(trial.members.size() > 1 ? -2 : -3 - (int) (number % 6)));
        Finding below = judge(trial, inner.sub(margin).mul(Rational.of(sign)));
        Finding above = judge(trial, outer.get().add(margin).mul(Rational.of(sign)));
        assertNotEquals(Outcome.SAFE, below.verdict().outcome());
        assertNotEquals(Outcome.VIOLATED, above.verdict().outcome());
        return label
                + Stream.of(finding, below, above)
                        .filter(f -> f.verdict() instanceof Verdict.Undecided)
                        .findFirst()
                        .map(f -> weak(number, f))
                        .orElse("");
    }

    private static String weak(long number, Finding finding) {
        System.out.println("problem " + number + ": " + finding.verdict() + " " + finding.worst());
        return " weak";
    }

    /** Verifies, and replays any witness. */
    private static Finding judge(LoopTrial trial, Rational bound) {
        Analysis analysis = Verifier.prepare(trial.model(bound)).analyze(trial.x0, trial.u0);
        Finding finding = analysis.summary().findings().get(0);
        if (finding.verdict() instanceof Verdict.Violated violated) {
            int sign = trial.side == Constraint.Side.MAX ? 1 : -1;
            Scenario scenario = analysis.scenario(finding.constraint()).orElseThrow();
            assertEquals(violated.witness(), scenario.witness());
            Rational value = new PlainLoop(scenario.member()).replay(scenario, trial.x0, trial.u0);
            Rational doubt = value.abs().add(Rational.ONE).mul(Dice.tenTo(-30));
            assertEquals(sign, value.sub(bound).signum(), "the witness reaches " + value);
            assertEquals(
                    1,
                    value.sub(scenario.value())
                            .mul(Rational.of(sign))
                            .add(doubt)
                            .signum(),
                    scenario.member() + " at " + scenario.witness() + " reaches " + value + ", not "
                            + scenario.value());
        }
        return finding;
    }

    private static void requireWithinBand(LoopTrial trial, List<GridReach> grids, int holds, double size) {
        Verifier verifier = Verifier.prepare(trial.model(Rational.ONE));
        List<Slice> band = verifier.band(verifier.constraints().get(0), trial.x0, trial.u0, holds);
        for (GridReach grid : grids) {
            for (int t = 0; t < grid.max.length; t++) {
                Slice slice = band.get(t * band.size() / grid.max.length);
                assertTrue(
                        slice.min() - 1e-11 * size <= grid.min[t] && grid.max[t] <= slice.max() + 1e-11 * size,
                        "step " + t + " leaves " + slice);
            }
        }
    }
}
