package io.github.intersample.proofs;

import static io.github.intersample.proofs.Given.atMost;
import static io.github.intersample.proofs.Given.box;
import static io.github.intersample.proofs.Given.log;
import static io.github.intersample.proofs.Given.matrix;
import static io.github.intersample.proofs.Given.plant;
import static io.github.intersample.proofs.Given.point;
import static io.github.intersample.proofs.Given.random;
import static io.github.intersample.proofs.Given.randomPlant;
import static io.github.intersample.proofs.Given.randomVector;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BoxTest {
    @Property(tries = 40, seed = "61")
    void theWorstOfABoxIsThatOfItsWorstCorner(@ForAll long seed, @ForAll boolean upper) {
        var random = new Random(seed);
        Plant plant = randomPlant(random, 2);
        List<Rational> low = randomVector(random, 3, 1);
        List<Range> ranges = low.stream()
                .map(x -> Range.of(x, x.add(random(random, 1).abs())))
                .toList();
        Constraints band =
                Constraints.none().withOutputs(RationalMatrix.of(List.of(randomVector(random, 2, 2))), box("-2", "2"));
        Verifier verifier = Verifier.prepare(plant, band, Rational.ONE);
        List<List<Rational>> corners = IntStream.range(0, 8)
                .mapToObj(bits -> IntStream.range(0, 3)
                        .mapToObj(j -> (((bits >> j) & 1) == 1
                                        ? ranges.get(j).max()
                                        : ranges.get(j).min())
                                .orElseThrow())
                        .toList())
                .toList();
        Finding expected =
                verifier.summarize(log(corners), 1).summary().findings().get(upper ? 1 : 0);
        Finding actual = verifier.summarize(new Box(ranges.subList(0, 2)), new Box(ranges.subList(2, 3)))
                .findings()
                .get(upper ? 1 : 0);
        assertEquals(expected.verdict().outcome(), actual.verdict().outcome());
        assertTrue(actual.worst()
                        .min()
                        .orElseThrow()
                        .compareTo(expected.worst().max().orElseThrow())
                <= 0);
        assertTrue(expected.worst()
                        .min()
                        .orElseThrow()
                        .compareTo(actual.worst().max().orElseThrow())
                <= 0);
        if (actual.verdict() instanceof Verdict.Violated violated) {
            Witness witness = violated.witness();
            assertTrue(Oracle.confirms(violated, Rational.ONE));
            assertTrue(corners.contains(
                    Stream.concat(witness.x0().stream(), witness.u0().stream()).toList()));
        }
    }

    private static Outcome outcome(Plant plant, String h, String bound, Box x0, Box u0) {
        Verdict verdict =
                Verifier.prepare(plant, atMost(h, bound), Rational.ONE).verify(x0, u0);
        assertTrue(!(verdict instanceof Verdict.Violated violated) || Oracle.confirms(violated, Rational.ONE));
        return verdict.outcome();
    }

    @Test
    void aFaceOnTheBoundIsSafeOnlyIfTheFlowPointsInward() {
        Box square = box("-0.1 -0.1", "0.1 0.1");
        assertEquals(Outcome.SAFE, outcome(plant("-2 1; -1 -2", ""), "1 0", "0.1", square, point("")));
        assertEquals(Outcome.VIOLATED, outcome(plant("-1 1.000000000001; -1 -2", ""), "1 0", "0.1", square, point("")));
    }

    @Test
    void aCornerThatRisesForAMomentViolates() {
        Plant spring = plant("0 1; -1 -0.2", "");
        assertEquals(Outcome.SAFE, outcome(spring, "1 0", "0.3", box("0.29 -0.01", "0.3 0"), point("")));
        assertEquals(Outcome.VIOLATED, outcome(spring, "1 0", "0.3", box("0.29 -0.01", "0.3 1e-5"), point("")));
    }

    @Test
    void aCornerMayRestOnTheBound() {
        assertEquals(Outcome.SAFE, outcome(plant("-1", "1"), "1", "0.1", box("0", "0.1"), box("0", "0.1")));
        assertEquals(
                Outcome.VIOLATED,
                outcome(plant("-1", "1"), "1", "0.1", box("0", "0.1"), box("0", "0.10000000000000000001")));
    }

    @Test
    void aPositiveSystemStaysPositive() {
        var tank = new Plant(matrix("-2"), matrix("-1"), matrix("-1"), matrix("0"));
        assertEquals(Outcome.SAFE, outcome(tank, "-1", "0", box("0", "1"), box("-1", "0")));
        assertEquals(Outcome.VIOLATED, outcome(tank, "-1", "0", box("0", "1"), box("-1", "0.1")));
        assertEquals(Outcome.SAFE, outcome(plant("-1e9 1e9; 0 -2e9", ""), "-1 0", "0", point("1 1"), point("")));
        assertEquals(Outcome.VIOLATED, outcome(plant("-1 4; -4 -1", ""), "-1 0", "0", point("1 0"), point("")));
        var eitherWay = new Plant(matrix("-1"), matrix("-1"), matrix("-1"), matrix("1"));
        assertEquals(Outcome.VIOLATED, outcome(eitherWay, "-1", "0", point("0"), point("-1")));
    }

    @Test
    void aBorderlineCornerIsDecided() {
        Plant spiral = plant("-1 7; -7 -1", "-1; 0");
        Box x0 = box("0.5 0.6", "0.6 0.7");
        assertEquals(Outcome.SAFE, outcome(spiral, "-2 2", "1.5465208487080998771763644125437", x0, point("1")));
        assertEquals(Outcome.VIOLATED, outcome(spiral, "-2 2", "1.5465208487080998771763644125436", x0, point("1")));
    }
}
