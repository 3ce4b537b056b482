package io.github.intersample.proofs.check.kernel;

import java.util.ArrayList;
import java.util.List;

/**
 * A product of variables, each in [-1, 1]. It is comparable so that a hash table stays fast on names chosen to collide.
 *
 * @param names sorted, each as often as its power
 * @param text the names with blanks between them, which no name holds
 */
public record Monomial(List<String> names, String text) implements Comparable<Monomial> {
    static final Monomial ONE = new Monomial(List.of(), "");

    static Monomial of(List<String> factors) {
        var names = new ArrayList<>(factors);
        names.sort(null);
        String text = String.join(" ", names);
        Denial.unless(text.length() <= 2000, "a product of variables is past the limit of 2000 characters");
        Meter.charge(24 + names.size() + text.length() / 16, 0, 0);
        return new Monomial(names, text);
    }

    Monomial times(Monomial other) {
        if (names.isEmpty() || other.names.isEmpty()) {
            return names.isEmpty() ? other : this;
        }
        var factors = new ArrayList<>(names);
        factors.addAll(other.names);
        return of(factors);
    }

    /** Tells whether all powers are even, so that the product lies in [0, 1]. */
    boolean isSquare() {
        int paired = 0;
        while (paired + 1 < names.size() && names.get(paired).equals(names.get(paired + 1))) {
            paired += 2;
        }
        return paired == names.size();
    }

    /** Tells whether it has the variable of a remainder, whose name starts with "?". */
    public boolean hasRemainder() {
        return text.contains("?");
    }

    @Override
    public int compareTo(Monomial other) {
        Meter.charge(8 + text.length() / 64, 0, 0);
        return text.compareTo(other.text);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Monomial monomial && text.equals(monomial.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
