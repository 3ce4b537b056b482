package io.github.intersample.expm;

import io.github.intersample.interval.IntervalMatrix;

/** Where the positive powers of a square matrix can be other than zero, by Warshall's closure. */
final class Paths {
    private final long[][] reached;

    Paths(IntervalMatrix<?> m) {
        int n = m.rows();
        reached = new long[n][];
        for (int i = 0; i < n; i++) {
            reached[i] = new long[(n + Long.SIZE - 1) / Long.SIZE];
            for (int j = 0; j < n; j++) {
                reached[i][j / Long.SIZE] |= m.isZero(i, j) ? 0 : 1L << j;
            }
        }
        for (int via = 0; via < n; via++) {
            for (int from = 0; from < n; from++) {
                if (leads(from, via)) {
                    for (int word = 0; word < reached[from].length; word++) {
                        reached[from][word] |= reached[via][word];
                    }
                }
            }
        }
    }

    /** Tells whether a path of one or more entries that are not zero leads from this row to this column. */
    boolean leads(int from, int to) {
        return (reached[from][to / Long.SIZE] & (1L << to)) != 0;
    }
}
