package io.github.intersample.proofs.campaign;

import static io.github.intersample.interval.Rational.ONE;
import static io.github.intersample.interval.Rational.ZERO;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraint.Side;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Options;
import io.github.intersample.proofs.Oracle;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Range;
import io.github.intersample.proofs.campaign.JordanPlant.Kind;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One random problem: a quantity with one or two bounds next to its extremes, and what the closed form says of it. */
final class Trial {
    enum Form {
        SAMPLE,
        LOG,
        BOX,
        UNCERTAIN
    }

    /** The highest value of the quantity, negated for a lower bound. For an uncertain plant the truth may be higher. */
    record Height(Rational value, Rational error) {}

    final Kind kind;
    final Form form;
    final boolean tied;
    final Options options;
    final Problem problem;

    /** The rows of the log, the corners of the box, or the one sample. */
    final List<List<Rational>> samples = new ArrayList<>();

    /** For each bound, the height from each sample. */
    final Map<Side, List<Height>> heights = new EnumMap<>(Side.class);

    private final Dice dice;
    private final JordanPlant jordan;
    private final boolean allSafe;
    private final int signal;
    private final int state;
    private final List<Rational> row;
    private Plant plant;

    Trial(long seed, long number) {
        dice = new Dice(seed, number);
        int draw = dice.between(0, 99);
        form = draw < 64 ? Form.SAMPLE : draw < 94 ? Form.LOG : draw < 99 ? Form.BOX : Form.UNCERTAIN;
        // An uncertain plant has no rerun, and one that needs it spends the search's whole budget.
        kind = form == Form.UNCERTAIN ? (dice.oneIn(2) ? Kind.STABLE : Kind.DEFECTIVE) : Kind.draw(dice);
        jordan = new JordanPlant(dice, kind, dice.oneIn(30) ? dice.between(1, 8) : dice.between(2, 4));
        plant = jordan.plant();
        tied = form != Form.UNCERTAIN && dice.oneIn(8);
        allSafe = dice.oneIn(3);
        signal = dice.between(0, 2);
        state = dice.between(0, jordan.states - 1);
        row = IntStream.range(0, jordan.size).mapToObj(this::weight).toList();
        samples.add(tied ? tiedSample() : sample());
        if (form == Form.BOX) {
            widenToBox();
        }
        Side side = signal == 2 || dice.oneIn(2) ? Side.MAX : Side.MIN;
        heights.put(side, new ArrayList<>());
        if (signal != 2 && dice.oneIn(5)) {
            heights.put(side == Side.MAX ? Side.MIN : Side.MAX, new ArrayList<>());
        }
        List<Plant> corners = form == Form.UNCERTAIN ? makeUncertain() : List.of();
        samples.forEach(sample -> measure(sample, corners));
        var limits = new EnumMap<Side, Rational>(Side.class);
        heights.keySet().forEach(each -> limits.put(each, limit(each)));
        if (limits.size() == 2 && limits.get(Side.MIN).add(limits.get(Side.MAX)).signum() < 0) {
            limits.remove(Side.MIN);
            heights.remove(Side.MIN);
        }
        if (form == Form.LOG) {
            extendToLog(limits);
        }
        Options chosen =
                dice.oneIn(10) ? Options.defaults().withEps(Dice.tenTo(-dice.between(2, 13))) : Options.defaults();
        boolean tolerant = limits.size() == 1 && dice.oneIn(20);
        options = tolerant
                ? chosen.withTolerance(limits.values().iterator().next().abs().mul(Dice.tenTo(-9)))
                : chosen;
        problem = assemble(limits);
    }

    /** Returns the quantity from any sample, negated for a lower bound. */
    ClosedForm response(Side side, List<Rational> sample) {
        return jordan.response(row.stream().map(x -> signed(side, x)).toList(), sample);
    }

    static Rational signed(Side side, Rational x) {
        return side == Side.MAX ? x : x.neg();
    }

    private Rational weight(int j) {
        if (signal == 0) {
            return j == state ? ONE : ZERO;
        }
        return signal == 2 && j >= jordan.states ? ZERO : dice.decimal(2).div(jordan.units[j]);
    }

    private List<Rational> sample() {
        return Arrays.stream(jordan.units)
                .map(unit -> dice.decimal(3).mul(unit))
                .toList();
    }

    /** Returns a sample that is arbitrary, settled, or has a slope of 0 or next to 0 at the start. */
    private List<Rational> tiedSample() {
        var sample = new ArrayList<>(sample());
        List<Rational> slope = jordan.slope(row);
        int how = dice.between(0, 3);
        if (how == 1) {
            return jordan.settled(sample);
        }
        if (how > 1 && slope.get(state).signum() != 0) {
            Rational level =
                    sample.get(state).sub(JordanPlant.dot(slope, sample).div(slope.get(state)));
            Rational nudge = how == 2 ? ZERO : dice.decimal(1).mul(Dice.tenTo(-dice.between(3, 20)));
            sample.set(state, level.add(nudge.mul(jordan.units[state])));
        }
        return sample;
    }

    private void widenToBox() {
        int first = dice.between(0, jordan.size - 1);
        for (int k = Math.min(dice.between(1, 3), jordan.size); k > 0; k--) {
            int j = (first + k) % jordan.size;
            Rational width = dice.magnitude(-3, 0).mul(jordan.units[j]);
            for (List<Rational> corner : List.copyOf(samples)) {
                var other = new ArrayList<>(corner);
                other.set(j, corner.get(j).add(width));
                samples.add(other);
            }
        }
    }

