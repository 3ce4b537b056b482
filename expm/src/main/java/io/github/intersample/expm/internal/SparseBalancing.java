package io.github.intersample.expm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Chooses units, by powers of two, for the states of {@code x' = M x} over a time of about 1. It only chooses: every
 * choice is sound. Large entries are lowered as far as a scaling can lower them all, and weak one-way couplings are
 * lifted towards the diagonal blocks. The work is a bounded number of sweeps over the entries.
 */
public final class SparseBalancing {
    /**
     * The most couplings in a chain that are scaled down. The corner of a chain of {@code k} is {@code k!} times smaller
     * in the exponential than the scaling takes it to be, so undoing a long one would magnify errors.
     */
    private static final int LONGEST_CHAIN = 12;

    /** The sweeps that are spent on one level. */
    private static final int SWEEPS = 32;

    /** A coupling is weak if it is this many bits below the diagonal blocks. */
    private static final int WEAK = 8;

    private final int n;
    private final int[] rowStart;
    private final int[] columns;
    private final int[] sizes;
    private final int maxSpread;

    private SparseBalancing(int[] rowStart, int[] columns, int[] sizes, int maxSpread) {
        this.n = rowStart.length - 1;
        this.rowStart = rowStart;
        this.columns = columns;
        this.sizes = sizes;
        this.maxSpread = maxSpread;
    }

    /**
     * Returns exponents {@code e} from {@code -maxSpread} to 0, for the matrix {@code m[i][j] * 2^(e[j] - e[i])}. No
     * entry is pushed far below 1 or lifted above it. All are 0 if there is little to gain.
     *
     * @param rowStart where each row's entries begin, and at the end their number
     * @param columns the column of each entry that is not zero
     * @param sizes the binary logarithms of their magnitudes, rounded up, within {@code 2^24} of 0
     * @param maxSpread at most {@code 2^28}
     */
    public static int[] exponents(int[] rowStart, int[] columns, int[] sizes, int maxSpread) {
        var balancing = new SparseBalancing(rowStart, columns, sizes, maxSpread);
        int[] e = balancing.lower();
        balancing.lift(e);
        return e;
    }

    /** As the other form, from entries or their magnitudes. A stored zero counts as the smallest double. */
    public static int[] exponents(int[] rowStart, int[] columns, double[] entries, int maxSpread) {
        int[] sizes = new int[rowStart[rowStart.length - 1]];
        Arrays.setAll(sizes, at -> Math.getExponent(Math.nextDown(Math.abs(entries[at]))) + 1);
        return exponents(rowStart, columns, sizes, maxSpread);
    }

    /** Bisects for the lowest level to which every entry can be brought. */
    private int[] lower() {
        int largest = 0;
        int missed = -1;
        for (int i = 0; i < n; i++) {
            for (int at = rowStart[i]; at < rowStart[i + 1]; at++) {
                largest = Math.max(largest, sizes[at]);
                missed = columns[at] == i ? Math.max(missed, sizes[at] - 1) : missed;
            }
        }
        int[] none = new int[n];
        int[] best = none;
        int reached = largest;
        while (reached - missed > 1) {
            int level = (missed + reached) / 2;
            Optional<int[]> exponents = reach(level);
            if (exponents.isPresent()) {
                best = exponents.get();
                reached = level;
            } else {
                missed = level;
            }
        }
        return 2 * norm(best, largest) <= norm(none, largest) ? best : none;
    }

    /** Solves {@code size[i][j] + e[j] - e[i] <= level} as Bellman, Ford and Moore do, moving as little as it can. */
    private Optional<int[]> reach(int level) {
        int[] e = new int[n];
        int[] chain = new int[n];
        int[] queue = IntStream.range(0, n).toArray();
        boolean[] settled = new boolean[n];
        long work = (long) SWEEPS * (n + rowStart[n]);
        for (int head = 0, waiting = n; waiting > 0; ) {
            int i = queue[head];
            head = (head + 1) % n;
            waiting--;
            settled[i] = true;
            work -= 1 + rowStart[i + 1] - rowStart[i];
            for (int at = rowStart[i]; at < rowStart[i + 1]; at++) {
                int j = columns[at];
                if (e[i] + level - sizes[at] < e[j]) {
                    e[j] = e[i] + level - sizes[at];
                    chain[j] = chain[i] + (sizes[at] > level ? 1 : 0);
                    if (chain[j] > LONGEST_CHAIN || e[j] < -maxSpread || work < 0) {
                        return Optional.empty();
                    }
                    if (settled[j]) {
                        settled[j] = false;
                        queue[(head + waiting++) % n] = j;
                    }
                }
            }
        }
        return Optional.of(e);
    }

    /** Estimates the scaled matrix's norm in units of {@code 2^unit}. */
    private double norm(int[] e, int unit) {
        double norm = 0;
        for (int i = 0; i < n; i++) {
            double sum = 0;
            for (int at = rowStart[i]; at < rowStart[i + 1]; at++) {
                sum += Math.scalb(1.0, sizes[at] + e[columns[at]] - e[i] - unit);
            }
            norm = Math.max(norm, sum);
        }
        return norm;
    }

    /** An entry outside the diagonal blocks, with its size before lifting. */
    private record Coupling(int rowBlock, int columnBlock, int size) {}

    /** Moves whole blocks: first each one whose column of couplings is weak, then each whose row is. */
    private void lift(int[] e) {
        int[] block = StrongComponents.of(rowStart, columns);
        var couplings = new ArrayList<Coupling>();
        int diagonal = Integer.MIN_VALUE;
        for (int i = 0; i < n; i++) {
            for (int at = rowStart[i]; at < rowStart[i + 1]; at++) {
                int size = sizes[at] + e[columns[at]] - e[i];
                if (block[i] == block[columns[at]]) {
                    diagonal = Math.max(diagonal, size);
                } else {
                    couplings.add(new Coupling(block[i], block[columns[at]], size));
                }
            }
        }
        int target = diagonal == Integer.MIN_VALUE ? -1 : Math.min(diagonal, 0) - 1;
        if (couplings.stream().allMatch(coupling -> coupling.size >= target - WEAK)) {
            return;
        }
        int room = (maxSpread + Arrays.stream(e).min().orElse(0)) / 2;
        int[] shift = new int[n];
        move(couplings, Coupling::columnBlock, 1, target, room, shift);
        move(couplings, Coupling::rowBlock, -1, target, room, shift);
        Arrays.setAll(e, i -> e[i] + shift[block[i]]);
        int highest = Arrays.stream(e).max().orElse(0);
        Arrays.setAll(e, i -> e[i] - highest);
    }

    /** Takes the blocks in the order in which a move weakens only the couplings of those that are still to come. */
    private static void move(
            List<Coupling> couplings, ToIntFunction<Coupling> owner, int direction, int target, int room, int[] shift) {
        couplings.sort(Comparator.comparingInt(coupling -> -direction * owner.applyAsInt(coupling)));
        for (int at = 0; at < couplings.size(); ) {
            int moved = owner.applyAsInt(couplings.get(at));
            int strongest = Integer.MIN_VALUE;
            for (; at < couplings.size() && owner.applyAsInt(couplings.get(at)) == moved; at++) {
                Coupling coupling = couplings.get(at);
                strongest = Math.max(strongest, coupling.size + shift[coupling.columnBlock] - shift[coupling.rowBlock]);
            }
            if (strongest < target - WEAK) {
                shift[moved] = Math.max(-room, Math.min(room, shift[moved] + direction * (target - strongest)));
            }
        }
    }
}
