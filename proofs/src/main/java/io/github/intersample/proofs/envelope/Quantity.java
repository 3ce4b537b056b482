package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.exact.Derivatives;
import io.github.intersample.proofs.exact.ExactSystem;
import io.github.intersample.proofs.model.Element;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A quantity {@code h exp(M t) z}, with what is prepared for it once for all samples. Thread-safe.
 *
 * <p>Its envelopes have one weight for each <em>probe</em>: the quantity for the z that is that row of a matrix of probes.
 * With unit probes the weights are the row {@code h exp(M t)} itself.
 */
public final class Quantity {
    private final Dynamics dynamics;
    private final ParametricMatrix row;
    private final Lazy<BitSet> components;
    private final Lazy<Generator> generator;
    private final Lazy<ParametricMatrix> localRow;
    private final Lazy<Linearizer> linearizer;
    private final Lazy<Boolean> uncertain;
    private final Lazy<Boolean> constant;
    private final Lazy<ExactSystem> exact;
    private final Map<Precision<?>, CertifiedCell<?>> holds = new ConcurrentHashMap<>();

    /** Takes one row, which may leave out the last components. */
    public Quantity(Dynamics dynamics, ParametricMatrix given) {
        this.dynamics = dynamics;
        ParametricMatrix matrix = dynamics.matrix();
        row = given.cols() == dynamics.size()
                ? given
                : new ParametricMatrix.Builder(1, dynamics.size())
                        .set(0, 0, given)
                        .build();
        components = new Lazy<>(() -> matrix.closure(row.support()));
        generator = new Lazy<>(() -> dynamics.generator(components.get()));
        localRow = new Lazy<>(() -> row.select(new int[] {0}, generator.get().components));
        linearizer = new Lazy<>(() -> new Linearizer(localRow.get(), dynamics.tracked()));
        uncertain = new Lazy<>(() -> !parameters().isEmpty());
        constant = new Lazy<>(() -> row.mul(matrix).isZero(0));
        exact = new Lazy<>(() -> new ExactSystem(matrix.numbers(), row.numbers(), components()));
    }

    public Dynamics dynamics() {
        return dynamics;
    }

    public ParametricMatrix row() {
        return row;
    }

    /** Returns the quantity of one member of the plant. */
    public Quantity at(List<Rational> member) {
        return new Quantity(dynamics.at(member), ParametricMatrix.of(row.at(member)));
    }

    /** Returns, in order, the components of a sample that can move this quantity. */
    public int[] components() {
        return components.get().get(0, dynamics.width()).stream().toArray();
    }

    /** Returns the parameters that can move this quantity. */
    public BitSet parameters() {
        BitSet parameters = row.parameters();
        dynamics.matrix().varying().stream()
                .filter(e -> components.get().get(e.row()))
                .forEach(e -> parameters.or(e.value().parameters()));
        return parameters;
    }

    /** Tells whether a parameter can move this quantity. */
    public boolean isUncertain() {
        return uncertain.get();
    }

    /** Tells whether a disturbance that varies can move this quantity. */
    public boolean isDisturbed() {
        return components.get().length() > dynamics.width();
    }

    /** Tells whether this quantity stays put during the hold of any sample, as an input does. */
    public boolean isConstant() {
        return constant.get();
    }

    /** Returns the exact derivatives at the start, from a sample's {@link #relevant} values. The quantity must be neither uncertain nor disturbed. */
    public Derivatives derivatives(List<Rational> relevant) {
        return exact.get().derivatives(relevant);
    }

    /** Returns the values of the {@link #components} of a sample. */
    public List<Rational> relevant(IntFunction<Rational> sample) {
        return Arrays.stream(components()).mapToObj(sample).toList();
    }

    /** Returns a probe for each of the given components. */
    public RationalMatrix unitProbes(int[] wanted) {
        return RationalMatrix.sparse(
                wanted.length,
                dynamics.size(),
                IntStream.range(0, wanted.length)
                        .mapToObj(k -> new Entry(k, wanted[k], Rational.ONE))
                        .toList());
    }

