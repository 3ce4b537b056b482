package io.github.intersample.expm.internal;

import java.util.Arrays;

/** The diagonal blocks of a sparse matrix's block triangular form, by Tarjan's search without recursion. */
final class StrongComponents {
    private StrongComponents() {}

    /** Numbers each row's block from 0, so that no entry has its column in a higher block than its row. */
    static int[] of(int[] rowStart, int[] columns) {
        int n = rowStart.length - 1;
        int[] block = new int[n];
        Arrays.fill(block, -1);
        int[] order = new int[n];
        int[] low = new int[n];
        int[] next = Arrays.copyOf(rowStart, n);
        int[] path = new int[n];
        int[] open = new int[n];
        int visited = 0;
        int opened = 0;
        int blocks = 0;
        for (int root = 0; root < n; root++) {
            int depth = order[root] == 0 ? 0 : -1;
            path[0] = root;
            while (depth >= 0) {
                int i = path[depth];
                if (order[i] == 0) {
                    order[i] = ++visited;
                    low[i] = visited;
                    open[opened++] = i;
                }
                if (next[i] == rowStart[i + 1]) {
                    if (low[i] == order[i]) {
                        while (block[i] < 0) {
                            block[open[--opened]] = blocks;
                        }
                        blocks++;
                    }
                    depth--;
                } else if (order[columns[next[i]]] == 0) {
                    path[++depth] = columns[next[i]];
                } else {
                    int j = columns[next[i]++];
                    low[i] = block[j] < 0 ? Math.min(low[i], low[j]) : low[i];
                }
            }
        }
        return block;
    }
}
