package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.check.core.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Chooses units, as powers of two, in which no entry of {@code [A B] dt} is larger than it need be. */
final class Balancing {
    private static final int MAX_SWEEPS = 100;
    private static final int WORTHWHILE_BITS = 3;

    private record Link(int row, int col, int size) {
        int scaled(int[] scale) {
            return size + scale[col] - scale[row];
        }
    }

    private Balancing() {}

    /** Returns an exponent for each state and input, or none if little would be gained. */
    static List<Integer> of(Problem problem) {
        Plant plant = problem.plant();
        int[] scale = new int[plant.states() + plant.inputs()];
        var links = new ArrayList<Link>();
        List<RationalMatrix> parts = plant.isUncertain()
                ? List.of(plant.aMin(), plant.bMin(), plant.aMax(), plant.bMax())
                : List.of(plant.aMin(), plant.bMin());
        for (int k = 0; k < parts.size(); k++) {
            int offset = k % 2 * plant.states();
            parts.get(k)
                    .nonZeros()
                    .forEach(e -> links.add(new Link(e.row(), offset + e.col(), size(e.value()) + size(problem.dt()))));
        }
        int before = largest(links, scale);
        var rows = new ArrayList<List<Link>>();
        var cols = new ArrayList<List<Link>>();
        for (int i = 0; i < scale.length; i++) {
            rows.add(new ArrayList<>());
            cols.add(new ArrayList<>());
        }
        links.stream().filter(link -> link.row != link.col).forEach(link -> {
            rows.get(link.row).add(link);
            cols.get(link.col).add(link);
        });
        boolean moved = true;
        for (int sweep = 0; moved && sweep < MAX_SWEEPS; sweep++) {
            moved = false;
            for (int i = 0; i < scale.length; i++) {
                int step = (largest(rows.get(i), scale) - largest(cols.get(i), scale)) / 2;
                scale[i] = Math.max(-Work.MAX_BITS, Math.min(Work.MAX_BITS, scale[i] + step));
                moved |= step != 0;
            }
        }
        return before - largest(links, scale) < WORTHWHILE_BITS
                ? List.of()
                : Arrays.stream(scale).boxed().toList();
    }

    /** Entries below 1 do no harm. */
    private static int largest(List<Link> links, int[] scale) {
        return links.stream().mapToInt(link -> link.scaled(scale)).reduce(0, Math::max);
    }

    private static int size(Rational value) {
        return value.numerator().bitLength() - value.denominator().bitLength();
    }
}
