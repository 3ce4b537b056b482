package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.floating.Linearization;
import io.github.intersample.proofs.floating.Up;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The pieces of a {@link March}, each weight widened by the defect times the bound on the state. A piece has a weight for
 * each probe, and then the derivative of the weight of each varying component. The first probe's width also holds the
 * defect times the response to those.
 */
final class DefectEnvelope implements Envelope<Interval> {
    /** A tail costs about as much as a few cells, and its ellipsoid as much as a few dozen. */
    private static final int LEVEL_OF_TAILS = 5;

    private final Flow flow;
    private final Linearization row;
    private final List<Probe> probes;
    private final int[] varying;
    private final Effort effort;
    private final Optional<? extends Growth> growth;
    private final List<double[]> gauges = new ArrayList<>();
    private final March march;
    private Rational reached = Rational.ZERO;

    /** The weights of the defect so far, added up cell by cell. */
    private double[] weighed = {};

    /** Takes the places of the varying components whose weights are wanted, negative where there is none. */
    DefectEnvelope(Flow flow, Linearization row, List<Probe> probes, int[] varying, Effort effort) {
        this.flow = flow;
        this.row = row;
        this.probes = probes;
        this.varying = varying;
        this.effort = effort;
        growth = flow.growth(effort);
        int n = flow.generator.size();
        for (Probe probe : probes) {
            Probe start =
                    gauges.isEmpty() && varying.length > 0 ? probe.withOnes(flow.generator.firstVarying, n) : probe;
            growth.ifPresent(bound -> gauges.add(bound.gauge(start)));
        }
        double[] blocks = new double[flow.weights.length];
        row.centre().forEach((i, j, entry) -> blocks[j] = entry);
        for (int b = 1; b < row.blocks(); b++) {
            int offset = b * n;
            row.slopes().get(b - 1).forEach((i, j, entry) -> blocks[offset + j] = entry);
        }
        double[] error = row.rest().add(row.magnitude().times(0x1p-52)).up().toDense()[0];
        march = new March(flow, blocks, error, growth.map(Growth::rate).orElse(0.0));
        // A march that cannot reach the end is only worth a look for an early violation.
        if (!flow.triesWideCells && Math.scalb(10.0 * flow.product.cost(), flow.narrowLevel) > effort.left()) {
            effort.cut(Effort.USUAL / 10);
        }
    }

    @Override
    public boolean hasNext() {
        return !reached.equals(Rational.ONE);
    }

    @Override
    public Piece<Interval> next() {
        Rational from = reached;
        if (growth.isEmpty() || !march.advance(effort)) {
            reached = Rational.ONE;
            return Piece.unknown(Precision.binary64(), from, reached, probes.size() + varying.length, row.blocks());
        }
        reached = march.time();
        addDefect(growth.get());
        var blocks = new ArrayList<IntervalMatrix<Interval>>();
        for (int b = 0; b < row.blocks(); b++) {
            int offset = b * flow.generator.size();
            blocks.add(IntervalMatrix.of(
                    Precision.binary64(),
                    probes.size() + varying.length,
                    march.degree() + 1,
                    (i, k) -> i < probes.size()
                            ? probes.get(i).dot(march.term(k), offset, offset + k == 0 ? error(i) : 0)
                            : derivative(varying[i - probes.size()], offset, k)));
        }
        return new Piece<>(from, reached, new Affine<>(blocks));
    }

    private void addDefect(Growth bound) {
        double[] ofJump = bound.weigh(march.entry(), 1);
        double[] ofCell = bound.weigh(march.area(), march.crest());
        weighed = Arrays.copyOf(weighed, ofCell.length);
        double factor = march.growth();
        for (int k = 0; k < weighed.length; k++) {
            weighed[k] = Up.of(Up.of(weighed[k] + ofJump[k] + ofCell[k]) * factor);
        }
    }

    private double error(int probe) {
        boolean still = probes.get(probe).places().length == 0 && (probe > 0 || varying.length == 0);
        return still ? 0 : Up.dot(weighed, gauges.get(probe));
    }

    private Interval derivative(int place, int offset, int k) {
        return place < 0 || k == march.degree()
                ? Interval.ZERO
                : Up.ball(march.term(k + 1)[offset + place], 0)
                        .mul(Interval.point(k + 1.0))
                        .scaleB(march.level());
    }

    @Override
    public Optional<Piece<Interval>> tail() {
        if (varying.length > 0 || !hasNext() || flow.narrowLevel < LEVEL_OF_TAILS || march.level() < LEVEL_OF_TAILS) {
            return Optional.empty();
        }
        return flow.equilibrium().map(equilibrium -> {
            IntervalMatrix<Interval> ranges = equilibrium.ranges(row, march, probes);
            return new Piece<>(reached, Rational.ONE, Affine.constant(ranges, row.blocks()));
        });
    }
}
