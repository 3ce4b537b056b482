package io.github.intersample.proofs.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.BigInterval;
import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Engine;
import io.github.intersample.proofs.ExpressionMatrix;
import io.github.intersample.proofs.Given;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Oracle;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Range;
import io.github.intersample.proofs.floating.Up;
import io.github.intersample.proofs.model.Bounds;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The pieces of an envelope against the true weights. */
class EnvelopeTest {
    private static RationalMatrix units(Quantity quantity) {
        return quantity.unitProbes(
                IntStream.range(0, quantity.dynamics().width()).toArray());
    }

    private static <I extends Enclosure<I>> Affine<I> at(Envelope<I> envelope, Rational time) {
        Piece<I> piece = envelope.next();
        while (piece.to().compareTo(time) < 0) {
            piece = envelope.next();
        }
        return piece.at(time);
    }

    private static <I extends Enclosure<I>> void requireEnclosed(
            List<Rational> weights, IntervalMatrix<I> column, double log2Width) {
        double size = weights.stream()
                .mapToDouble(weight -> Interval.of(weight).log2Magnitude())
                .max()
                .orElseThrow();
        for (int j = 0; j < weights.size(); j++) {
            I entry = column.get(j, 0);
            Rational doubt = weights.get(j).abs().mul(Rational.parse("1e-70")).add(Rational.parse("1e-900"));
            assertTrue(
                    entry.exactInf().sub(doubt).compareTo(weights.get(j)) <= 0
                            && weights.get(j).compareTo(entry.exactSup().add(doubt)) <= 0,
                    entry + " misses weight " + j);
            assertTrue(
                    entry.supPoint().sub(entry.infPoint()).log2Magnitude() <= Math.max(0, size) + log2Width,
                    entry + " is too wide");
        }
    }

    @Property(tries = 60, seed = "87")
    void aMarchEnclosesTheWeights(@ForAll long seed, @ForAll boolean denseAndStiff) {
        var random = new Random(seed);
        Plant plant = denseAndStiff ? Given.denseStiffPlant(random, 5, false) : Given.randomPlant(random, 3);
        RationalMatrix row = RationalMatrix.of(List.of(Given.randomVector(random, plant.states() + 1, 2)));
        Quantity quantity = Engine.constraint(plant, row, Rational.ONE).quantity();
        Rational time = Rational.of(random.nextInt(1001)).div(Rational.of(random.nextBoolean() ? 1000 : 1_000_000));
        Envelope<Interval> envelope = quantity.envelope(Region.NONE, units(quantity), new Effort(Effort.USUAL));
        requireEnclosed(Oracle.weights(plant, row, time), at(envelope, time).hull(), denseAndStiff ? -20 : 10);
    }

    /** Within one cell the defect moves along a chain of tanks too, so its weight is more than that of its area. */
    @Test
    void aPieceIsWidenedByTheCrestOfItsDefect() {
        int n = 20;
        var flows = new ArrayList<Entry>();
        for (int i = 0; i < n; i++) {
            Rational rate = Rational.of(i % 2 == 0 ? 150 : 300);
            flows.addAll(List.of(new Entry(i, i, rate.neg()), new Entry((i + 1) % n, i, rate)));
        }
        Plant plant = Plant.of(RationalMatrix.sparse(n, n, flows), RationalMatrix.zero(n, 0));
        var effort = new Effort(Effort.USUAL);
        Flow flow = MarchTest.flow(Model.of(plant, Constraints.none(), Rational.ONE));
        Growth growth = flow.growth(effort).orElseThrow();
        double[] row = new double[n];
        row[n - 1] = 1;
        var march = new March(flow, row, new double[n], growth.rate());
        assertTrue(march.advance(effort));
        double[] gauge = growth.gauge(Probe.of(List.of(0), Given.vector("1")));
        double needed = march.growth() * Up.dot(growth.weigh(march.area(), march.crest()), gauge);

        RationalMatrix last = RationalMatrix.sparse(1, n, List.of(new Entry(0, n - 1, Rational.ONE)));
        Quantity quantity = Engine.constraint(plant, last, Rational.ONE).quantity();
        Piece<Interval> first =
                quantity.envelope(Region.NONE, units(quantity), effort).next();
        assertTrue(first.coefficients().centre().get(0, 0).rad() >= needed);
    }

    @Property(tries = 12, seed = "88")
    void certifiedCellsEncloseTheWeights(@ForAll long seed) {
        var random = new Random(seed);
        Plant plant = Given.randomPlant(random, 2);
        RationalMatrix row = RationalMatrix.of(List.of(Given.randomVector(random, 3, 2)));
        Quantity quantity = Engine.constraint(plant, row, Rational.ONE).quantity();
        Rational time = Rational.of(1 + random.nextInt(1000)).div(Rational.of(1000));
        Spans wanted = Spans.of(List.of(new Bounds(time.sub(Rational.parse("1e-9")), time)));
        Envelope<BigInterval> envelope =
                quantity.envelope(Precision.digits(20), Region.NONE, units(quantity), wanted, new Effort(Effort.USUAL));
        requireEnclosed(Oracle.weights(plant, row, time), at(envelope, time).hull(), -10);
    }

