package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.internal.Interruption;
import io.github.intersample.proofs.envelope.Lazy;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.search.SignedConstraint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** The fast path over all constraints. Each quantity's kernel is prepared when first needed. Thread-safe. */
public final class BlockScan {
    /** The most numbers that all kernels together may hold. */
    public static final long ROOM = 20_000_000;

    /** A lower and an upper bound on one quantity share its rows, unless a disturbance pushes each its own way. */
    private record Group(Lazy<Optional<Kernel>> kernel, List<Integer> constraints) {}

    private final List<SignedConstraint> constraints;
    private final List<RoundedConstraint> limits;
    private final List<Group> groups;

    public BlockScan(List<SignedConstraint> constraints) {
        this.constraints = constraints;
        limits = constraints.stream().map(RoundedConstraint::of).toList();
        var byQuantity = new LinkedHashMap<List<Object>, List<Integer>>();
        for (int i = 0; i < constraints.size(); i++) {
            Quantity quantity = constraints.get(i).quantity();
            boolean varies = quantity.dynamics().size() > quantity.dynamics().width();
            byQuantity
                    .computeIfAbsent(
                            List.of(quantity, varies ? constraints.get(i).sign() : 0), key -> new ArrayList<>())
                    .add(i);
        }
        long room = ROOM / byQuantity.size();
        groups = byQuantity.values().stream()
                .map(group -> new Group(new Lazy<>(() -> Kernel.prepare(constraints.get(group.get(0)), room)), group))
                .toList();
    }

    /** Finds each sample's status. */
    public void classify(SampleBlock samples, Tally tally) {
        scan(samples, tally, false);
    }

    /** Also finds each constraint's worst value, over at least one sample. */
    public List<Scanned> summarize(SampleBlock samples, Tally tally) {
        return scan(samples, tally, true).stream().map(ConstraintScan::result).toList();
    }

    private List<ConstraintScan> scan(SampleBlock samples, Tally tally, boolean tight) {
        var scans = new ArrayList<ConstraintScan>();
        for (int i = 0; i < constraints.size(); i++) {
            scans.add(new ConstraintScan(constraints.get(i), limits.get(i), samples, tally, tight));
        }
        var chunk = new Chunk(samples);
        var coarse = new CoarseBounds(chunk.capacity);
        while (chunk.advance()) {
            for (Group group : groups) {
                Optional<Kernel> kernel = Interruption.recover(group.kernel::get, Optional::empty);
                if (kernel.isPresent()) {
                    coarse.compute(kernel.get().coarse(), chunk);
                    group.constraints.forEach(i -> scans.get(i).scan(chunk, kernel.get(), coarse));
                } else {
                    group.constraints.forEach(i -> scans.get(i).scan(chunk));
                }
            }
        }
        return scans;
    }
}
