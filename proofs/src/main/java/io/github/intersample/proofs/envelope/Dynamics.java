package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The plant over one hold, as {@code z' = M z} for t from 0 to 1. Thread-safe.
 *
 * <p>A <em>sample</em> is {@code (x, u)}, and with a disturbance {@code (x, u, 1)}, whose last component carries the
 * centre of the disturbance. Behind it, {@code z} has a <em>varying</em> component in [-1, 1] for each disturbance
 * that can vary. The rows of M are zero for all but {@code x}.
 */
public final class Dynamics {
    /** A plant of up to this size is cut down to what moves each quantity. A larger one only if that halves it. */
    private static final int SMALL = 24;

    /** A step costs as much more as there are slopes; past this many numbers in a row, halving parameters is cheaper. */
    private static final int LONGEST_ROW = 600;

    /** As many as a physical model usually has. */
    private static final int FEWEST_TRACKED = 8;

    private final ParametricMatrix matrix;
    private final int width;
    private final Region parameters;
    private final int[] tracked;
    private final Rational dt;
    private final Map<BitSet, Generator> generators = new ConcurrentHashMap<>();
    private final Lazy<Dynamics> transposed;

    private Dynamics(ParametricMatrix matrix, int width, Region parameters, int[] tracked, Rational dt) {
        this.matrix = matrix;
        this.width = width;
        this.parameters = parameters;
        this.tracked = tracked;
        this.dt = dt;
        transposed = new Lazy<>(() -> exact(matrix.transpose(), matrix.rows()));
    }

    public static Dynamics of(Definition problem) {
        int given = problem.states() + problem.inputs();
        var ranges = new ParametricMatrix.Builder(problem.disturbance().size(), 1 + varying(problem).length);
        ranges.set(0, 0, ParametricMatrix.column(problem.disturbance().centre()));
        int column = 1;
        for (int k : varying(problem)) {
            ranges.set(k, column++, problem.disturbance().get(k).radius());
        }
        boolean disturbed = problem.disturbance().size() > 0;
        int size = given + (disturbed ? column : 0);
        var whole =
                new ParametricMatrix.Builder(size, size).set(0, 0, problem.a()).set(0, problem.states(), problem.b());
        if (disturbed) {
            whole.set(0, given, problem.e().mul(ranges.build()));
        }
        ParametricMatrix matrix = whole.build().times(problem.dt());
        BitSet used = matrix.parameters();
        problem.constraints().forEach(constraint -> used.or(constraint.row().parameters()));
        problem.feedback().ifPresent(feedback -> used.or(feedback.law().parameters()));
        int[] tracked = used.stream()
                .limit(Math.max(FEWEST_TRACKED, LONGEST_ROW / size - 1))
                .toArray();
        return new Dynamics(matrix, given + (disturbed ? 1 : 0), problem.parameters(), tracked, problem.dt());
    }

    /** Returns the disturbances that have a varying component, in order. */
    public static int[] varying(Definition problem) {
        return IntStream.range(0, problem.disturbance().size())
                .filter(k -> !problem.disturbance().get(k).isPoint())
                .toArray();
    }

    /** Returns the dynamics of another matrix without parameters, over the same hold. */
    public Dynamics exact(ParametricMatrix other, int sampleWidth) {
        return new Dynamics(other, sampleWidth, Region.NONE, new int[0], dt);
    }

    /** Returns the dynamics of another matrix of this size, with the same parameters. */
    public Dynamics with(ParametricMatrix other) {
        return new Dynamics(other, width, parameters, tracked, dt);
    }

    /** Returns the dynamics of one member. */
    public Dynamics at(List<Rational> member) {
        return exact(ParametricMatrix.of(matrix.at(member)), width);
    }

    /** Returns the dynamics whose rows are the states of these, which must have no parameters. */
    public Dynamics transposed() {
        return transposed.get();
    }

    public ParametricMatrix matrix() {
        return matrix;
    }

    /** Returns the number of components of a sample. */
    public int width() {
        return width;
    }

    /** Returns the number of all components. */
    public int size() {
        return matrix.rows();
    }

    public Region parameters() {
        return parameters;
    }

    /** Returns the parameters that have a block in an {@link Affine}, in order. */
    public int[] tracked() {
        return tracked.clone();
    }

    public int blocks() {
        return tracked.length + 1;
    }

    public Rational dt() {
        return dt;
    }

    /** Returns the box of samples for a box of {@code (x, u)}. */
    public Region samples(Region given) {
        return given.size() == width ? given : given.concat(Region.point(List.of(Rational.ONE)));
    }

    /** Returns a generator on at least these components, which must lead to no others. */
    Generator generator(BitSet components) {
        var kept = (BitSet) components.clone();
        if (size() > SMALL && 2 * components.cardinality() > size()) {
            kept.set(0, size());
        }
        return generators.computeIfAbsent(
                kept, set -> new Generator(this, set.stream().toArray()));
    }
}