    /** A short series and a poor polynomial leave errors that only their remainders cover. */
    @Test
    void theRemaindersOfCertifiedCellsCoverWhatIsLeftOut() {
        Plant plant = Given.plant("-90 1; 0 2", "");
        Precision<Interval> p = Precision.binary64();
        CertifiedFlow<Interval> flow = MarchTest.flow(Model.of(plant, Constraints.none(), Rational.ONE))
                .generator
                .certified(p, Region.NONE);
        IntervalMatrix<Interval> start = IntervalMatrix.of(p, Given.matrix("1 1"));
        var all = new BitSet();
        all.set(0, 2);
        IntervalMatrix<Interval> series = TaylorExpansion.expand(flow, start, flow.narrowLevel, 2, flow.unitBall(all));
        IntervalMatrix<Interval> guess = IntervalMatrix.zero(p, 9, 2);
        IntervalMatrix<Interval> held = IntervalMatrix.stack(List.of(start, IntervalMatrix.zero(p, 8, 2)));
        for (Map.Entry<Integer, IntervalMatrix<Interval>> cell : List.of(
                Map.entry(flow.narrowLevel, series),
                Map.entry(0, flow.interpolation().enclose(guess, start, 0).coefficients()),
                Map.entry(0, flow.interpolation().enclose(held, start, 0).coefficients()))) {
            Rational end = Rational.ONE.scaleB(-cell.getKey());
            var piece = new Piece<>(
                    Rational.ZERO, end, Affine.constant(cell.getValue().transpose(), 1));
            requireEnclosed(
                    Oracle.weights(plant, Given.matrix("1 1"), end),
                    piece.at(end).hull(),
                    20);
        }
    }

    @Property(tries = 30, seed = "89")
    void theSlopesAndTheTailFollowEveryMember(
            @ForAll @IntRange(min = -1, max = 1) int first,
            @ForAll boolean second,
            @ForAll @IntRange(min = 1, max = 99) int percent) {
        Model model = Model.of(
                        Map.of("m", Range.of(0.9921875, 1.0078125), "k", Range.of(9984, 10_016)),
                        ExpressionMatrix.parse("0, 1", "-k/m, -8/m"),
                        ExpressionMatrix.parse("0", "10000/m"),
                        Constraints.none(),
                        Rational.ONE)
                .withOutputs(ExpressionMatrix.parse("m^2, 0"), ExpressionMatrix.parse("1/m"), Given.box("0", "1"));
        Definition problem = Definition.of(model);
        Quantity quantity = Engine.constraint(model).quantity();
        int[] offsets = {first, second ? 1 : -1};
        List<Rational> member = IntStream.range(0, 2)
                .mapToObj(j -> offsets[j] == 0
                        ? problem.parameters().get(j).centre()
                        : problem.parameters().get(j).end(offsets[j]))
                .toList();
        Plant plant = Plant.of(problem.a().at(member), problem.b().at(member));
        Rational time = Rational.of(percent).div(Rational.of(100));
        Envelope<Interval> envelope = quantity.envelope(
                Precision.binary64(),
                problem.parameters(),
                units(quantity),
                Spans.WHOLE_HOLD,
                new Effort(Effort.USUAL));
        Affine<Interval> weights = at(envelope, time);
        IntervalMatrix<Interval> own = weights.centre();
        for (int j = 0; j < 2; j++) {
            own = own.add(weights.slopes().get(j).scale(Interval.point(offsets[j])));
        }
        requireEnclosed(Oracle.weights(plant, quantity.row().at(member), time), own, 0);
        Piece<Interval> tail = envelope.tail().orElseThrow();
        for (int k = 0; k < 8; k++) {
            Rational later = tail.from().add(Rational.of(k).scaleB(-7)).min(Rational.ONE);
            requireEnclosed(
                    Oracle.weights(plant, quantity.row().at(member), later),
                    tail.coefficients().hull(),
                    2);
        }
    }

    /** The eighth power is 25.6 at the end of its range, where its tangent is 5. */
    @Test
    void whatTheSlopesOfTheRowLeaveOutReachesThePiecesAndTheTail() {
        Model model = Model.of(
                        Map.of("m", Range.of(0.5, 1.5)),
                        ExpressionMatrix.parse("0, 100", "-100, 0"),
                        ExpressionMatrix.parse("0", "0"),
                        Constraints.none(),
                        Rational.ONE)
                .withOutputs(ExpressionMatrix.parse("m^8, 0"), ExpressionMatrix.parse("0"), Given.box("0", "1"));
        Quantity quantity = Engine.constraint(model).quantity();
        Envelope<Interval> envelope = quantity.envelope(
                Precision.binary64(),
                quantity.dynamics().parameters(),
                units(quantity),
                Spans.WHOLE_HOLD,
                new Effort(Effort.USUAL));
        assertTrue(at(envelope, Rational.ZERO).hull().get(0, 0).contains(25.6));
        assertTrue(envelope.tail().orElseThrow().coefficients().hull().get(0, 0).contains(25.6));
    }

