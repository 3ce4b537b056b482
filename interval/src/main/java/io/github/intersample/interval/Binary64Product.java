package io.github.intersample.interval;

/**
 * Multiplies by one binary64 interval matrix, in round-to-nearest with an error bound known in advance.
 *
 * <p>Each entry of a result is gathered as a centre {@code c} and a radius {@code r}. With {@code u = 2^-53} and at
 * most {@code K} terms that are not zero, a term {@code (a ± ra)(b ± rb)} adds {@code a b} to {@code c} and
 * {@code (g |a| + ra) |b| + (|a| + ra) rb} to {@code r}. Here {@code g = (d + 1) u} pays, to first order, for the
 * {@code d} roundings that {@code a b} meets and for that of {@code c ± r}. Adding a zero is exact, so in any order of
 * summation {@code d} is at most {@code K}. A long sum goes by {@code m} panels of {@code p} terms, where
 * {@code d = p + m - 1} is about twice the root of its length.
 *
 * <p>No part of {@code r} is negative, so its roundings are relative to {@code r}: at most {@code 2 K + 8} on the way
 * to an end, those of {@code ra}, {@code rb} and the last factor included. With the higher orders of {@code g}, they
 * stay below that last factor, {@code 1 + (4 K + 32) u}.
 *
 * <p>That holds if no product underflows; sums are exact when they do. Each row of the right factor knows its smallest
 * midpoint or radius other than 0, so one comparison shows that all products with it are above {@code 2^-1020}. A term
 * that fails this, is unbounded, or has two wide factors goes by its endpoints: the smallest and largest of its four
 * rounded products give a centre and a radius, {@code g} times the larger magnitude pays for that rounding and the
 * summation, and {@code 2^-1020} for underflow.
 *
 * <p>Overflow leaves an infinity or a NaN in {@code c} or {@code r}, which becomes the whole line. Zeros are skipped,
 * or multiplied by finite numbers only, so a structural zero has {@code c = r = 0}. There is no fused multiply-add: it
 * is very slow on some processors.
 */
final class Binary64Product {
    static final double UNIT = 0x1p-53;

    /** Products of this size are safely normal. Unlike a subnormal floor, it costs no time in later operations. */
    private static final double TINY = 0x1p-1020;

    /** Midpoint and radius overestimate a product by less than this, relatively, unless both factors are wide. */
    static final double THIN = 0x1p-12;

    /** A row of the right factor. */
    private static final class Row {
        final double[] lo;
        final double[] hi;

        /** The columns that are not zero. */
        final int[] columns;

        /** Whether {@link #mid} and {@link #rad} hold every column, or only {@link #columns}. */
        final boolean dense;

        final double[] mid;
        final double[] rad;

        /** No product of a midpoint or radius with a number of at least this size underflows. */
        final double leastMultiplier;

        final boolean wide;

        Row(double[] lo, double[] hi, int[] termsByColumn) {
            this.lo = lo;
            this.hi = hi;
            int count = countNonZeros(lo, hi);
            columns = new int[count];
            dense = count > lo.length / 4;
            mid = new double[dense ? lo.length : count];
            rad = new double[mid.length];
            double least = 1;
            boolean anyWide = false;
            for (int j = 0, at = 0; at < count; j++) {
                if (lo[j] != 0 || hi[j] != 0) {
                    double centre = centre(lo[j], hi[j]);
                    double radius = radius(lo[j], centre, hi[j]);
                    double size = Math.abs(centre);
                    mid[dense ? j : at] = centre;
                    rad[dense ? j : at] = radius;
                    least = size < least && size != 0 ? size : least;
                    least = radius < least && radius != 0 ? radius : least;
                    anyWide |= isWide(size, radius);
                    termsByColumn[j]++;
                    columns[at++] = j;
                }
            }
            leastMultiplier = TINY / least;
            wide = anyWide;
        }
    }

    /**
     * Terms from dense rows by their endpoints, in loops that vectorise. Each meets up to {@code d + 2} roundings, for
     * which the caller adds {@code 2 g} times its magnitude to the radius.
     */
    private static final class WideSum {
        final double[] min;
        final double[] max;

