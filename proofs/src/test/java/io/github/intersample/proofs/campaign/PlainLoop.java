package io.github.intersample.proofs.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Controller;
import io.github.intersample.proofs.ExpressionMatrix;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Range;
import io.github.intersample.proofs.Scenario;
import io.github.intersample.proofs.Witness;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Simulates a model without parameters as its problem file reads, in plain decimals. It shares no numerics with the product. */
final class PlainLoop {
    private static final MathContext DIGITS = new MathContext(45);

    private final Model model;
    private final RationalMatrix a;
    private final RationalMatrix b;
    private final RationalMatrix e;

    PlainLoop(Model model) {
        this.model = model;
        a = numbers(model.a(), model);
        b = numbers(model.b(), model);
        e = model.disturbance().map(w -> numbers(w.b(), model)).orElse(RationalMatrix.zero(model.states(), 0));
    }

    /** Evaluates the entries, each a number or a number with {@code /p}, {@code *p^2} or {@code *(p-1)*10} behind it. */
    static RationalMatrix numbers(ExpressionMatrix matrix, Model model) {
        var entries = new ArrayList<>(matrix.numbers().nonZeros());
        for (ExpressionMatrix.Text at : matrix.expressions()) {
            Rational p = model.parameters().get("p").min().orElseThrow();
            String number = at.text().replaceAll("[/*][(]?p.*", "");
            Rational factor = switch (at.text().substring(number.length())) {
                case "/p" -> Rational.ONE.div(p);
                case "*p^2" -> p.mul(p);
                default -> p.sub(Rational.ONE).mul(Rational.of(10));
            };
            entries.add(new Entry(at.row(), at.col(), Rational.parse(number).mul(factor)));
        }
        return RationalMatrix.sparse(matrix.rows(), matrix.cols(), entries);
    }

    /** Returns the output at the witness, and fails if the scenario leaves any of its ranges. */
    Rational replay(Scenario scenario, Box x0, Box u0) {
        Witness witness = scenario.witness();
        requireWithin(witness.x0(), x0);
        requireWithin(witness.u0(), u0);
        Stream.of(scenario.inputs()).flatMap(List::stream).forEach(step -> requireWithin(step.values(), u0));
        scenario.reference()
                .forEach(step -> requireWithin(step.values(), model.reference().orElseThrow()));
        scenario.noise()
                .forEach(step -> requireWithin(step.values(), model.noise().orElseThrow()));
        scenario.disturbance()
                .forEach(step -> requireWithin(
                        step.values(), model.disturbance().orElseThrow().bounds()));
        assertTrue(!model.hasConstantReference() || scenario.reference().size() == 1);
        assertTrue(witness.sample() <= model.holds().orElse(Long.MAX_VALUE)
                && witness.time().compareTo(model.dt()) <= 0);
        BigDecimal[] x = decimals(witness.x0());
        BigDecimal[] u = decimals(witness.u0());
        BigDecimal[] q = decimals(
                model.controller().orElse(null) instanceof Controller.OutputFeedback system ? system.x0() : List.of());
        var pushes = new TreeMap<Rational, BigDecimal[]>();
        scenario.disturbance().forEach(step -> pushes.put(step.time(), decimals(step.values())));
        for (long k = 1; k <= witness.sample(); k++) {
            BigDecimal[] next = at(scenario.inputs(), k).orElse(u);
            if (model.controller().orElse(null) instanceof Controller.StateFeedback gain) {
                BigDecimal[] measured = sum(x, at(scenario.noise(), k).orElse(zeros(x.length)), 1);
                next = sum(
                        times(
                                gain.n(),
                                at(scenario.reference(), k)
                                        .orElse(zeros(gain.n().cols()))),
                        times(gain.k(), measured),
                        -1);
            } else if (model.controller().orElse(null) instanceof Controller.OutputFeedback system) {
                BigDecimal[] zero = zeros(system.d().cols());
                BigDecimal[] measured = sum(
                        times(system.measures().orElseThrow(), x),
                        at(scenario.noise(), k).orElse(zero),
                        1);
                BigDecimal[] error = sum(at(scenario.reference(), k).orElse(zero), measured, -1);
                next = sum(times(system.c(), q), times(system.d(), error), 1);
                q = sum(times(system.a(), q), times(system.b(), error), 1);
            }
            Rational now = model.dt().mul(Rational.of(k - 1));
            Rational effective = now.add(model.delay());
            Rational end = now.add(k < witness.sample() ? model.dt() : witness.time());
            var stops = new TreeSet<>(pushes.subMap(now, end).keySet());
            stops.addAll(List.of(effective, end));
            for (Rational stop : stops.headSet(end, true)) {
                x = flow(
                        x,
                        u,
                        pushes.isEmpty() ? zeros(0) : pushes.floorEntry(now).getValue(),
                        stop.sub(now));
                now = stop;
                u = stop.equals(effective)
                                && (k < witness.sample() || !model.delay().equals(model.dt()))
                        ? next
                        : u;
            }
        }
        Model.Outputs y = model.outputs().orElseThrow();
        return Rational.of(sum(times(numbers(y.c(), model), x), times(numbers(y.d(), model), u), 1)[0]);
    }

