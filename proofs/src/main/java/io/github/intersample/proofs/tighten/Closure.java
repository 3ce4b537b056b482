package io.github.intersample.proofs.tighten;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Makes a set of rows invariant: it adds the row that keeps each row at the next sample, until those are implied (Gilbert
 * and Tan). An added row is rounded, and lowered by a little of its slack, which pays for that.
 *
 * <p>The states that keep all margins forever are an invariant set themselves. So what they keep with some slack, their
 * successors do too, and a slack is proved from the one before it, without any power of the step.
 */
final class Closure {
    /** The step of a row of the steady state. */
    static final int STEADY = Integer.MAX_VALUE;

    /** Half of the slack goes to so many steps, a usual length. What each later step gets falls only with its square. */
    private static final double USUAL_STEPS = 32;

    /** A steady row takes most of the slack, so that it implies the later rows as soon as they come near it. */
    private static final double STEADY_SHARE = 0.9;

    /** It is not renewed while it lies this share below them, although the signals keep lowering them a little. */
    private static final double ENOUGH_SHARE = 0.5;

    private final ClosedLoop loop;
    private final Space space;
    private final RowSet rows;
    private final Optional<UnaryOperator<HalfSpace>> steadyState;

    /** The rows whose successors the set implies. It only shrinks, so that stays true. */
    private final Set<ChosenRow> closed = new HashSet<>();

    Closure(ClosedLoop loop, Space space, RowSet rows) {
        this.loop = loop;
        this.space = space;
        this.rows = rows;
        steadyState = loop.steadyState();
    }

    /** Returns when the rows are invariant within the box, or proved to leave nothing. */
    void close() {
        while (!rows.isEmpty()) {
            List<ChosenRow> open = rows.chosen().stream()
                    .filter(row -> !closed.contains(row) && !loop.isConstant(row.exact))
                    .toList();
            if (open.isEmpty()) {
                return;
            }
            for (ChosenRow row : open) {
                if (!rows.prune(row)) {
                    keep(row);
                    closed.add(row);
                }
            }
        }
    }

    private void keep(ChosenRow row) {
        HalfSpace needed = loop.before(row.halfSpace);
        if (rows.imply(needed)) {
            return;
        }
        ChosenRow next = lowered(row, row.step + 1, needed, 1 / (row.step + USUAL_STEPS));
        if (!(next.halfSpace.room(needed, space.radii()) >= 0)) {
            throw Margin.tooFine(row.exact.origin());
        }
        rows.add(next);
        // Whole numbers read better, and a checker that rounds to binary can see that such a row is its own successor.
        steadyState
                .map(steady -> steady.apply(needed))
                .filter(steady -> !rows.imply(steady.lowered(ENOUGH_SHARE * row.slack)))
                .ifPresent(steady ->
                        rows.add(lowered(row, STEADY, steady, STEADY_SHARE).plain(space)));
    }

    /** Rounds a half-space that is kept with a row's slack, and lowers it by a share of that. */
    private ChosenRow lowered(ChosenRow row, int step, HalfSpace halfSpace, double share) {
        // The decimals of the row and of its limit take a quarter each, of the nearer of the two distances.
        double tolerance = row.slack * Math.min(share, 1 - share) / 4;
        return ChosenRow.near(
                row.exact.origin(),
                step,
                halfSpace.lowered(row.slack),
                halfSpace.limit.mid() - share * row.slack,
                tolerance,
                space);
    }
}
