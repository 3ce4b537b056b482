package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.linear.LinearProgram;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.ParametricMatrix;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Turns constraints that must hold at every instant into linear constraints on the samples: an MPC's stage rows and its terminal set. */
public final class Tightener {
    /** An uncertain plant starts from a gap of at least this, at which few members and splits are needed. */
    private static final Rational COARSE_GAP = Rational.parse("0.25");

    /** The budget ends far below this. Past it, the dense matrices alone would exhaust the memory first. */
    private static final int MOST_STATES = 1000;

    private Tightener() {}

    /**
     * Finds few rows that are sound, and tight to within the gap. The same input gives the same rows.
     *
     * <p>The problem's boxes of x0 and u0 are the operating range, and their rows are part of the result. If all that is
     * given is a single point, that is a sample and no range, so it is ignored. A constraint's scale is the size of its
     * bound or, where that is 0, the range of its quantity within the operating range and the constraints.
     *
     * <p>The work is limited. Past the limit the result is {@link Tightening.Undecided} or, for an uncertain plant, the
     * best that was proved until then.
     *
     * @param gap the share of its scale that each constraint may lose
     * @throws IllegalArgumentException if there is no constraint, or the gap is not between 0 and 1
     * @throws UnsupportedOperationException if ojAlgo is missing
     */
    public static Tightening tighten(Problem problem, Rational gap) {
        return tighten(Model.of(problem), gap);
    }

    /**
     * Does the same for a model of one hold. The rows are sound for all values of its parameters and for every
     * disturbance.
     *
     * @throws IllegalArgumentException also if the model has a controller or many holds
     */
    public static Tightening tighten(Model model, Rational gap) {
        if (model.controller().isPresent()) {
            throw new IllegalArgumentException("tighten finds the rows of any input, so it cannot honour controller;"
                    + " leave that out, or use invariant for the closed loop");
        }
        if (Definition.of(model).isLoop()) {
            throw new IllegalArgumentException(
                    "tighten finds the rows of a single hold, so it cannot honour holds; leave that out");
        }
        requireWork(model, gap);
        return search(() -> tighten(model, gap, new Budget()));
    }

    /**
     * Finds the states from which a closed loop keeps its constraints forever, between the samples too. The same input
     * gives the same rows. The model's start plays no part, except that the result says whether it is inside.
     *
     * @param gap the share of its scale that each constraint may lose; see {@link #tighten(Problem, Rational)}
     * @throws IllegalArgumentException if there is no controller or no constraint, the model has parameters or a number of
     *     holds, or the gap is not between 0 and 1
     * @throws UnsupportedOperationException if ojAlgo is missing
     */
    public static Invariance invariant(Model model, Rational gap) {
        return invariant(model, gap, List.<ExactRow>of());
    }

    /**
     * Does the same for a terminal set: from each of its points, the state and the controller's input also keep the stage
     * rows {@code Hx x + Hu u <= b}. Those are named {@code stage[1]} and so on, and each loses a tenth of the gap.
     *
     * @throws IllegalArgumentException also if the sizes do not fit, or the controller has a delay, for which stage rows
     *     promise nothing
     */
    public static Invariance invariant(
            Model model, Rational gap, RationalMatrix hx, RationalMatrix hu, List<Rational> b) {
        if (hx.cols() != model.states()
                || hu.cols() != model.inputs()
                || hx.rows() != b.size()
                || hu.rows() != b.size()) {
            throw new IllegalArgumentException("the stage rows must have a column for each of the " + model.states()
                    + " states and " + model.inputs() + " inputs, and a limit each");
        }
        if (model.delay().signum() > 0) {
            throw new IllegalArgumentException(
                    "stage rows are for an input that is held from the sample on, so they cannot honour controller.delay");
        }
        ParametricMatrix rows = new ParametricMatrix.Builder(b.size(), hx.cols() + hu.cols())
                .set(0, 0, hx)
                .set(0, hx.cols(), hu)
                .build();
        return invariant(
                model,
                gap,
                IntStream.range(0, b.size())
                        .mapToObj(i -> new ExactRow(
                                "stage[" + (i + 1) + "]",
                                rows.block(i, 0, 1, rows.cols()).numbers(),
                                b.get(i)))
                        .toList());
    }

    private static Invariance invariant(Model model, Rational gap, List<ExactRow> stage) {
        if (model.controller().isEmpty()) {
            throw new IllegalArgumentException("an invariant set is that of a closed loop, but controller is missing");
        }
        if (model.holds().isPresent()) {
            throw new IllegalArgumentException(
                    "an invariant set is for all time, so it cannot honour holds; leave that out");
        }
        if (model.isUncertain()) {
            throw new IllegalArgumentException(
                    "an invariant set cannot honour parameters, or entries that are intervals:"
                            + " the states that are safe for every plant need not be invariant for any."
                            + " Give each one value, or let verify prove a box of starts");
        }
        int size = Definition.of(model).size();
        if (size > MOST_STATES) {
            throw new IllegalArgumentException("an invariant set is limited to 1,000 states, inputs and states of the"
                    + " controller together, but there are " + size);
        }
        requireWork(model, gap);
        return search(new InvariantProblem(model, gap, stage, new Budget())::solve);
    }

    /** Keeps a fault of the search from looking like one of the arguments, which have been checked. */
    private static <T> T search(Supplier<T> search) {
        try {
            return search.get();
        } catch (IllegalArgumentException fault) {
            throw new IllegalStateException(fault);
        }
    }

    private static void requireWork(Model model, Rational gap) {
        if (gap.signum() <= 0 || gap.compareTo(Rational.ONE) >= 0) {
            throw new IllegalArgumentException("the gap must be above 0 and below 1, but is " + gap);
        }
        if (Definition.of(model).constraints().isEmpty()) {
            throw new IllegalArgumentException(
                    "there is no constraint; give x_min, x_max, u_min, u_max, y_min, y_max or H");
        }
        if (!LinearProgram.isAvailable()) {
            throw new UnsupportedOperationException("tightening needs org.ojalgo:ojalgo:57.1.0 on the class path,"
                    + " or on the module path with --add-modules ojalgo");
        }
    }

    static Tightening tighten(Model model, Rational gap, Budget budget) {
        try {
            var stage = new StageProblem(model, gap, budget);
            return stage.isUncertain() ? descend(stage) : stage.attempt(gap);
        } catch (Halt halt) {
            return halt.result();
        }
    }

    /** Halves the gap until it is the one asked for, or a proof runs out of its budget. */
    private static Tightening descend(StageProblem stage) {
        int doublings = 0;
        while (stage.gap.scaleB(doublings).compareTo(COARSE_GAP) < 0) {
            doublings++;
        }
        Tightening best = stage.attempt(stage.gap.scaleB(doublings));
        long firstWork = stage.space.budget().spent();
        int stride = 2;
        int finest = 0;
        Halt failure = null;
        while (doublings > finest) {
            int next = Math.max(finest, doublings - stride);
            stage.space.budget().beginImprovement(firstWork);
            try {
                best = stage.attempt(stage.gap.scaleB(next));
                doublings = next;
                stride = stage.space.budget().isBarelyUsed() ? 2 : 1;
            } catch (Halt halt) {
                if (Thread.currentThread().isInterrupted()) {
                    throw halt;
                }
                failure = halt;
                finest = next + 1;
            }
        }
        // That nothing is left at a coarse gap says little about the one asked for.
        if (failure != null && best instanceof Tightening.Empty) {
            throw failure;
        }
        return best;
    }
}