    /** Widens an entry of A and one of B, and returns the corner plants. */
    private List<Plant> makeUncertain() {
        Rational share = dice.magnitude(-7, -3);
        RationalMatrix a = raised(plant.aMin(), share);
        RationalMatrix b = raised(plant.bMin(), share);
        var corners = List.of(Plant.of(a, plant.bMin()), Plant.of(plant.aMin(), b), Plant.of(a, b));
        plant = new Plant(plant.aMin(), a, plant.bMin(), b);
        return corners;
    }

    /** Raises one entry by at most a share of itself, and little enough to leave the plant's nature alone. */
    private RationalMatrix raised(RationalMatrix m, Rational share) {
        var entries = new ArrayList<>(m.nonZeros());
        if (!entries.isEmpty()) {
            RationalMatrix.Entry e = entries.remove(dice.between(0, entries.size() - 1));
            Rational size = e.value()
                    .abs()
                    .min(jordan.units[e.row()].div(jordan.units[e.col()]).div(jordan.dt));
            entries.add(new RationalMatrix.Entry(e.row(), e.col(), e.value().add(size.mul(share))));
        }
        return RationalMatrix.sparse(m.rows(), m.cols(), entries);
    }

    private void measure(List<Rational> sample, List<Plant> corners) {
        heights.forEach((side, list) -> {
            ClosedForm response = response(side, sample);
            ClosedForm.Peak peak = response.peak();
            Rational value = peak.value();
            for (Plant corner : corners) {
                Rational time = peak.time().mul(jordan.dt);
                value = value.max(signed(side, Oracle.value(corner, RationalMatrix.of(List.of(row)), sample, time)));
            }
            list.add(new Height(value, response.error()));
        });
    }

    private Rational limit(Side side) {
        if (tied) {
            return samples.stream()
                    .map(z -> signed(side, JordanPlant.dot(row, z)))
                    .reduce(Rational::max)
                    .orElseThrow();
        }
        Rational top = heights.get(side).stream()
                .map(Height::value)
                .reduce(Rational::max)
                .orElseThrow();
        int digits = digits();
        // A quantity may die away to nothing, and then its peak is no measure.
        Rational scale = top.abs().max(response(side, samples.get(0)).size().scaleB(-30));
        return rounded(top.add(scale.mul(gap(digits))), digits + 3);
    }

    private int digits() {
        if (form == Form.UNCERTAIN) {
            return dice.between(2, 5);
        }
        return dice.oneIn(60) ? dice.between(16, 50) : dice.between(3, 15);
    }

    private Rational gap(int digits) {
        Rational gap = dice.magnitude(-digits, 1 - digits);
        return allSafe || dice.oneIn(3) ? gap : gap.neg();
    }

    /** Adds rows that are scaled to come as near a bound, or that repeat a row. */
    private void extendToLog(Map<Side, Rational> limits) {
        boolean binary = dice.oneIn(2);
        for (int k = dice.between(1, 3); k > 0; k--) {
            List<Rational> sample = dice.oneIn(3) ? samples.get(0) : sample();
            Side side = limits.keySet().iterator().next();
            Rational top = response(side, sample).peak().value();
            Rational ratio = top.signum() == 0 ? ZERO : limits.get(side).div(top);
            if (!dice.oneIn(8) && ratio.abs().compareTo(Rational.of(1000)) < 0) {
                int digits = digits();
                Rational factor = ratio.mul(ONE.sub(gap(digits).mul(Rational.of(top.signum()))));
                sample = sample.stream()
                        .map(x ->
                                binary ? Rational.of(x.mul(factor).toDoubleDown()) : rounded(x.mul(factor), digits + 4))
                        .toList();
            }
            samples.add(sample);
            measure(sample, List.of());
        }
    }

    private static Rational rounded(Rational x, int digits) {
        return Rational.of(x.toBigDecimal(new MathContext(digits)));
    }

    private Problem assemble(Map<Side, Rational> limits) {
        int n = jordan.states;
        var range = new Range(
                Optional.ofNullable(limits.get(Side.MIN))
                        .map(x -> x.sub(options.tolerance()).neg()),
                Optional.ofNullable(limits.get(Side.MAX)).map(x -> x.sub(options.tolerance())));
        var onStates = new ArrayList<>(Collections.nCopies(n, Range.ALL));
        onStates.set(state, range);
        RationalMatrix c = RationalMatrix.of(List.of(row.subList(0, n)));
        RationalMatrix d = RationalMatrix.of(List.of(row.subList(n, jordan.size)));
        Constraints constraints = switch (signal) {
            case 0 -> Constraints.none().withStates(new Box(onStates));
            case 1 -> Constraints.none().withOutputs(c, d, new Box(List.of(range)));
            default -> Constraints.none().withPolytope(c, List.of(range.max().orElseThrow()));
        };
        Problem bare = Problem.of(plant, constraints, jordan.dt);
        if (form == Form.LOG) {
            return bare;
        }
        List<Range> box = IntStream.range(0, jordan.size)
                .mapToObj(j -> Range.of(
                        samples.get(0).get(j), samples.get(samples.size() - 1).get(j)))
                .toList();
        return bare.withSamples(new Box(box.subList(0, n)), new Box(box.subList(n, jordan.size)));
    }
}
