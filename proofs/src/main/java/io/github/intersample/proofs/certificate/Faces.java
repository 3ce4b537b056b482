package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.check.kernel.InwardBox;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.PolyMatrix;
import io.github.intersample.proofs.check.kernel.Quantities;
import io.github.intersample.proofs.check.kernel.Ranges;
import io.github.intersample.proofs.check.kernel.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds faces of a box through which the state cannot leave. */
final class Faces {
    private Faces() {}

    /**
     * Moves each face outwards until the flow points inwards on it, or gives it up. It stops at zero and at the bounds on
     * its coordinate, which serve many rows of a log.
     *
     * @param own a box around the start
     * @param close whether it also stops at the start's own face and at the equilibrium
     */
    static InwardBox find(View view, String constraint, Ranges own, boolean close) {
        int n = view.to.rows();
        List<NavigableSet<Rational>> stops = stops(view, constraint);
        if (close) {
            add(stops, own);
            equilibrium(view, own).ifPresent(rest -> add(stops, rest));
        }
        Rational[][] ends = new Rational[n][2];
        var faces = new ArrayList<Long>();
        for (int i = 0; i < n; i++) {
            Arrays.setAll(ends[i], end -> Exact.at(own.ends(), faces.size() / 2, end));
            faces.addAll(List.of(-1L - i, 1L + i));
        }
        Ranges push = view.setup.disturbance.image(view.gain);
        var box = new InwardBox(own, List.of());
        for (boolean moved = true, first = true; moved; first = false) {
            moved = first;
            for (Long face : List.copyOf(faces)) {
                if (first || !box.flowsInward(face, view.generator, push)) {
                    int i = (int) Math.abs(face) - 1;
                    int end = face < 0 ? 0 : 1;
                    Rational at = ends[i][end];
                    Rational next = first && stops.get(i).contains(at)
                            ? at
                            : face < 0 ? stops.get(i).lower(at) : stops.get(i).higher(at);
                    ends[i][end] = next == null ? at : next;
                    faces.removeIf(other -> next == null && other.equals(face));
                    moved = true;
                }
            }
            box = new InwardBox(new Ranges(Exact.matrix(n, 2, (i, end) -> ends[i][end])), List.copyOf(faces));
        }
        return box;
    }

    private static List<NavigableSet<Rational>> stops(View view, String constraint) {
        List<NavigableSet<Rational>> stops = Stream.<NavigableSet<Rational>>generate(
                        () -> new TreeSet<>(List.of(Rational.ZERO)))
                .limit(view.to.rows())
                .toList();
        Matrix to = view.to.constant();
        for (Quantities excess : view.setup.constraints.values()) {
            int[] reads = excess.rows().constant().support(0);
            for (int i = 0; reads.length == 1 && i < to.rows; i++) {
                if (Arrays.equals(to.support(i), reads)) {
                    stops.get(i).add(crossing(excess, reads[0]).mul(Exact.at(to, i, reads[0])));
                }
            }
        }
        Quantities own = view.excess(constraint);
        IntStream.of(own.rows().constant().support(0))
                .limit(1)
                .forEach(i -> stops.get(i).add(crossing(own, i)));
        return stops;
    }

    /** Returns where a constraint's bound crosses an axis. */
    private static Rational crossing(Quantities excess, int axis) {
        return Exact.at(excess.offset().ends(), 0, 0)
                .div(Exact.at(excess.rows().constant(), 0, axis))
                .neg();
    }

    private static void add(List<NavigableSet<Rational>> stops, Ranges box) {
        IntStream.range(0, 2 * stops.size()).forEach(k -> stops.get(k / 2).add(Exact.at(box.ends(), k / 2, k % 2)));
    }

    /** At rest the moving coordinates have no slope, and the others have the start's values. */
    private static Optional<Ranges> equilibrium(View view, Ranges own) {
        Matrix fixed = view.identity.rows().constant().minus(view.movingInPhase());
        return Optional.of(view.generator.constant().plus(fixed))
                .filter(equations -> equations.rows <= Frame.MOST_FOR_ELIMINATION)
                .flatMap(Exact::rightInverse)
                .map(inverse -> own.image(new PolyMatrix(inverse.times(fixed))));
    }
}