        WideSum(int length) {
            min = new double[length];
            max = new double[length];
        }

        void add(double lo, double hi, Row row) {
            RowKernels.addMin(min, lo, lo < 0 ? row.hi : row.lo, hi, hi < 0 ? row.hi : row.lo);
            RowKernels.addMax(max, lo, lo < 0 ? row.lo : row.hi, hi, hi < 0 ? row.lo : row.hi);
        }

        void addTo(double[] c, double[] r) {
            for (int j = 0; j < c.length; j++) {
                double centre = centre(min[j], max[j]);
                c[j] += centre;
                r[j] += radius(min[j], centre, max[j]);
            }
        }
    }

    private final Row[] rows;
    private final int cols;
    private final int mostTerms;

    /**
     * The rows whose terms are summed before they join the rest. That shortens the chains of roundings, and the rows stay
     * in the processor's cache while every left row passes over them.
     */
    private final int panel;

    /** Prepares the right factor, whose arrays must never change. */
    Binary64Product(double[][] lo, double[][] hi, int cols) {
        this.cols = cols;
        int[] termsByColumn = new int[cols];
        rows = new Row[lo.length];
        for (int k = 0; k < rows.length; k++) {
            rows[k] = new Row(lo[k], hi[k], termsByColumn);
        }
        int most = 0;
        for (int terms : termsByColumn) {
            most = Math.max(most, terms);
        }
        mostTerms = most;
        panel = 4 * Math.max(6, (int) Math.sqrt(rows.length) / 4);
    }

    /** Leaves the ends of the product with the left factor {@code [lo, hi]} in {@code [c, r]}, which start as zeros. */
    void multiply(double[][] lo, double[][] hi, double[][] c, double[][] r) {
        int[] terms = new int[lo.length];
        for (int i = 0; i < lo.length; i++) {
            terms[i] = Math.min(mostTerms, countNonZeros(lo[i], hi[i]));
        }
        int depth = panel + (rows.length - 1) / panel;
        double[] partial = new double[mostTerms > depth ? cols : 0];
        for (int from = 0; from < rows.length; from += panel) {
            int to = Math.min(rows.length, from + panel);
            for (int i = 0; i < lo.length; i++) {
                double g = (Math.min(terms[i], depth) + 1.0) * UNIT;
                if (terms[i] <= depth) {
                    addPanel(lo[i], hi[i], from, to, g, c[i], r[i]);
                } else {
                    addPanel(lo[i], hi[i], from, to, g, partial, r[i]);
                    RowKernels.move(partial, c[i]);
                }
            }
        }
        for (int i = 0; i < lo.length; i++) {
            toEndpoints(c[i], r[i], inflation(terms[i]));
        }
    }

    static double inflation(int terms) {
        return 1 + (4.0 * terms + 32) * UNIT;
    }