    /**
     * Returns the envelope for every member within a box of parameters. If the quantity {@link #isDisturbed}, the first
     * probe's weight must be used with a factor of 1 or -1, and one more weight follows those of the probes: the most that
     * the varying disturbance can add or take away.
     *
     * <p>Binary64 marches in floating point. Any other precision takes certified exponentials, which need a plant without
     * parameters, and may leave out what is not wanted.
     */
    public <I extends Enclosure<I>> Envelope<I> envelope(
            Precision<I> precision, Region parameters, RationalMatrix probes, Spans wanted, Effort effort) {
        if (isDisturbed()) {
            return new WorstDisturbance<>(responses(precision, parameters, probes, effort), varying(), dynamics.dt());
        }
        return precision.bits() > 53
                ? Envelope.of(reader(precision, probes, 0, wanted, effort)
                        .coarse(hold(precision))
                        .iterator())
                : responses(precision, parameters, probes, 0, effort);
    }

    /** Returns the envelope of the whole hold, in pieces that offer no finer ones. */
    public <I extends Enclosure<I>> Envelope<I> accurate(
            Precision<I> precision, Region parameters, RationalMatrix probes, Effort effort) {
        return envelope(precision, parameters, probes, Spans.WHOLE_HOLD, effort).fine();
    }

    /** Does the same in binary64. */
    public Envelope<Interval> envelope(Region parameters, RationalMatrix probes, Effort effort) {
        return accurate(Precision.binary64(), parameters, probes, effort);
    }

    /**
     * Returns accurate pieces for the whole hold. The probes' weights are followed by the response to an impulse of each
     * of the dynamics' varying components. The first probe's weight is then also widened by the error of those.
     */
    public <I extends Enclosure<I>> Envelope<I> responses(
            Precision<I> precision, Region parameters, RationalMatrix probes, Effort effort) {
        return responses(precision, parameters, probes, varying(), effort);
    }

    @SuppressWarnings("unchecked") // The precision shows that I is Interval.
    private <I extends Enclosure<I>> Envelope<I> responses(
            Precision<I> precision, Region parameters, RationalMatrix probes, int varying, Effort effort) {
        Generator local = generator.get();
        if (precision.bits() > 53) {
            return reader(precision, probes, varying, Spans.WHOLE_HOLD, effort).fine(hold(precision));
        }
        var columns = new ArrayList<Probe>();
        for (int i = 0; i < probes.rows(); i++) {
            List<Entry> seen = probes.nonZeros(i).stream()
                    .filter(e -> components.get().get(e.col()))
                    .toList();
            columns.add(Probe.of(
                    seen.stream().map(e -> local.place(e.col())).toList(),
                    seen.stream().map(Entry::value).toList()));
        }
        int[] places = IntStream.range(0, varying)
                .map(k -> local.place(dynamics.width() + k))
                .toArray();
        return (Envelope<I>)
                new DefectEnvelope(local.flow(parameters), linearizer.get().on(parameters), columns, places, effort);
    }

    /**
     * Returns the first cell as an interval Taylor polynomial without slopes, as ties at the start need: each coefficient
     * but the last encloses Taylor's for every member, and the last bounds the sum of the magnitudes of all later ones.
     *
     * @param deeper how many levels below the first narrow one the cell is
     */
    public <I extends Enclosure<I>> Piece<I> taylor(
            Precision<I> precision, Region parameters, RationalMatrix probes, int deeper) {
        CertifiedCell<I> hold = isUncertain() ? hold(precision, parameters) : hold(precision);
        CertifiedCell<I> first = deeper == 0 && hold.isNarrow()
                ? hold
                : hold.first(Math.min(Flow.DEEPEST_LEVEL, hold.flow.narrowLevel) + deeper);
        return new CellReader<>(local(precision, probes), Spans.WHOLE_HOLD, Effort.steadfast(Effort.LONG))
                .coarse(first)
                .get(0);
    }

    /** Returns the weights of components in a balanced norm of rows, for choosing. */
    public double[] weights(int[] of) {
        Generator local = generator.get();
        return Arrays.stream(of)
                .map(local::place)
                .mapToDouble(i -> i < 0 ? 1 : local.weights[i])
                .toArray();
    }

    /** Estimates how many cells a hold has, up to the few hundred that a stiff plant needs however stiff it is. */
    public int cells() {
        return 1 << Math.min(generator.get().flow(dynamics.parameters()).narrowLevel, 9);
    }

