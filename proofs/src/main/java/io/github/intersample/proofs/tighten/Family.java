package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.proofs.linear.LinearProgram.Optimum;
import io.github.intersample.proofs.tighten.Polyhedron.Dual;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The rows {@code centre + sum e_j slope_j + rest}, with each {@code e_j} in [-1, 1], of a box of plants. An exact plant
 * has no slopes.
 */
final class Family {
    private final Interval[] centre;
    private final List<Interval[]> slopes;

    /** Its upper end bounds what the rest adds, for any sample in the box. */
    private final Interval rest;

    private final double[] radii;

    private Family(Interval[] centre, List<Interval[]> slopes, Interval rest, double[] radii) {
        this.centre = centre;
        this.slopes = slopes;
        this.rest = rest;
        this.radii = radii;
    }

    /** Reads one row of an envelope, whose blocks are the centre, then any slopes and the rest. */
    static Family at(IntervalMatrix<?> row, Task task) {
        return of(task, task.columns.blocks(row), block -> task.columns.pick(row, 0, block), Interval.ZERO);
    }

    /** Returns three families. Across a cell with these Bernstein control rows, a value is at most their highest. */
    static List<Family> controls(IntervalMatrix<?> bernstein, Task task) {
        List<Parabola> blocks = IntStream.range(0, task.columns.blocks(bernstein))
                .mapToObj(block -> Parabola.fit(task.columns.rows(bernstein, block), task.radii))
                .toList();
        Interval remainder = blocks.stream().map(block -> block.remainder).reduce(Interval.ZERO, Interval::add);
        return IntStream.range(0, 3)
                .mapToObj(k -> of(task, blocks.size(), block -> Face.points(blocks.get(block).controls[k]), remainder))
                .toList();
    }

    private static Family of(Task task, int blocks, IntFunction<Interval[]> block, Interval remainder) {
        return new Family(
                blocks == 1 ? block.apply(0) : Face.sum(block.apply(0), block.apply(blocks - 1)),
                IntStream.range(1, blocks - 1).mapToObj(block).toList(),
                remainder,
                task.radii);
    }

    int slopes() {
        return slopes.size();
    }

    /** Returns an interval whose upper end is the most that a slope can add. */
    Interval swing(int slope) {
        return Face.swing(slopes.get(slope), radii);
    }

    /** Estimates what a slope adds for one sample. */
    double slope(int slope, Optimum<?> sample) {
        return sample.value(Face.middle(slopes.get(slope)));
    }

    /** Estimates the value of one sample for the worst plant, were the row linear in the parameters. */
    double likely(Optimum<?> sample) {
        return sample.value(Face.middle(centre))
                + IntStream.range(0, slopes())
                        .mapToDouble(j -> Math.abs(slope(j, sample)))
                        .sum();
    }

    /** Estimates the least that {@link #above} can prove for one sample. */
    double provable(Optimum<?> sample) {
        double width = Face.swing(Face.difference(centre, Face.points(Face.middle(centre))), radii)
                .add(rest)
                .sup();
        return width + likely(sample);
    }

    private Interval sway() {
        return IntStream.range(0, slopes()).mapToObj(this::swing).reduce(Interval.ZERO, Interval::add);
    }

    /**
     * Returns nothing if it is proved that, on the polyhedron within the box, every row keeps to the ceiling. Otherwise
     * returns a sample that may not. Where the swing of the slopes over the box is too much, it tries both ends of one.
     */
    Optional<Optimum<?>> above(double ceiling, Polyhedron polyhedron) {
        Interval unknown = sway().add(rest);
        if (Face.swing(centre, radii).add(unknown).sup() <= ceiling) {
            return Optional.empty();
        }
        Dual dual = polyhedron.bound(centre);
        if (dual.within(radii).add(unknown).sup() <= ceiling) {
            return Optional.empty();
        }
        if (slopes.isEmpty() || !(provable(dual.optimum) <= ceiling)) {
            return Optional.of(dual.optimum);
        }
        int steepest = IntStream.range(0, slopes())
                .boxed()
                .max(Comparator.comparingDouble(j -> swing(j).sup()))
                .orElseThrow();
        var others = new ArrayList<>(slopes);
        Interval[] slope = others.remove(steepest);
        return new Family(Face.sum(centre, slope), others, rest, radii)
                .above(ceiling, polyhedron)
                .or(() -> new Family(Face.difference(centre, slope), others, rest, radii).above(ceiling, polyhedron));
    }
}
