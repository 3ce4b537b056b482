package io.github.intersample.proofs.kernel;

import io.github.intersample.proofs.envelope.Dynamics;
import io.github.intersample.proofs.envelope.Lazy;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import io.github.intersample.proofs.search.Answer;
import io.github.intersample.proofs.search.Counterexample;
import io.github.intersample.proofs.search.Decider;
import io.github.intersample.proofs.search.Decision;
import io.github.intersample.proofs.search.Inquiry;
import io.github.intersample.proofs.search.Settings;
import io.github.intersample.proofs.search.SignedConstraint;
import io.github.intersample.proofs.search.Status;
import io.github.intersample.proofs.search.Trajectory;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One hold of a problem, prepared for any number of samples. Thread-safe. */
public final class Hold {
    /** A kernel has about this many control rows for each cell. */
    private static final int ROWS_IN_A_CELL = 26;

    private final Definition problem;
    private final Dynamics dynamics;
    private final List<SignedConstraint> constraints;

    /** The indices of the constraints on each quantity. */
    private final Collection<List<Integer>> byQuantity;

    private final List<Quantity> moving;
    private final BlockScan scan;
    private final Lazy<Boolean> tooLargeForKernels = new Lazy<>(this::isTooLargeForKernels);

    public Hold(Definition problem, Settings settings) {
        this.problem = problem;
        Dynamics prepared = Dynamics.of(problem);
        dynamics = prepared;
        var quantities = new LinkedHashMap<ParametricMatrix, Quantity>();
        List<SignedConstraint> signed = problem.constraints().stream()
                .map(c -> SignedConstraint.of(
                        quantities.computeIfAbsent(c.row(), row -> new Quantity(prepared, row)),
                        c.sign(),
                        c.bound(),
                        settings))
                .toList();
        constraints = signed;
        byQuantity = IntStream.range(0, signed.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> signed.get(i).quantity(), LinkedHashMap::new, Collectors.toList()))
                .values();
        moving = quantities.values().stream()
                .filter(quantity -> !quantity.isConstant())
                .toList();
        scan = new BlockScan(signed);
    }

    public List<SignedConstraint> constraints() {
        return constraints;
    }

    public Dynamics dynamics() {
        return dynamics;
    }

    /** Returns the fast path, unless following each sample on its own takes less. */
    public Optional<BlockScan> scan() {
        return tooLargeForKernels.get() ? Optional.empty() : Optional.of(scan);
    }

    /** Answers for each constraint, from a box of samples. */
    public List<Answer> decide(Region samples) {
        List<Inquiry> inquiries =
                constraints.stream().map(c -> Decider.begin(c, samples, true)).toList();
        if (Trajectory.pays(dynamics, moving.size()) && samples.isPoint()) {
            Trajectory.follow(inquiries, samples);
        }
        var answers = new Answer[constraints.size()];
        for (List<Integer> indices : byQuantity) {
            List<Decision> decisions =
                    Decider.decide(indices.stream().map(inquiries::get).toList(), samples);
            for (int k = 0; k < indices.size(); k++) {
                answers[indices.get(k)] = answer(constraints.get(indices.get(k)), decisions.get(k));
            }
        }
        return List.of(answers);
    }

    /** Answers for one constraint. */
    public Answer decide(int index, Region samples) {
        return answer(constraints.get(index), Decider.decide(constraints.get(index), samples, true));
    }

    private Answer answer(SignedConstraint constraint, Decision decision) {
        return new Answer(
                constraint,
                decision,
                decision.bracket().status(constraint) == Status.VIOLATED
                        ? Optional.of(Counterexample.of(problem, constraint.sign(), decision.witness()))
                        : Optional.empty());
    }

    private boolean isTooLargeForKernels() {
        return Trajectory.pays(dynamics, moving.size())
                && (long) ROWS_IN_A_CELL * moving.get(0).cells() * (dynamics.width() + 8) * moving.size()
                        > BlockScan.ROOM;
    }
}
