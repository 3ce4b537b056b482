package io.github.intersample.proofs;

import static io.github.intersample.proofs.Given.atMost;
import static io.github.intersample.proofs.Given.box;
import static io.github.intersample.proofs.Given.denseStiffPlant;
import static io.github.intersample.proofs.Given.log;
import static io.github.intersample.proofs.Given.matrix;
import static io.github.intersample.proofs.Given.number;
import static io.github.intersample.proofs.Given.plant;
import static io.github.intersample.proofs.Given.point;
import static io.github.intersample.proofs.Given.randomVector;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class UncertainPlantTest {
    private static final Plant SPRING =
            new Plant(matrix("0 1; -4.4 -0.3"), matrix("0 1; -3.6 -0.1"), matrix("0; 0.9"), matrix("0; 1.1"));

    private static Verifier spring(String bound) {
        return Verifier.prepare(SPRING, atMost("1 0", bound), Rational.ONE);
    }

    @Test
    void aCloseBoundIsDecidedAndTheWitnessNamesAMember() {
        assertEquals(
                Outcome.SAFE,
                spring("0.66322").verify(point("0.2 1"), point("0.5")).outcome());
        var violated = assertInstanceOf(Verdict.Violated.class, spring("0.6632").verify(point("0.2 1"), point("0.5")));
        assertTrue(Oracle.confirms(violated, Rational.ONE));
        assertEquals(plant("0 1; -3.6 -0.1", "0; 1.1"), violated.witness().plant());
    }

    @Test
    void aCouplingMayBeCentredOnZero() {
        // x1 = c (exp(-t) - exp(-2 t)) peaks at c / 4.
        var plant = new Plant(matrix("-1 -0.1; 0 -2"), matrix("-1 0.1; 0 -2"), matrix("0; 0"), matrix("0; 0"));
        Function<String, Outcome> below = bound -> Verifier.prepare(plant, atMost("1 0", bound), Rational.ONE)
                .verify(point("0 1"), point("0"))
                .outcome();
        assertEquals(Outcome.SAFE, below.apply("0.02501"));
        assertEquals(Outcome.VIOLATED, below.apply("0.02499"));
    }

    @Test
    void aLogGetsTheSameVerdicts() {
        Verifier.Block block = spring("0.665").summarize(log("0 0 0", "0.2 1 0.5", "0.2 1.01 0.5", "0.2 2 0.5"), 1);
        assertEquals(
                List.of(2L, 2L), List.of(block.summary().safe(), block.summary().violated()));
        assertTrue(Oracle.confirms((Verdict.Violated) block.summary().verdict(), Rational.ONE));
    }

    @Test
    void theWorstMemberMayLieInside() {
        // Driven at the rate 10, the second oscillator swings most when it is in tune.
        var tuned = new Plant(
                matrix("0 10 0 0; -10 0 0 0; 0 0 0 1; 10 0 -160 0"), matrix("0 10 0 0; -10 0 0 0; 0 0 0 1; 10 0 -40 0"),
                RationalMatrix.zero(4, 0), RationalMatrix.zero(4, 0));
        Verdict verdict = Verifier.prepare(tuned, atMost("0 0 1 0", "0.85"), Rational.of(2))
                .verify(point("1 0 0 0"), point(""));
        assertTrue(Oracle.confirms(assertInstanceOf(Verdict.Violated.class, verdict), Rational.of(2)));
    }

    @Test
    void aDenseStiffPlantIsDecidedOnBothSidesOfItsPeak() {
        Plant first = denseStiffPlant(new Random(0), 4, false);
        var moved = new ArrayList<>(first.aMin().nonZeros());
        Entry entry = moved.get(1);
        moved.set(1, new Entry(entry.row(), entry.col(), entry.value().add(number("0.001"))));
        var plant = new Plant(first.aMin(), RationalMatrix.sparse(4, 4, moved), first.bMin(), first.bMax());
        Function<Rational, Verifier> below = bound -> Verifier.prepare(plant, atMost("1 0 0 0", bound), Rational.ONE);
        Rational peak = Verifier.prepare(first, atMost("1 0 0 0", "0"), Rational.ONE)
                .summarize(point("0 1 1 1"), point("1"))
                .findings()
                .get(0)
                .worst()
                .max()
                .orElseThrow();
        assertEquals(
                Outcome.SAFE,
                below.apply(peak.mul(number("1.01")))
                        .verify(point("0 1 1 1"), point("1"))
                        .outcome());
        Verdict verdict = below.apply(peak.mul(number("0.99"))).verify(point("0 1 1 1"), point("1"));
        assertTrue(Oracle.confirms(assertInstanceOf(Verdict.Violated.class, verdict), Rational.ONE));
    }

    @Test
    void tiesAreDecidedForEveryMember() {
        var lag = new Plant(matrix("-2"), matrix("-1"), matrix("1"), matrix("1"));
        Verifier verifier = Verifier.prepare(lag, atMost("1", "0.1").withInputs(box("0", "0.05")), Rational.ONE);
        assertEquals(Outcome.SAFE, verifier.verify(point("0.1"), point("0.05")).outcome());
        assertEquals(Outcome.SAFE, verifier.classify(log("0.1 0.05")).get(0));
        // At rest for the first member, and rising for the others.
        assertEquals(
                Outcome.VIOLATED,
                Verifier.prepare(lag, atMost("1", "0.1"), Rational.ONE)
                        .classify(log("0.1 0.2"))
                        .get(0));
    }

    @Test
    void aReleaseFromRestOnTheBoundIsDecided() {
        Verifier verifier = Verifier.prepare(SPRING, atMost("1 0", "1"), Rational.ONE);
        assertEquals(Outcome.SAFE, verifier.verify(point("1 0"), point("0")).outcome());
        assertEquals(Outcome.SAFE, verifier.classify(log("1 0 3")).get(0));
        assertEquals(
                Outcome.VIOLATED, verifier.verify(point("1 0"), point("3.3")).outcome());
    }

    @Test
    void aSearchThatEndsAtTheRoundingSaysSo() {
        // The worst member reaches exp(1), which is 1e-17 below the bound.
        var plant = new Plant(matrix("0.5"), matrix("1"), matrix("0"), matrix("0"));
        Verdict verdict = Verifier.prepare(plant, atMost("1", "2.71828182845904524536"), Rational.ONE)
                .verify(point("1"), point("0"));
        assertEquals(Verdict.Reason.DIGITS_EXHAUSTED, ((Verdict.Undecided) verdict).reason());
    }

    @Test
    void aMassThatTwoEntriesShareIsNotWorseThanItsWorstValue() {
        Model model = Model.of(
                Map.of("m", Range.of(0.5, 2)),
                ExpressionMatrix.parse("0, 1", "-4/m, 0"),
                ExpressionMatrix.parse("0", "4/m"),
                atMost("1 0", "2.001"),
                Rational.of(3));
        Verifier verifier = Verifier.prepare(model);
        assertEquals(Outcome.SAFE, verifier.verify(point("0 0"), point("1")).outcome());
        Outcomes outcomes = verifier.classify(log("0 0 1", "0 0 1.001", "0 0 0.5"));
        assertEquals(
                List.of(Outcome.SAFE, Outcome.VIOLATED, Outcome.SAFE),
                IntStream.range(0, 3).mapToObj(outcomes::get).toList());
    }

    /** A row of a log gets what its sample alone gets, on either side and with parameters. */
    @Property(tries = 6, seed = "72")
    void aDisturbedLogAgreesWithItsSamples(@ForAll long seed, @ForAll boolean uncertain) {
        var random = new Random(seed);
        Model model = Model.of(
                        Map.of("m", Range.of(1, uncertain ? 1.125 : 1)),
                        ExpressionMatrix.parse("0, 1", "-40/m, -1"),
                        ExpressionMatrix.parse("0", "9"),
                        Constraints.none().withStates(new Box(List.of(Range.of(-1, 1), Range.ALL))),
                        Rational.ONE)
                .withDisturbance(ExpressionMatrix.parse("0", "1/m"), Given.box("-1", "3"));
        Verifier verifier = Verifier.prepare(model);
        List<List<Rational>> rows =
                IntStream.range(0, 6).mapToObj(i -> randomVector(random, 3, 1)).toList();
        Verifier.Block block = verifier.summarize(log(rows), 1);
        for (int i = 0; i < rows.size(); i++) {
            Verdict alone = verifier.verify(
                    Box.point(rows.get(i).subList(0, 2)), Box.point(rows.get(i).subList(2, 3)));
            assertEquals(alone.outcome(), block.outcomes().get(i));
        }
        assertEquals(0, block.summary().undecided());
        assertTrue(!(block.summary().verdict() instanceof Verdict.Violated violated)
                || !verifier.explain(violated).orElseThrow().disturbance().isEmpty());
    }

    @Test
    void aLogShowsTheWorstMemberAndNoTie() {
        Finding finding = spring("1")
                .summarize(log("0 0 0", "0.2 1 0.5"), 1)
                .summary()
                .findings()
                .get(0);
        assertTrue(finding.worst().min().orElseThrow().compareTo(number("0.663")) > 0);
        assertEquals(new Method.Binary64(), finding.method());
    }

    @Property(tries = 40, seed = "71")
    void theBoundCoversEveryMemberAndSample(@ForAll long seed) {
        var random = new Random(seed);
        List<Rational> low = randomVector(random, 6, 2);
        List<Rational> widths =
                randomVector(random, 6, 1).stream().map(w -> w.abs().scaleB(-1)).toList();
        Function<IntFunction<Rational>, Plant> member = share -> {
            List<Rational> p = IntStream.range(0, 6)
                    .mapToObj(k -> low.get(k).add(widths.get(k).mul(share.apply(k))))
                    .toList();
            return Plant.of(
                    RationalMatrix.of(List.of(p.subList(0, 2), p.subList(2, 4))),
                    RationalMatrix.of(List.of(p.subList(4, 5), p.subList(5, 6))));
        };
        Plant min = member.apply(k -> Rational.ZERO);
        Plant max = member.apply(k -> Rational.ONE);
        // So coarse an eps stops at the first box of parameters, where a missing term would show.
        Verifier verifier = Verifier.prepare(
                new Plant(min.aMin(), max.aMin(), min.bMin(), max.bMin()),
                atMost("1 -1", "1e6"),
                Rational.ONE,
                Options.defaults().withEps(number("1e-3")));
        Rational upper = verifier.summarize(box("0.4 -1", "0.5 -0.9"), point("1"))
                .findings()
                .get(0)
                .worst()
                .max()
                .orElseThrow();
        Summary corner = null;
        for (int bits = 0; bits < 64; bits += 1 + random.nextInt(4)) {
            int chosen = bits;
            Summary one = Verifier.prepare(
                            member.apply(k -> Rational.of((chosen >> k) & 1)), atMost("1 -1", "1"), Rational.ONE)
                    .summarize(box("0.4 -1", "0.5 -0.9"), point("1"));
            corner = corner == null ? one : corner.merge(one);
        }
        assertTrue(corner.findings().get(0).worst().min().orElseThrow().compareTo(upper) <= 0);
    }
}
