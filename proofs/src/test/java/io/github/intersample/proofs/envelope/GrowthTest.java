package io.github.intersample.proofs.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.ExpressionMatrix;
import io.github.intersample.proofs.Given;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Oracle;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.floating.Up;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.ParametricMatrix;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each bound on the state against the true response. */
class GrowthTest {
    private static List<Growth> all(Flow flow) {
        return Stream.<Optional<? extends Growth>>of(
                        EntrywiseGrowth.find(flow, new Effort(Effort.USUAL)),
                        LogarithmicNorm.find(flow),
                        SumOfMagnitudes.find(flow),
                        FormGrowth.find(flow, new Effort(Effort.USUAL)))
                .<Growth>flatMap(Optional::stream)
                .toList();
    }

    private static double bound(Growth growth, int size, int component, List<Rational> start, double time) {
        double[] unit = new double[size];
        unit[component] = 1;
        Probe probe = Probe.of(IntStream.range(0, size).boxed().toList(), start);
        return Math.exp(growth.rate() * time) * Up.dot(growth.weigh(unit, 1), growth.gauge(probe));
    }

    private static void requireBounds(List<Growth> bounds, Plant member, List<Rational> start, Rational time) {
        for (int i = 0; i < start.size(); i++) {
            RationalMatrix unit = ParametricMatrix.unitRow(start.size(), i).numbers();
            double value = Oracle.value(member, unit, start, time).abs().toDoubleDown();
            for (Growth growth : bounds) {
                assertTrue(
                        value <= bound(growth, start.size(), i, start, time.toDoubleUp()),
                        growth + " on component " + i);
            }
        }
    }

    @Property(tries = 40, seed = "86")
    void everyBoundHoldsForARandomPlant(@ForAll long seed, @ForAll boolean fromRest) {
        var random = new Random(seed);
        Plant plant = Given.randomPlant(random, 3);
        List<Growth> bounds = all(MarchTest.flow(Model.of(plant, Constraints.none(), Rational.ONE)));
        assertTrue(bounds.size() >= 2);
        List<Rational> start = fromRest ? Given.vector("0 0 0 1") : Given.randomVector(random, 4, 2);
        requireBounds(bounds, plant, start, Rational.of(random.nextInt(9)).scaleB(-3));
    }

    /** The bounds are nearly attained here, by the member that grows fastest or by the first swing. */
    @ParameterizedTest
    @CsvSource({"'[-1, 1]', 1, 1", "'[5, 5.3]', 0, 1", "'[2, 5]', 0, 1", "0, 1, 1", "-3, 1, 0"})
    void everyBoundHoldsWhereItIsSharp(String a, String b, String x0) {
        Model model = Model.of(
                Map.of(), ExpressionMatrix.parse(a), ExpressionMatrix.parse(b), Constraints.none(), Rational.ONE);
        Definition problem = Definition.of(model);
        Plant fastest = Plant.of(
                problem.a().at(problem.parameters().corner(j -> true)),
                problem.b().numbers());
        requireBounds(all(MarchTest.flow(model)), fastest, Given.vector(x0 + " 1"), Rational.ONE);
    }

    @Test
    void aSwingFromRestReachesTwiceItsEquilibrium() {
        Plant plant = Given.plant("0 1; -10000 0", "0; 10000");
        FormGrowth growth = FormGrowth.find(
                        MarchTest.flow(Model.of(plant, Constraints.none(), Rational.ONE)), new Effort(Effort.USUAL))
                .orElseThrow();
        double bound = bound(growth, 3, 0, Given.vector("0 0 1"), 0);
        assertTrue(bound >= 2 && bound < 4, "" + bound);
        // Released from 1, it reaches a speed of 100.
        assertTrue(Up.dot(
                        growth.weigh(new double[] {0, 1, 0}, 1), growth.gauge(Probe.of(List.of(0), Given.vector("1"))))
                >= 100);
    }

    /** The state turns from one axis to the other, and a row that meets it on each gains 1 twice. */
    @Test
    void aRowThatMovesWithTheStateCountsEachTime() {
        Flow flow = MarchTest.flow(Model.of(Given.plant("0 2; -2 0", ""), Constraints.none(), Rational.ONE));
        Probe start = Probe.of(List.of(0), Given.vector("1"));
        for (Growth growth : all(flow)) {
            double bound = Up.dot(growth.weigh(new double[] {1, 1}, 2), growth.gauge(start));
            assertTrue(Math.exp(growth.rate()) * bound >= 2, growth.toString());
        }
        assertTrue(flow.form().orElseThrow().integralOfDual(new double[] {1, 1})
                        * flow.form().orElseThrow().response(start)
                >= 2);
    }

    /** A disturbance in step with the swing adds up, where a constant one would not. */
    @Test
    void aVaryingDisturbanceCanResonate() {
        Model model = Model.of(Given.plant("0 100; -100 0", ""), Constraints.none(), Rational.ONE)
                .withDisturbance(new double[][] {{0}, {1}}, Given.box("-1", "1"));
        List<Growth> bounds = all(MarchTest.flow(model));
        assertEquals(4, bounds.size());
        bounds.forEach(
                growth -> assertTrue(bound(growth, 4, 0, Given.vector("0 0 0 1"), 1) >= 0.63, growth.toString()));
    }
}