    /** Estimates how large each component gets from a box of samples, for choosing. */
    public double[] sizes(Region samples) {
        Generator local = generator.get();
        List<Integer> places = IntStream.range(0, local.firstVarying).boxed().toList();
        Probe start = Probe.of(
                        places,
                        places.stream()
                                .map(i -> samples.get(local.components[i]).magnitude())
                                .toList())
                .withOnes(local.firstVarying, local.size());
        double[] reached = local.flow(Region.point(dynamics.parameters().typical()))
                .entrywise()
                .map(growth -> growth.gauge(start))
                .orElse(local.weights);
        double[] sizes = new double[dynamics.size()];
        components.get().stream().forEach(j -> sizes[j] = reached[local.place(j)]);
        return sizes;
    }

    /**
     * Adds to each parameter's total how much of this quantity's error it causes on a box, given the components'
     * {@link #sizes}. It only chooses.
     */
    public void addInfluence(Region box, double[] sizes, double[] totals) {
        Generator local = generator.get();
        double[] decay = local.decay;
        IntToDoubleFunction size = i -> sizes[local.components[i]];
        // The envelope follows a parameter in B or h exactly, but for its products with the others.
        double linear = 0.25;
        local.linearizer.addInfluence(
                box,
                (i, j, change) -> size.applyAsDouble(i) > 0
                        ? change
                                * size.applyAsDouble(j)
                                / (size.applyAsDouble(i) * (1 + Math.abs(decay[i])))
                                * (local.matrix.isZero(j) ? linear : 1)
                        : 0,
                totals);
        double[] own = IntStream.range(0, local.size()).mapToDouble(size).toArray();
        double whole = linearizer.get().on(box).magnitude().apply(own)[0];
        linearizer.get().addInfluence(box, (i, j, change) -> whole > 0 ? linear * change * own[j] / whole : 0, totals);
    }

    /** Returns the work that an envelope at a high precision needs before its first piece. */
    public long costOfRerun(Precision<?> precision) {
        return hold(precision).flow.costOfSteps();
    }

    private int varying() {
        return dynamics.size() - dynamics.width();
    }

    private <I extends Enclosure<I>> CellReader<I> reader(
            Precision<I> precision, RationalMatrix probes, int varying, Spans wanted, Effort effort) {
        effort.spend(costOfRerun(precision));
        var all = new ArrayList<>(List.of(local(precision, probes)));
        if (varying > 0) {
            all.add(local(
                    precision,
                    dynamics.matrix()
                            .block(0, dynamics.width(), dynamics.size(), varying)
                            .transpose()
                            .numbers()));
        }
        return new CellReader<>(IntervalMatrix.stack(all), wanted, effort);
    }

    private <I extends Enclosure<I>> IntervalMatrix<I> local(Precision<I> precision, RationalMatrix probes) {
        var wide = new ParametricMatrix.Builder(probes.rows(), dynamics.size())
                .set(0, 0, probes)
                .build();
        return IntervalMatrix.of(
                precision,
                wide.select(IntStream.range(0, probes.rows()).toArray(), generator.get().components)
                        .numbers());
    }

    @SuppressWarnings("unchecked") // Each is kept under its own precision.
    private <I extends Enclosure<I>> CertifiedCell<I> hold(Precision<I> precision) {
        return (CertifiedCell<I>) holds.computeIfAbsent(precision, p -> hold(precision, dynamics.parameters()));
    }

    private <I extends Enclosure<I>> CertifiedCell<I> hold(Precision<I> precision, Region parameters) {
        Generator local = generator.get();
        var start = new ArrayList<>(Collections.nCopies(local.size(), precision.zero()));
        var next = new BitSet();
        for (Element e : localRow.get().row(0)) {
            start.set(
                    e.col(), e.value().enclose(precision, j -> parameters.get(j).enclose(precision)));
            local.matrix.forEachColumn(e.col(), next::set);
        }
        return CertifiedCell.hold(
                local.certified(precision, parameters),
                IntervalMatrix.of(precision, 1, start.size(), (i, j) -> start.get(j)),
                local.matrix.closure(next));
    }
}