    private BigDecimal[] flow(BigDecimal[] start, BigDecimal[] u, BigDecimal[] w, Rational time) {
        int steps = (int) Math.ceil(4 * time.toDoubleUp());
        BigDecimal[] forcing = sum(times(b, u), times(e, w), 1);
        BigDecimal[] x = start;
        for (int step = 0; step < steps; step++) {
            BigDecimal[] term = x;
            for (int k = 1; k <= 45; k++) {
                BigDecimal factor = time.div(Rational.of((long) steps * k)).toBigDecimal(DIGITS);
                term = Stream.of(k == 1 ? sum(times(a, term), forcing, 1) : times(a, term))
                        .map(entry -> entry.multiply(factor, DIGITS))
                        .toArray(BigDecimal[]::new);
                x = sum(x, term, 1);
            }
        }
        return x;
    }

    private static void requireWithin(List<Rational> values, Box box) {
        assertEquals(box.size(), values.size());
        for (int i = 0; i < values.size(); i++) {
            Range range = box.ranges().get(i);
            assertEquals(
                    values.get(i),
                    values.get(i).max(range.min().orElseThrow()).min(range.max().orElseThrow()));
        }
    }

    private static Optional<BigDecimal[]> at(List<Scenario.Step> steps, long sample) {
        assertTrue(steps.isEmpty() || steps.get(0).sample() == 1);
        return steps.stream()
                .takeWhile(step -> step.sample() <= sample)
                .reduce((x, y) -> y)
                .map(step -> decimals(step.values()));
    }

    private static BigDecimal[] times(RationalMatrix matrix, BigDecimal[] column) {
        BigDecimal[] product = zeros(matrix.rows());
        for (Entry at : matrix.nonZeros()) {
            product[at.row()] =
                    product[at.row()].add(at.value().toBigDecimal(DIGITS).multiply(column[at.col()]), DIGITS);
        }
        return product;
    }

    private static BigDecimal[] sum(BigDecimal[] x, BigDecimal[] y, int sign) {
        return IntStream.range(0, x.length)
                .mapToObj(i -> x[i].add(sign > 0 ? y[i] : y[i].negate(), DIGITS))
                .toArray(BigDecimal[]::new);
    }

    private static BigDecimal[] zeros(int size) {
        return decimals(Collections.nCopies(size, Rational.ZERO));
    }

    private static BigDecimal[] decimals(List<Rational> numbers) {
        return numbers.stream().map(number -> number.toBigDecimal(DIGITS)).toArray(BigDecimal[]::new);
    }
}
