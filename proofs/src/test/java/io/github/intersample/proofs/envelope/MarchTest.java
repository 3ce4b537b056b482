package io.github.intersample.proofs.envelope;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.ExpressionMatrix;
import io.github.intersample.proofs.Given;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Range;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The defect that a march reports, against the one that its polynomials have in exact arithmetic. */
class MarchTest {
    @Property(tries = 5, seed = "84")
    void theDefectOfAnExactPlantIsBounded(@ForAll long seed) {
        var random = new Random(seed);
        requireBounded(Model.of(Given.randomPlant(random, 3), Constraints.none(), Rational.ONE), List.of(), 12);
    }

    @Test
    void theDefectOfACompensatedMarchIsBounded() {
        var entries = new ArrayList<Entry>();
        for (int i = 0; i < 60; i++) {
            entries.add(new Entry(i, i, Rational.parse("-8000.3")));
            entries.add(new Entry(i, (i + 1) % 60, Rational.parse("4000.1")));
            entries.add(new Entry(i, (i + 59) % 60, Rational.parse("4000.1")));
        }
        Model ring = Model.of(Plant.of(RationalMatrix.sparse(60, 60, entries)), Constraints.none(), Rational.ONE);
        assertTrue(flow(ring).compensated.isPresent());
        requireBounded(ring, List.of(), 2);
    }

    @Property(tries = 16, seed = "85")
    void theDefectOfEveryMemberIsBounded(@ForAll boolean first, @ForAll boolean second, @ForAll boolean linear) {
        Model model = Model.of(
                Map.of("m", Range.of(0.75, 1.25), "k", Range.of(3, 5)),
                ExpressionMatrix.parse("0, 1", linear ? "-k, -m" : "-k/m, -1/m^2"),
                ExpressionMatrix.parse("0", linear ? "1" : "1/m"),
                Constraints.none(),
                Rational.ONE);
        requireBounded(model, List.of(Rational.of(first ? 1 : -1), Rational.of(second ? 1 : -1)), 10);
    }

    /** A large error at the start lets wide cells pass whose defects are far above the rounding. */
    @Test
    void theDefectOfWideCellsIsBounded() {
        Model model = Model.of(Given.plant("0 40 0; -40 0 1; 0 0 -3000", ""), Constraints.none(), Rational.ONE);
        requireBounded(model, List.of(), 40, 100);
    }

    @Test
    void anErrorGrowsAtTheRateAndADroppedWeightCounts() {
        Flow flow = flow(Model.of(Given.plant("-1 0; 0 -1", ""), Constraints.none(), Rational.ONE));
        var march = new March(flow, new double[] {1, 1e-60}, new double[] {0.5, 0}, 3);
        assertTrue(march.advance(new Effort(Effort.USUAL)) && march.isOver());
        assertTrue(march.defect()[0] >= 0.5 * Math.exp(3));
        assertTrue(march.row()[1] == 0 && march.defectOfRow()[1] >= 3.6e-61);
    }

    static Flow flow(Model model) {
        Dynamics dynamics = Dynamics.of(Definition.of(model));
        var all = new BitSet();
        all.set(0, dynamics.size());
        return dynamics.generator(all).flow(dynamics.parameters());
    }

    private static void requireBounded(Model model, List<Rational> offsets, int cells) {
        requireBounded(model, offsets, cells, 0);
    }

    /** Takes a member by its offsets in [-1, 1]. Each cell must add at least its jump and the integral of its defect. */
    private static void requireBounded(Model model, List<Rational> offsets, int cells, double error) {
        Flow flow = flow(model);
        Region box = Definition.of(model).parameters();
        RationalMatrix matrix = flow.generator.matrix.at(IntStream.range(0, box.size())
                .mapToObj(j -> box.get(j).end(offsets.get(j).signum()))
                .toList());
        int n = matrix.rows();
        double[] start = new double[flow.weights.length];
        start[0] = 1;
        double[] errors = new double[start.length];
        errors[0] = error;
        var march = new March(flow, start, Arrays.copyOf(errors, n), 0);
        Rational[] reached = row(start, n, offsets);
        Rational[] total = row(errors, n, offsets);
        for (int cell = 0; cell < cells && !march.isOver(); cell++) {
            assertTrue(march.advance(new Effort(Effort.USUAL)));
            Rational[] first = row(march.term(0), n, offsets);
            Rational[] end = row(new double[start.length], n, offsets);
            // The integral of the defect from the start of the cell to each eighth of it.
            Rational[][] integral = Stream.generate(end::clone).limit(9).toArray(Rational[][]::new);
            for (int k = 0; k <= march.degree(); k++) {
                Rational[] term = row(march.term(k), n, offsets);
                Rational[] product = row(new double[start.length], n, offsets);
                matrix.nonZeros().forEach(e -> product[e.col()] = product[e.col()].add(term[e.row()].mul(e.value())));
                for (int part = 1; part <= 8; part++) {
                    Rational s = Rational.of(part).scaleB(-3);
                    Rational power = Stream.generate(() -> s).limit(k).reduce(Rational.ONE, Rational::mul);
                    Rational share = power.mul(s).scaleB(-march.level()).div(Rational.of(k + 1L));
                    for (int j = 0; j < n; j++) {
                        integral[part][j] = integral[part][j]
                                .add(product[j].mul(share))
                                .sub(k == 0 ? Rational.ZERO : term[j].mul(power));
                    }
                }
                Arrays.setAll(end, j -> end[j].add(term[j]));
            }
            requireCrest(march, integral);
            assertTrue(largestShare(first, reached, march.entry()).compareTo(Rational.ONE) <= 0);
            for (int j = 0; j < n; j++) {
                total[j] = total[j].add(first[j].sub(reached[j]).abs());
                for (int part = 1; part <= 8; part++) {
                    total[j] = total[j].add(
                            integral[part][j].sub(integral[part - 1][j]).abs());
                }
                assertTrue(
                        total[j].compareTo(Rational.of(march.defect()[j])) <= 0, "component " + j + " of cell " + cell);
                Rational jump = row(march.row(), n, offsets)[j].sub(end[j]).abs();
                assertTrue(
                        jump.compareTo(Rational.of(march.defectOfRow()[j] - march.defect()[j])) <= 0,
                        "jump " + j + " of cell " + cell);
            }
            reached = end;
        }
    }

    /** The largest shares of the area in each eighth of the cell add up to the crest at most. */
    private static void requireCrest(March march, Rational[][] integral) {
        Rational sum = Rational.ZERO;
        for (int part = 1; part < integral.length; part++) {
            sum = sum.add(largestShare(integral[part], integral[part - 1], march.area()));
        }
        assertTrue(sum.compareTo(Rational.of(march.crest())) <= 0, "the crest is at least " + sum.toDoubleDown());
    }

    private static Rational largestShare(Rational[] after, Rational[] before, double[] whole) {
        return IntStream.range(0, whole.length)
                .mapToObj(j -> after[j].sub(before[j]).abs().div(Rational.of(whole[j])))
                .reduce(Rational.ZERO, Rational::max);
    }

    private static Rational[] row(double[] blocks, int n, List<Rational> offsets) {
        return IntStream.range(0, n)
                .mapToObj(j -> IntStream.range(0, offsets.size())
                        .mapToObj(b -> offsets.get(b).mul(Rational.of(blocks[(b + 1) * n + j])))
                        .reduce(Rational.of(blocks[j]), Rational::add))
                .toArray(Rational[]::new);
    }
}