    /** From rest, only the response to the disturbance meets the defect. It is convex in the rate, and so above its tangent. */
    @Test
    void theDefectMeetsTheResponseToTheDisturbance() {
        Model model = Model.of(
                        Map.of(),
                        ExpressionMatrix.parse("[0.5, 1]"),
                        ExpressionMatrix.parse("0"),
                        Given.atMost("1", "1"),
                        Rational.ONE)
                .withDisturbance(new double[][] {{1}}, Given.box("-1", "1"));
        Quantity quantity = Engine.constraint(model).quantity();
        IntervalMatrix<Interval> weights = at(
                        quantity.envelope(
                                quantity.dynamics().parameters(),
                                quantity.unitProbes(new int[] {2}),
                                new Effort(Effort.USUAL)),
                        Rational.ONE)
                .hull();
        assertTrue(weights.get(0, 0).add(weights.get(1, 0)).contains(Math.E - 1));
    }

    /** The integral of |sin 20 t| to 1 has six whole arches and a part of the seventh. */
    @Test
    void theWorstDisturbanceAddsTheAreaOfTheImpulseResponse() {
        Quantity quantity = Engine.constraint(Model.of(
                                Given.plant("0 20; -20 0", ""), Given.atMost("1 0", "1"), Rational.ONE)
                        .withDisturbance(new double[][] {{0}, {20}}, Given.box("-1", "1")))
                .quantity();
        BigInterval area = Precision.digits(60)
                .enclose(13)
                .sub(Precision.digits(60).enclose(20).cos());
        requireArea(Precision.binary64(), quantity, area, -33);
        requireArea(Precision.digits(30), quantity, area, -75);
    }

    private static <I extends Enclosure<I>> void requireArea(
            Precision<I> precision, Quantity quantity, BigInterval area, double log2Width) {
        Envelope<I> envelope =
                quantity.accurate(precision, Region.NONE, quantity.unitProbes(new int[] {2}), new Effort(Effort.USUAL));
        requireEnclosed(
                List.of(area.exactInf()), at(envelope, Rational.ONE).hull().row(1), log2Width);
        assertEquals(7, envelope.switchings().size());
    }

    /** Each sign is wrong for the weight of some members, near its root. */
    @Test
    void theWorstDisturbanceCoversTheOtherSign() {
        Precision<Interval> p = Precision.binary64();
        var rate = new Affine<>(List.of(
                IntervalMatrix.of(p, Given.matrix("-1 2 0 0")), IntervalMatrix.of(p, Given.matrix("0.5 0 0 0"))));
        var worst = new WorstDisturbance<>(
                List.of(new Piece<>(Rational.ZERO, Rational.ONE, rate)).iterator(), 1, Rational.ONE);
        worst.next();
        // The integral of |2 s - 1 + e / 2| is 1/2 + e^2 / 8.
        assertTrue(
                worst.total().contains(0.5)
                        && worst.total().contains(0.625)
                        && worst.total().sup() < 0.9,
                worst.total().toString());
        var flat = new Affine<>(
                List.of(IntervalMatrix.of(p, Given.matrix("0.25")), IntervalMatrix.of(p, Given.matrix("1"))));
        Affine<Interval> end = new WorstDisturbance<>(
                        List.of(new Piece<>(Rational.ZERO, Rational.ONE, flat)).iterator(), 1, Rational.ONE)
                .next()
                .at(Rational.ONE);
        assertTrue(end.centre().sub(end.slopes().get(0)).get(0, 0).contains(0.75));
    }

    @Test
    void aCubicAndItsDifferenceHoldThePiece() {
        var piece = new Piece<>(
                Rational.ZERO,
                Rational.ONE,
                Affine.constant(IntervalMatrix.of(Precision.binary64(), Given.matrix("0 0 1 -2 1")), 1));
        Cubic<Interval> cubic = Cubic.of(piece);
        assertTrue(cubic.controls().centre().normInf().sup() < 1e-14);
        assertTrue(cubic.difference().range().get(0, 0).contains(1 / 16.0));
    }

    @Test
    void aProductCoversThatOfTheSlopes() {
        Precision<Interval> p = Precision.binary64();
        var x = new Affine<>(List.of(IntervalMatrix.of(p, Given.matrix("3")), IntervalMatrix.of(p, Given.matrix("1"))));
        assertTrue(x.mul(x).centre().get(0, 0).contains(10)
                && x.mul(x).slopes().get(0).get(0, 0).contains(6));
    }
}
