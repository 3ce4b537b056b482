package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.internal.Interruption;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Samples;
import io.github.intersample.proofs.envelope.Lazy;
import io.github.intersample.proofs.search.Claim;
import io.github.intersample.proofs.search.Quantity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** The fast path over all claims. Each quantity's kernel is prepared when first needed. Thread-safe. */
public final class BlockScan {
    /** The most numbers that all kernels together may hold. */
    public static final long ROOM = 20_000_000;

    /** A lower and an upper bound on one quantity share its rows. */
    private record Group(Lazy<Optional<Kernel>> kernel, List<Integer> claims) {}

    private final List<Claim> claims;
    private final List<Limit> limits;
    private final List<Group> groups;

    public BlockScan(List<Claim> claims) {
        this.claims = claims;
        limits = claims.stream().map(Limit::of).toList();
        var byQuantity = new LinkedHashMap<Quantity, List<Integer>>();
        for (int i = 0; i < claims.size(); i++) {
            byQuantity
                    .computeIfAbsent(claims.get(i).quantity(), quantity -> new ArrayList<>())
                    .add(i);
        }
        long room = ROOM / byQuantity.size();
        groups = byQuantity.entrySet().stream()
                .map(e -> new Group(new Lazy<>(() -> Kernel.prepare(e.getKey(), room)), e.getValue()))
                .toList();
    }

    /** Finds each sample's outcome. */
    public void classify(Samples samples, Tally tally) {
        scan(samples, tally, false);
    }

    /** Also finds each claim's worst value, over at least one sample. */
    public List<Finding> summarize(Samples samples, long firstNumber, Tally tally) {
        return scan(samples, tally, true).stream()
                .map(scan -> scan.finding(firstNumber))
                .toList();
    }

    private List<ClaimScan> scan(Samples samples, Tally tally, boolean tight) {
        var scans = new ArrayList<ClaimScan>();
        for (int i = 0; i < claims.size(); i++) {
            scans.add(new ClaimScan(claims.get(i), limits.get(i), samples, tally, tight));
        }
        var chunk = new Chunk(samples);
        var coarse = new CoarseBounds(chunk.capacity);
        while (chunk.advance()) {
            for (Group group : groups) {
                Optional<Kernel> kernel = Interruption.recover(group.kernel::get, Optional::empty);
                if (kernel.isPresent()) {
                    coarse.compute(kernel.get().coarse(), chunk);
                    group.claims.forEach(i -> scans.get(i).scan(chunk, kernel.get(), coarse));
                } else {
                    group.claims.forEach(i -> scans.get(i).scan(chunk));
                }
            }
        }
        return scans;
    }
}
