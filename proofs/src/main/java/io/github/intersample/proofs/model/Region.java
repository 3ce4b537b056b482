package io.github.intersample.proofs.model;

import io.github.intersample.interval.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A box with exact ends: of samples, of signals or of parameters. A point is a box whose ends are equal. */
public record Region(List<Bounds> sides) {
    public static final Region NONE = new Region(List.of());

    public static Region point(List<Rational> values) {
        return new Region(values.stream().map(Bounds::point).toList());
    }

    public static Region zero(int size) {
        return new Region(Collections.nCopies(size, Bounds.ZERO));
    }

    public int size() {
        return sides.size();
    }

    public Bounds get(int component) {
        return sides.get(component);
    }

    public boolean isPoint() {
        return sides.stream().allMatch(Bounds::isPoint);
    }

    public List<Rational> centre() {
        return sides.stream().map(Bounds::centre).toList();
    }

    /** Returns the corner that is at its maximum in the components that pass the test. */
    public List<Rational> corner(IntPredicate high) {
        return IntStream.range(0, size())
                .mapToObj(j -> get(j).end(high.test(j) ? 1 : -1))
                .toList();
    }

    public Region concat(Region other) {
        return new Region(Stream.concat(sides.stream(), other.sides.stream()).toList());
    }

    /** Returns the lower and the upper half along one component. */
    public List<Region> halves(int component) {
        Bounds side = get(component);
        return List.of(
                with(component, new Bounds(side.min(), side.centre())),
                with(component, new Bounds(side.centre(), side.max())));
    }

    public Region with(int component, Bounds side) {
        var changed = new ArrayList<>(sides);
        changed.set(component, side);
        return new Region(List.copyOf(changed));
    }

    /**
     * Returns a point off the centre and off the sides, at another share of each. What is zero there by chance is rare,
     * while ranges are often centred on zero or end there.
     */
    public List<Rational> typical() {
        return IntStream.range(0, size())
                .mapToObj(j -> get(j).max().sub(get(j).radius().div(Rational.of(j + 3L))))
                .toList();
    }
}
