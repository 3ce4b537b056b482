package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Range;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;

/** The paper's examples, and random plants. In all of them the origin is well inside the constraints. */
final class Problems {
    static final Problem EXAMPLE_1 = of(plant(List.of("0 1", "0 0"), "0", "1"), "1", box(25, 5), box(1));
    static final Problem EXAMPLE_2 = of(plant(List.of("-0.7 0.1", "2 -0.1"), "2", "1"), "0.5", box(2, 2), box(1));
    static final Problem EXAMPLE_3 = Problem.of(
            plant(List.of("-1 7", "-7 -1"), "-1", "0"),
            Constraints.none()
                    .withStates(box(1, 1))
                    .withInputs(box(1))
                    .withPolytope(new double[][] {{-2, 2}}, new double[] {1}),
            Rational.ONE);

    /** A mass on a spring whose stiffness, damping and gain are all uncertain. */
    static final Problem SPRING = of(
            new Plant(
                    RationalMatrix.parse("0 1", "-4.4 -0.3"),
                    RationalMatrix.parse("0 1", "-3.6 -0.1"),
                    RationalMatrix.parse("0", "0.9"),
                    RationalMatrix.parse("0", "1.1")),
            "0.25",
            box(1, 2),
            box(1));

    private Problems() {}

    static Plant plant(List<String> a, String... b) {
        return Plant.of(RationalMatrix.parse(a.toArray(new String[0])), RationalMatrix.parse(b));
    }

    static Problem of(Plant plant, String dt, Box states, Box inputs) {
        return Problem.of(plant, Constraints.none().withStates(states).withInputs(inputs), Rational.parse(dt));
    }

    static Box box(double... radii) {
        return Box.of(Arrays.stream(radii).map(x -> -x).toArray(), radii);
    }

    /** Takes a range as "min max", where "-" is no end. */
    static Box ranges(String... ranges) {
        return new Box(Arrays.stream(ranges)
                .map(range -> range.split(" ", -1))
                .map(ends -> new Range(end(ends[0]), end(ends[1])))
                .toList());
    }

    private static Optional<Rational> end(String text) {
        return text.equals("-") ? Optional.empty() : Optional.of(Rational.parse(text));
    }

    /** Returns a plant in units of very different sizes, with an output, and with so many uncertain entries. */
    static Problem random(Random random, int states, int uncertain) {
        int inputs = 1 + random.nextInt(2);
        double[] units = random.doubles(states + inputs)
                .map(x -> Math.pow(10, 8 * x - 4))
                .toArray();
        double[][] min = new double[states + 1][states + inputs];
        for (int i = 0; i <= states; i++) {
            double unit = i < states ? units[i] : 1;
            Arrays.setAll(min[i], j -> random.nextGaussian() * unit / units[j]);
        }
        double[][] max = Arrays.stream(min).map(double[]::clone).toArray(double[][]::new);
        for (int k = 0; k < uncertain; k++) {
            double[] row = max[random.nextInt(states)];
            int j = random.nextInt(row.length);
            row[j] += Math.abs(row[j]) / 10;
        }
        Supplier<double[]> ends = () -> Arrays.stream(units)
                .map(unit -> unit * (1 + random.nextDouble()))
                .toArray();
        List<Range> bounds = Box.of(Arrays.stream(ends.get()).map(x -> -x).toArray(), ends.get())
                .ranges();
        return Problem.of(
                new Plant(
                        block(min, 0, states, 0, states),
                        block(max, 0, states, 0, states),
                        block(min, 0, states, states, states + inputs),
                        block(max, 0, states, states, states + inputs)),
                Constraints.none()
                        .withStates(new Box(bounds.subList(0, states)))
                        .withInputs(new Box(bounds.subList(states, states + inputs)))
                        .withOutputs(
                                block(min, states, states + 1, 0, states),
                                block(min, states, states + 1, states, states + inputs),
                                ranges("- 1.7")),
                Rational.parse("0.6"));
    }

    private static RationalMatrix block(double[][] rows, int top, int bottom, int left, int right) {
        return RationalMatrix.of(Arrays.stream(rows, top, bottom)
                .map(row -> Arrays.copyOfRange(row, left, right))
                .toArray(double[][]::new));
    }
}
