package io.github.intersample.proofs.exact;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import java.util.Arrays;
import java.util.List;

/** The part of a certain plant that moves one quantity, in exact integers. */
public final class ExactSystem {
    private final IntegerRows matrix;
    private final IntegerRows row;

    /** Keeps the given components, which must be all that influence the row and have no uncertain entry. */
    public ExactSystem(RationalMatrix generator, RationalMatrix row, int[] components) {
        matrix = new IntegerRows(
                Arrays.stream(components).mapToObj(generator::nonZeros).toList(), components);
        this.row = new IntegerRows(List.of(row.nonZeros(0)), components);
    }

    /** Returns the derivatives of the quantity for a sample of the kept components. */
    public Derivatives derivatives(List<Rational> sample) {
        return new Derivatives(matrix, row, sample);
    }
}
