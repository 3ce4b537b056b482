package io.github.intersample.proofs.loop;

import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.envelope.Linearizer;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.Region;
import io.github.intersample.proofs.search.ParameterSplitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A loop from a box of starts, on the components of its state that matter to some constraints.
 *
 * @param kept those components, in order
 * @param start takes factors to the first state; the first is 1, and each other anywhere in [-1, 1]
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record LoopPart(Loop loop, int[] kept, RationalMatrix start) {
    /** Returns the matrix that takes the factors to a box: its centre, and then a column for each side that is no point. */
    public static RationalMatrix factors(Region box) {
        var entries = new ArrayList<Entry>();
        int columns = 1;
        for (int i = 0; i < box.size(); i++) {
            entries.add(new Entry(i, 0, box.get(i).centre()));
            if (!box.get(i).isPoint()) {
                entries.add(new Entry(i, columns++, box.get(i).radius()));
            }
        }
        return RationalMatrix.sparse(box.size(), columns, entries);
    }

    /** Returns the number of components of the state. */
    public int states() {
        return kept.length;
    }

    /** Returns the kept components of a point, with all signals. */
    public int[] pointComponents() {
        return IntStream.concat(Arrays.stream(kept), IntStream.range(loop.states, loop.size()))
                .toArray();
    }

    /** Returns the places of the kept components that can change. */
    public int[] moving() {
        return IntStream.range(0, kept.length)
                .filter(k -> !loop.isConstant(kept[k]))
                .toArray();
    }

    /** Returns the splitter of the parameters, given how large each kept component gets. */
    ParameterSplitter splitter(Quantity quantity, Optional<double[]> bounds) {
        int n = loop.problem.states();
        var quantities = new ArrayList<>(List.of(quantity));
        Arrays.stream(kept).filter(i -> i < n).mapToObj(loop::plantState).forEach(quantities::add);
        double[] point = new double[loop.size()];
        Arrays.fill(point, 1);
        for (int k = 0; k < kept.length && bounds.isPresent(); k++) {
            point[kept[k]] = bounds.get()[k];
        }
        Region member = Region.point(loop.dynamics.parameters().typical());
        double[] sizes = new double[loop.dynamics.size()];
        Arrays.fill(sizes, 1);
        double[] ofSample =
                new Linearizer(loop.sample, new int[0]).on(member).magnitude().apply(point);
        System.arraycopy(ofSample, 0, sizes, 0, ofSample.length);
        return new ParameterSplitter(
                quantities,
                sizes,
                loop.problem.feedback().map(f -> f.law().parameters()).orElseGet(BitSet::new));
    }
}
