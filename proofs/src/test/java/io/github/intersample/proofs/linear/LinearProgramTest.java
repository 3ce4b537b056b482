package io.github.intersample.proofs.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
    /** A point that keeps every row, and multipliers that give its value, are both optimal. */
    @Property(tries = 40, seed = "1")
    void pointAndMultipliersProveEachOtherOptimal(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int size) {
        var random = new Random(seed);
        double[] units =
                random.doubles(size).map(x -> Math.pow(10, 40 * x - 20)).toArray();
        Supplier<double[]> direction = () ->
                Arrays.stream(units).map(unit -> random.nextGaussian() / unit).toArray();
        var program = new LinearProgram<Integer>(units, 1000);
        List<double[]> rows = Stream.generate(direction).limit(200).toList();
        IntStream.range(0, rows.size()).forEach(i -> program.add(i, rows.get(i), 1));
        double[] objective = direction.get();

        LinearProgram.Optimum<Integer> optimum = program.maximize(objective);

        rows.forEach(row -> assertTrue(optimum.value(row) <= 1 + 1e-9));
        Map<Integer, Double> multipliers = optimum.multipliers();
        assertEquals(
                optimum.value(objective),
                multipliers.values().stream().mapToDouble(x -> x).sum(),
                1e-9);
        for (int j = 0; j < size; j++) {
            double sum = 0;
            for (Map.Entry<Integer, Double> entry : multipliers.entrySet()) {
                sum += entry.getValue() * rows.get(entry.getKey())[j];
            }
            assertEquals(objective[j], sum, 1e-9 / units[j]);
        }
    }

    /** Such an objective has multipliers of very different sizes, and is what tightening asks for. */
    @Property(tries = 40, seed = "2")
    void anObjectiveNextToARowLeavesNoResidual(@ForAll long seed) {
        var random = new Random(seed);
        int size = 6;
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        double[] rates = random.doubles(size).toArray();
        DoubleFunction<double[]> curve =
                t -> Arrays.stream(rates).map(rate -> Math.cos(rate * (t + 20))).toArray();
        var program = new LinearProgram<Double>(ones, 2);
        IntStream.range(0, 30).forEach(i -> program.add(i / 10.0, curve.apply(i / 10.0), 1));
        double[] objective = curve.apply(1 + 1e-7 * random.nextGaussian());

        LinearProgram.Optimum<Double> optimum = program.maximize(objective);

        double[] residual = objective.clone();
        double bound = 0;
        for (Map.Entry<Double, Double> entry : optimum.multipliers().entrySet()) {
            double[] row = curve.apply(entry.getKey());
            Arrays.setAll(residual, j -> residual[j] - entry.getValue() * row[j]);
            bound += entry.getValue();
        }
        assertEquals(
                optimum.value(objective),
                bound + 4 * Arrays.stream(residual).map(Math::abs).sum(),
                1e-6);
    }

    @Test
    void aRowThatEqualsTheObjectiveGetsExactlyOne() {
        var program = new LinearProgram<String>(new double[] {0.3, 70}, 4);
        program.add("row", new double[] {1, 0}, 0.1);
        assertEquals(Map.of("row", 1.0), program.maximize(new double[] {1, 0}).multipliers());
        program.remove("row");
        assertEquals(Map.of(), program.maximize(new double[] {1, 0}).multipliers());
    }

    @Test
    void contradictoryRowsGetTheMultipliersThatShowIt() {
        var program = new LinearProgram<String>(new double[] {1}, 4);
        program.add("below 1", new double[] {1}, 1);
        program.add("above 1.001", new double[] {-1}, -1.001);
        Map<String, Double> multipliers = program.maximize(new double[] {0}).multipliers();
        assertTrue(multipliers.get("below 1") > 1000);
        assertEquals(multipliers.get("below 1"), multipliers.get("above 1.001"), 1e-6);
    }
}
