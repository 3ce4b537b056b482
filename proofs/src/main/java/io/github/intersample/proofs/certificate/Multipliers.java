package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.check.core.Ball;
import io.github.intersample.proofs.check.core.Fraction;
import io.github.intersample.proofs.check.core.Polytope.Weight;
import io.github.intersample.proofs.linear.LinearProgram;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Proposes weights with which the faces of a polytope add up to a given row. */
final class Multipliers {
    private static final double FAR = 0x1p24;
    private static final int MOST_ROUNDS = 6;
    private static final MathContext DIGITS = new MathContext(17);

    private final List<List<Rational>> faces = new ArrayList<>();
    private final double[][] rows;
    private final double[] limits;
    /** How large each component gets, or 0 if nothing is known to bound it. */
    private final double[] sizes;

    private LinearProgram<Integer> program;

    Multipliers(RationalMatrix hx, RationalMatrix hu, List<Rational> b, List<Integer> scale) {
        int n = hx.cols() + hu.cols();
        for (int k = 0; k < b.size(); k++) {
            int row = k;
            faces.add(IntStream.range(0, n)
                    .mapToObj(j -> (j < hx.cols() ? hx.get(row, j) : hu.get(row, j - hx.cols()))
                            .scaleB(scale.isEmpty() ? 0 : scale.get(j)))
                    .toList());
        }
        rows = faces.stream()
                .map(face -> face.stream().mapToDouble(Rational::toDoubleUp).toArray())
                .toArray(double[][]::new);
        limits = b.stream().mapToDouble(Rational::toDoubleUp).toArray();
        sizes = IntStream.range(0, n).mapToDouble(this::firstSize).toArray();
        // A face such as x <= 1e30 says little about the size, which then takes several rounds to find.
        int rounds = 0;
        boolean shrinking = measure(FAR);
        while (shrinking && ++rounds < MOST_ROUNDS) {
            shrinking = measure(8);
        }
        program = program(4);
    }

    /** Replaces the sizes by the polytope's extents, and tells whether one was too small to measure. */
    private boolean measure(double reach) {
        LinearProgram<Integer> wide = program(reach);
        boolean shrinking = false;
        for (int j = 0; j < sizes.length; j++) {
            double extent = Math.max(
                    Math.abs(wide.maximize(unit(j, 1)).at(j)),
                    Math.abs(wide.maximize(unit(j, -1)).at(j)));
            shrinking |= extent < sizes[j] / FAR;
            sizes[j] = extent > FAR * sizes[j] / 4 ? 0 : Math.max(extent, sizes[j] / FAR);
        }
        return shrinking;
    }

    /** Takes the farthest face that reads this component alone, or else the nearest crossing of its axis. */
    private double firstSize(int j) {
        double alone = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < rows.length; k++) {
            double crossing = Math.abs(limits[k] / rows[k][j]);
            if (crossing > 0 && Double.isFinite(crossing)) {
                nearest = Math.min(nearest, crossing);
                alone = Arrays.stream(rows[k]).filter(x -> x != 0).count() == 1 ? Math.max(alone, crossing) : alone;
            }
        }
        return alone > 0 ? alone : Double.isFinite(nearest) ? nearest : 1;
    }

    /** Leaves out the faces that read an unbounded component, as no residual may. */
    private LinearProgram<Integer> program(double reach) {
        var next = new LinearProgram<Integer>(
                Arrays.stream(sizes).map(size -> size > 0 ? size : 1).toArray(), reach);
        for (int k = 0; k < rows.length; k++) {
            double[] row = rows[k];
            if (IntStream.range(0, sizes.length).allMatch(j -> sizes[j] > 0 || row[j] == 0)) {
                next.add(k, row, limits[k]);
            }
        }
        return next;
    }

    private double[] unit(int component, int sign) {
        double[] unit = new double[sizes.length];
        unit[component] = sign;
        return unit;
    }

    /** Returns radii that hold the polytope with room to spare, and 0 for an unbounded component. */
    List<Fraction> radii() {
        return Arrays.stream(sizes)
                .mapToObj(size -> decimal(1.25 * size, new MathContext(2)))
                .toList();
    }

    void unbound(int component) {
        sizes[component] = 0;
        program = program(4);
    }

    /** Returns weights for the middle of {@code sign w} that pass a test. */
    Optional<List<Weight>> find(Ball w, int sign, Predicate<List<Weight>> test) {
        List<Rational> target = IntStream.range(0, sizes.length)
                .mapToObj(j -> Rational.of(w.mid.at(0, j), w.den).mul(Rational.of(sign)))
                .toList();
        var weights = new ArrayList<Weight>();
        program.maximize(target.stream().mapToDouble(Rational::toDoubleUp).toArray())
                .multipliers()
                .forEach((row, value) -> weights.add(new Weight(row, decimal(value, DIGITS))));
        weights.sort(Comparator.comparingInt(Weight::row));
        return test.test(weights)
                ? Optional.of(weights)
                : parallel(target).stream().filter(test).findFirst();
    }

    /** A face that is an exact multiple of the row proves it with no margin at all. */
    private List<List<Weight>> parallel(List<Rational> target) {
        int first = IntStream.range(0, target.size())
                .filter(j -> target.get(j).signum() != 0)
                .findFirst()
                .orElse(0);
        var found = new ArrayList<List<Weight>>();
        for (int k = 0; k < faces.size(); k++) {
            List<Rational> face = faces.get(k);
            if (face.get(first).signum() * target.get(first).signum() > 0
                    && IntStream.range(0, face.size())
                            .allMatch(j -> face.get(j).signum() == target.get(j).signum())) {
                Rational ratio = target.get(first).div(face.get(first));
                if (IntStream.range(0, face.size())
                        .allMatch(j -> face.get(j).mul(ratio).equals(target.get(j)))) {
                    found.add(List.of(new Weight(k, Subject.fraction(ratio))));
                }
            }
        }
        return found;
    }

    private static Fraction decimal(double value, MathContext digits) {
        return Subject.fraction(Rational.of(new BigDecimal(Math.min(value, Double.MAX_VALUE), digits)));
    }

    static String text(List<Weight> weights) {
        return JsonText.list(
                weights, weight -> "[" + (weight.row() + 1) + ", " + JsonText.number(weight.value()) + "]");
    }
}
