package io.github.intersample.proofs.search;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.Bounds;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A box of starts, as the sum of probes times factors that each lie in a range. The first probe holds all that is fixed,
 * and its factor is 1.
 */
public record Start(RationalMatrix probes, Region factors) {
    /** Keeps the components of a box of samples that can move a quantity, with a unit probe for each that is free. */
    static Start of(Quantity quantity, Region samples) {
        var entries = new ArrayList<Entry>();
        var factors = new ArrayList<>(List.of(Bounds.point(Rational.ONE)));
        for (int j : quantity.components()) {
            Bounds side = samples.get(j);
            if (!side.isPoint()) {
                entries.add(new Entry(factors.size(), j, Rational.ONE));
                factors.add(side);
            } else if (!side.isZero()) {
                entries.add(new Entry(0, j, side.min()));
            }
        }
        return new Start(
                RationalMatrix.sparse(factors.size(), quantity.dynamics().size(), entries), new Region(factors));
    }

    boolean isPoint() {
        return factors.size() == 1;
    }

    /** Returns the corner of the box that this was made of, with the given factors at their maximum. */
    List<Rational> corner(Region samples, BitSet high) {
        var components = new BitSet();
        high.stream()
                .filter(k -> k > 0 && k < factors.size())
                .forEach(k -> components.set(probes.nonZeros(k).get(0).col()));
        return samples.corner(components::get);
    }
}
