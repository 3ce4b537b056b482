package io.github.intersample.proofs.tighten;

import io.github.intersample.proofs.tighten.Polyhedron.Dual;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds and proves a box {@code |z_j| <= radius_j} with room to spare around an intersection of half-spaces. */
final class BoundingBox {
    /** A variable that reaches so many times its guessed size may be unbounded. */
    private static final double FAR = 0x1p24;

    /** How often such a variable is given that much more room, since a guess can be far too small. */
    private static final int WIDENINGS = 3;

    /** Room for the residuals of the multipliers, too little to inflate a remainder. */
    private static final double SPARE = 1 + 0x1p-6;

    /** The solver cannot measure a variable below this share of its guessed size, so a round shrinks none further. */
    private static final double LEAST_SHARE = 0x1p-20;

    /** Enough to shrink a guess that is 70 orders of magnitude too large. */
    private static final int ROUNDS = 12;

    private BoundingBox() {}

    /** Encloses half-spaces of which nothing is known, or halts and names a variable that they do not bound. */
    static double[] of(List<HalfSpace> halfSpaces, Columns columns, Budget budget) {
        double[] sizes = guess(halfSpaces, columns.size());
        Halt failure = Halt.undecided(
                "no box around the constraints could be proved; give every state and input an operating range");
        for (int round = 0; round <= WIDENINGS; round++) {
            List<Dual> sides = new Polyhedron(halfSpaces, sizes, 2 * FAR, budget).sides();
            double[] radii = radii(sides, sizes);
            if (Polyhedron.encloses(radii, sides)) {
                return radii;
            }
            OptionalInt far = IntStream.range(0, sides.size())
                    .filter(k -> Polyhedron.sign(k) * sides.get(k).optimum.at(k / 2) > FAR * sizes[k / 2])
                    .findFirst();
            if (far.isEmpty()) {
                Optional<double[]> refined = refine(halfSpaces, radii, budget);
                if (refined.isPresent()) {
                    return refined.get();
                }
                break;
            }
            failure = columns.unbounded(columns.index(far.getAsInt() / 2), Polyhedron.sign(far.getAsInt()));
            Arrays.setAll(sizes, j -> Math.max(sizes[j], radii[j]));
        }
        throw failure;
    }

    /** Encloses half-spaces that are known to be within about these sizes. */
    static Optional<double[]> refine(List<HalfSpace> halfSpaces, double[] sizes, Budget budget) {
        Optional<double[]> proved = Optional.empty();
        for (int round = 0; round < ROUNDS; round++) {
            List<Dual> sides = new Polyhedron(halfSpaces, sizes, 2 * Polyhedron.REACH, budget).sides();
            double[] radii = radii(sides, sizes);
            if (Polyhedron.encloses(radii, sides)) {
                proved = Optional.of(radii);
                if (!mayShrink(sides, sizes, radii)) {
                    break;
                }
            }
            sizes = radii;
        }
        return proved;
    }

    /** Tells whether a variable was too small for the solver to measure, and is not simply held at 0. */
    private static boolean mayShrink(List<Dual> sides, double[] sizes, double[] radii) {
        return IntStream.range(0, sides.size())
                .anyMatch(k -> radii[k / 2] <= LEAST_SHARE * sizes[k / 2]
                        && sides.get(k).within(radii).sup() > 0);
    }

    private static double[] radii(List<Dual> sides, double[] sizes) {
        double[] radii = new double[sizes.length];
        for (int j = 0; j < radii.length; j++) {
            double reached = Math.max(
                    Math.abs(sides.get(2 * j).optimum.at(j)),
                    Math.abs(sides.get(2 * j + 1).optimum.at(j)));
            radii[j] = Math.max(SPARE * reached, LEAST_SHARE * sizes[j]);
            if (!(radii[j] >= Double.MIN_NORMAL && radii[j] < Double.MAX_VALUE / FAR)) {
                throw Halt.outOfRange();
            }
        }
        return radii;
    }

    /** Takes a variable's own bounds if it has both, and otherwise the most that any one half-space allows it. */
    private static double[] guess(List<HalfSpace> halfSpaces, int size) {
        double[][] ends = new double[2][size];
        Arrays.stream(ends).forEach(end -> Arrays.fill(end, Double.POSITIVE_INFINITY));
        for (HalfSpace halfSpace : halfSpaces) {
            double[] row = HalfSpace.middle(halfSpace.row);
            int[] used = IntStream.range(0, size).filter(j -> row[j] != 0).toArray();
            if (used.length == 1) {
                double[] end = ends[row[used[0]] < 0 ? 0 : 1];
                end[used[0]] = Math.min(end[used[0]], halfSpace.limit.mid() / Math.abs(row[used[0]]));
            }
        }
        double[] own = new double[size];
        Arrays.setAll(own, j -> Math.max(Math.abs(ends[0][j]), Math.abs(ends[1][j])));
        double[] sizes = Arrays.stream(own).map(x -> Double.isFinite(x) ? x : 0).toArray();
        for (int pass = 0; pass < 2; pass++) {
            double[] known = sizes.clone();
            for (HalfSpace halfSpace : halfSpaces) {
                double allowed = halfSpace.limit.mag()
                        + HalfSpace.swing(halfSpace.row, known).sup();
                for (int j = 0; j < size; j++) {
                    if (Double.isInfinite(own[j]) && halfSpace.row[j].mig() > 0) {
                        sizes[j] = Math.min(Double.MAX_VALUE, Math.max(sizes[j], allowed / halfSpace.row[j].mig()));
                    }
                }
            }
        }
        return Arrays.stream(sizes).map(x -> x > 0 ? x : 1).toArray();
    }
}
