package io.github.intersample.cli.output;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Model;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A quantity that can be constrained, plotted or listed.
 *
 * @param kind a state, an input, an output or a row of H
 * @param index which one of its kind, from 0
 */
public record Signal(Constraint.Signal kind, int index) {
    /** Returns the quantity that a constraint bounds. */
    public static Signal of(Constraint constraint) {
        return new Signal(constraint.signal(), constraint.index());
    }

    /** Lists the first so many of a kind. */
    public static Stream<Signal> all(Constraint.Signal kind, int count) {
        return IntStream.range(0, count).mapToObj(index -> new Signal(kind, index));
    }

    /** Returns the user's name for it. */
    public String name(Result result) {
        return result.signal(kind, index);
    }

    /** Returns the row whose product with a sample is this signal, at the centre of any parameters. */
    public RationalMatrix row(Model model) {
        Constraints constraints = model.constraints();
        int states = model.states();
        Stream<Entry> entries = switch (kind) {
            case STATE -> Stream.of(new Entry(0, index, Rational.ONE));
            case INPUT -> Stream.of(new Entry(0, states + index, Rational.ONE));
            case OUTPUT ->
                Stream.concat(
                        own(constraints.outputs().orElseThrow().c(), 0),
                        own(constraints.outputs().orElseThrow().d(), states));
            case POLYTOPE -> own(constraints.polytope().orElseThrow().h(), 0);
        };
        return RationalMatrix.sparse(1, states + model.inputs(), entries.toList());
    }

    private Stream<Entry> own(RationalMatrix matrix, int offset) {
        return matrix.nonZeros(index).stream().map(entry -> new Entry(0, offset + entry.col(), entry.value()));
    }

    /** Returns the signal as a function of the states and inputs, in floating point. */
    public ToDoubleBiFunction<double[], double[]> reader(Model model) {
        List<Entry> entries = row(model).nonZeros();
        double[] weights = entries.stream()
                .mapToDouble(entry -> entry.value().toDoubleDown())
                .toArray();
        return (x, u) -> {
            double sum = 0;
            for (int k = 0; k < weights.length; k++) {
                int j = entries.get(k).col();
                sum += weights[k] * (j < x.length ? x[j] : u[j - x.length]);
            }
            return sum;
        };
    }
}
