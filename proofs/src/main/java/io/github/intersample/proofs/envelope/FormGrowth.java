package io.github.intersample.proofs.envelope;

import io.github.intersample.proofs.floating.Sparse;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Bounds the state by a {@link QuadraticForm} for each group of moving components that is coupled to no other. One form
 * for all would make each mode pay for the errors of every other, in units that nothing relates.
 */
final class FormGrowth implements Growth {
    /** Each group adds to the work of every weight of every piece. */
    private static final int MOST_GROUPS = 256;

    private final int[] constant;
    private final List<QuadraticForm> forms;

    private FormGrowth(int[] constant, List<QuadraticForm> forms) {
        this.constant = constant;
        this.forms = forms;
    }

    static Optional<FormGrowth> find(Flow flow, Effort effort) {
        var forms = new ArrayList<QuadraticForm>();
        for (int[] group : groups(flow)) {
            effort.spend(QuadraticForm.cost(flow, group.length));
            Optional<QuadraticForm> form =
                    group.length == flow.generator.moving.length ? flow.form() : QuadraticForm.find(flow, group);
            if (form.isEmpty()) {
                return Optional.empty();
            }
            forms.add(form.get());
        }
        return Optional.of(new FormGrowth(flow.generator.constant, forms));
    }

    private static List<int[]> groups(Flow flow) {
        int[] moving = flow.generator.moving;
        Sparse coupling = flow.matrix.magnitude().select(moving, moving);
        Sparse both = coupling.add(coupling.transpose());
        var groups = new ArrayList<BitSet>();
        var seen = new BitSet();
        var waiting = new ArrayDeque<Integer>();
        for (int root = 0, count = 0; root < moving.length; root = seen.nextClearBit(root), count++) {
            if (count < MOST_GROUPS) {
                groups.add(new BitSet());
            }
            seen.set(root);
            for (waiting.add(root); !waiting.isEmpty(); ) {
                groups.get(count % MOST_GROUPS).set(moving[waiting.element()]);
                both.forEach(waiting.remove(), (i, j, entry) -> {
                    if (!seen.get(j)) {
                        seen.set(j);
                        waiting.add(j);
                    }
                });
            }
        }
        return groups.stream().map(group -> group.stream().toArray()).toList();
    }

    @Override
    public double rate() {
        return forms.stream().mapToDouble(QuadraticForm::rate).max().orElse(0);
    }

    /** Returns the norm of each group's response, and then the magnitude of each constant component. */
    @Override
    public double[] gauge(Probe start) {
        double[] gauge = start.magnitudesAt(constant, forms.size());
        for (int k = 0; k < forms.size(); k++) {
            gauge[k] = forms.get(k).response(start);
        }
        return gauge;
    }

    @Override
    public double[] weigh(double[] areas, double crest) {
        return DoubleStream.concat(
                        forms.stream().mapToDouble(form -> form.integralOfDual(form.pick(areas, 0), crest)),
                        Arrays.stream(constant).mapToDouble(c -> areas[c]))
                .toArray();
    }
}
