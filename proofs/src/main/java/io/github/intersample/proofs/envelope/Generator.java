package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Precision;
import io.github.intersample.proofs.floating.Linearization;
import io.github.intersample.proofs.floating.Sparse;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** M on a set of components that lead to no others, with what is prepared once for all its rows. Thread-safe. */
final class Generator {
    /** So many flows of a small plant take some 20 MB. A log's rows meet the same boxes of parameters again. */
    private static final int MOST_KEPT_ENTRIES = 200_000;

    /** The components of the whole, in order. */
    final int[] components;

    final ParametricMatrix matrix;
    final Linearizer linearizer;

    /** The place of the first varying component. */
    final int firstVarying;

    /** The places whose rows are not zero. */
    final int[] moving;

    /** The other places. */
    final int[] constant;

    /** Powers of two. The norm of a row is the sum of its magnitudes times these. */
    final double[] weights;

    /** The magnitudes of the diagonal, at the centre of the parameters. */
    final double[] decay;

    private final Map<Region, Flow> flows = new ConcurrentHashMap<>();
    private final Map<Precision<?>, CertifiedFlow<?>> certified = new ConcurrentHashMap<>();
    private final int mostKept;

    /** Kept even when there is no more room, since each state of a loop asks for the same one. */
    private volatile @Nullable Flow latest;

    Generator(Dynamics dynamics, int[] components) {
        this.components = components;
        matrix = dynamics.matrix().select(components, components);
        linearizer = new Linearizer(matrix, dynamics.tracked());
        firstVarying = (int)
                Arrays.stream(components).filter(j -> j < dynamics.width()).count();
        moving = IntStream.range(0, size()).filter(i -> !matrix.isZero(i)).toArray();
        constant = IntStream.range(0, size()).filter(matrix::isZero).toArray();
        Linearization whole = linearizer.on(dynamics.parameters());
        Sparse magnitude = whole.magnitude();
        // An entry that is zero at the centre is no weak coupling, if the parameters make it a strong one.
        weights = magnitude.add(whole.spread()).balancingWeights();
        decay = magnitude.diagonal();
        mostKept = (int) (MOST_KEPT_ENTRIES / ((magnitude.count() + 20L) * dynamics.blocks()));
    }

    int size() {
        return components.length;
    }

    /** Returns the place of a component of the whole, or a negative number. */
    int place(int component) {
        return Arrays.binarySearch(components, component);
    }

    Flow flow(Region parameters) {
        Flow known = flows.get(parameters);
        if (known != null) {
            return known;
        }
        if (flows.size() <= mostKept) {
            return flows.computeIfAbsent(parameters, box -> new Flow(this, box));
        }
        Flow flow = latest;
        if (flow == null || !flow.parameters.equals(parameters)) {
            flow = new Flow(this, parameters);
            latest = flow;
        }
        return flow;
    }

    /** Returns the certified flow on a box of parameters. Only that of an exact matrix is kept. */
    @SuppressWarnings("unchecked") // Each is kept under its own precision.
    <I extends Enclosure<I>> CertifiedFlow<I> certified(Precision<I> precision, Region parameters) {
        return matrix.isExact()
                ? (CertifiedFlow<I>)
                        certified.computeIfAbsent(precision, p -> new CertifiedFlow<>(precision, this, parameters))
                : new CertifiedFlow<>(precision, this, parameters);
    }
}
