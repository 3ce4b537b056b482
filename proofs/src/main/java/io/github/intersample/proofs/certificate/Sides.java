package io.github.intersample.proofs.certificate;

import io.github.intersample.proofs.check.core.Ball;
import io.github.intersample.proofs.check.core.Flow;
import io.github.intersample.proofs.check.core.Goal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Guesses, for each component of a box, the end that is the worse one throughout the hold. */
final class Sides {
    private static final int SAMPLING_DEPTH = 6;

    private Sides() {}

    /** Returns -1 or 1 where the component's weight keeps its sign at a spread of times, and 0 where it does not. */
    static List<Integer> of(Goal goal, Flow flow) {
        Ball start = goal.bound.row();
        var rows = new ArrayList<>(List.of(start));
        for (int i = 0; i < 1 << SAMPLING_DEPTH; i++) {
            rows.add(flow.advance(rows.get(i), SAMPLING_DEPTH));
        }
        IntStream.range(SAMPLING_DEPTH, flow.base + SAMPLING_DEPTH)
                .forEach(depth -> rows.add(flow.advance(start, depth)));
        return IntStream.range(0, start.mid.cols)
                .mapToObj(j -> {
                    boolean rises =
                            rows.stream().anyMatch(row -> row.end(0, j, -1).signum() > 0);
                    boolean falls =
                            rows.stream().anyMatch(row -> row.end(0, j, 1).signum() < 0);
                    return rises && falls ? 0 : falls ? -goal.bound.sign() : goal.bound.sign();
                })
                .toList();
    }
}