    private void addPanel(double[] lo, double[] hi, int from, int to, double g, double[] c, double[] r) {
        // Dense rows wait until there are four, which then share one pass over c and r.
        int waiting = 0;
        WideSum wideSum = null;
        int k0 = 0, k1 = 0, k2 = 0;
        double a0 = 0, a1 = 0, a2 = 0, p0 = 0, p1 = 0, p2 = 0, q0 = 0, q1 = 0, q2 = 0;
        for (int k = from; k < to; k++) {
            if (lo[k] == 0 && hi[k] == 0) {
                continue;
            }
            Row row = rows[k];
            double a = centre(lo[k], hi[k]);
            double ra = radius(lo[k], a, hi[k]);
            double size = Math.abs(a);
            double p = g * size + ra;
            double q = size + ra;
            boolean normal = (a == 0 ? ra : g * size) >= row.leastMultiplier && q < Double.POSITIVE_INFINITY;
            boolean wide = row.wide && isWide(size, ra);
            if (!normal || (wide && !row.dense)) {
                addByEndpoints(lo[k], hi[k], row, g, c, r);
            } else if (wide) {
                wideSum = wideSum == null ? new WideSum(c.length) : wideSum;
                wideSum.add(lo[k], hi[k], row);
                addDense(0, 2 * g * q, 2 * g * q, row, c, r);
            } else if (!row.dense) {
                addSparse(a, p, q, row, c, r);
            } else if (waiting == 3) {
                Row b0 = rows[k0], b1 = rows[k1], b2 = rows[k2];
                RowKernels.add(c, a0, b0.mid, a1, b1.mid, a2, b2.mid, a, row.mid);
                RowKernels.addAbs(r, p0, b0.mid, p1, b1.mid, p2, b2.mid, p, row.mid);
                RowKernels.add(r, q0, b0.rad, q1, b1.rad, q2, b2.rad, q, row.rad);
                waiting = 0;
            } else {
                waiting++;
                k2 = k1;
                a2 = a1;
                p2 = p1;
                q2 = q1;
                k1 = k0;
                a1 = a0;
                p1 = p0;
                q1 = q0;
                k0 = k;
                a0 = a;
                p0 = p;
                q0 = q;
            }
        }
        if (wideSum != null) {
            wideSum.addTo(c, r);
        }
        if (waiting > 0) {
            addDense(a0, p0, q0, rows[k0], c, r);
        }
        if (waiting > 1) {
            addDense(a1, p1, q1, rows[k1], c, r);
        }
        if (waiting > 2) {
            addDense(a2, p2, q2, rows[k2], c, r);
        }
    }

    private static void addDense(double a, double p, double q, Row row, double[] c, double[] r) {
        double[] mid = row.mid;
        double[] rad = row.rad;
        for (int j = 0; j < c.length; j++) {
            c[j] += a * mid[j];
            r[j] += p * Math.abs(mid[j]) + q * rad[j];
        }
    }

    private static void addSparse(double a, double p, double q, Row row, double[] c, double[] r) {
        for (int at = 0; at < row.columns.length; at++) {
            int j = row.columns[at];
            c[j] += a * row.mid[at];
            r[j] += p * Math.abs(row.mid[at]) + q * row.rad[at];
        }
    }

    private static void addByEndpoints(double lo, double hi, Row row, double g, double[] c, double[] r) {
        double negligible = TINY / Math.max(-lo, hi);
        for (int j : row.columns) {
            if (-row.lo[j] < negligible && row.hi[j] < negligible) {
                r[j] += TINY;
                continue;
            }
            double ll = lo * row.lo[j];
            double lh = lo * row.hi[j];
            double hl = hi * row.lo[j];
            double hh = hi * row.hi[j];
            double min = Math.min(Math.min(ll, lh), Math.min(hl, hh));
            double max = Math.max(Math.max(ll, lh), Math.max(hl, hh));
            double centre = centre(min, max);
            c[j] += centre;
            r[j] += radius(min, centre, max) + g * Math.max(-min, max) + TINY;
        }
    }

    private static void toEndpoints(double[] c, double[] r, double inflation) {
        for (int j = 0; j < c.length; j++) {
            double radius = r[j] * inflation;
            double lo = c[j] - radius;
            double hi = c[j] + radius;
            boolean bounded = lo > Double.NEGATIVE_INFINITY && hi < Double.POSITIVE_INFINITY;
            c[j] = bounded ? lo : Double.NEGATIVE_INFINITY;
            r[j] = bounded ? hi : Double.POSITIVE_INFINITY;
        }
    }

    private static int countNonZeros(double[] lo, double[] hi) {
        int count = 0;
        for (int j = 0; j < lo.length; j++) {
            if (lo[j] != 0 || hi[j] != 0) {
                count++;
            }
        }
        return count;
    }

    /** Returns a number near the middle, or NaN or an infinity for an unbounded interval. */
    static double centre(double lo, double hi) {
        return 0.5 * lo + 0.5 * hi;
    }

    /** Returns the distance to the farther end, rounded once; NaN for an unbounded interval. */
    static double radius(double lo, double centre, double hi) {
        return Math.max(centre - lo, hi - centre);
    }

    private static boolean isWide(double size, double radius) {
        return radius > THIN * size && size > THIN * radius;
    }
}
