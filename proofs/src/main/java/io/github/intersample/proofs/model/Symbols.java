package io.github.intersample.proofs.model;

import io.github.intersample.interval.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parameters of a problem, as its entries are read. An entry that is an interval adds one without a name. */
public final class Symbols {
    private static final int MOST_NAMES = 100;

    /** Enough to clear a divisor such as {@code p^2 - p + 1}, whose plain bounds hold zero, in a few milliseconds. */
    private static final int MOST_SPLITS = 2000;

    private static final Pattern INTERVAL = Pattern.compile("\\s*\\[([^,\\]]*),([^,\\]]*)]\\s*");

    private final Map<String, Expression> values = new HashMap<>();
    private final Set<String> unused = new LinkedHashSet<>();
    private final List<Bounds> ranges = new ArrayList<>();

    /**
     * Declares named parameters.
     *
     * @throws IllegalArgumentException if a name is not one, or there are too many
     */
    public Symbols(SortedMap<String, Bounds> named) {
        if (named.size() > MOST_NAMES) {
            throw new IllegalArgumentException("there are " + named.size() + " parameters, past the limit of 100");
        }
        named.forEach((name, range) -> {
            if (!ExpressionParser.NAME.matcher(name).matches()) {
                throw new IllegalArgumentException("the parameter '" + name
                        + "' needs a name of letters, digits and _ that does not start with a digit");
            }
            values.put(name, declare(range));
            unused.add(name);
        });
    }

    /** Returns a new parameter, or the number if the range is a point. */
    public Expression declare(Bounds range) {
        if (range.isPoint()) {
            return Expression.of(range.min());
        }
        ranges.add(range);
        return Expression.parameter(ranges.size() - 1);
    }

    /**
     * Reads an entry.
     *
     * @throws IllegalArgumentException with the cause, if it is malformed, has an unknown name or can divide by zero
     */
    public Expression read(String text) {
        Matcher interval = INTERVAL.matcher(text);
        if (!interval.matches()) {
            return ExpressionParser.parse(text, this::lookUp, this::requireNonZero);
        }
        var range = new Bounds(
                Rational.parse(interval.group(1).strip()),
                Rational.parse(interval.group(2).strip()));
        if (range.min().compareTo(range.max()) > 0) {
            throw new IllegalArgumentException("the lower limit is above the upper one");
        }
        return declare(range);
    }

    /** Returns the ranges of all parameters so far. */
    public Region ranges() {
        return new Region(List.copyOf(ranges));
    }

    /** Returns what a declared name stands for. */
    public Expression value(String name) {
        return Objects.requireNonNull(values.get(name));
    }

    /** Returns the names that no entry has used. */
    public List<String> unused() {
        return List.copyOf(unused);
    }

    private Expression lookUp(String name) {
        if (!values.containsKey(name)) {
            throw new IllegalArgumentException("there is no parameter '" + name + "'");
        }
        unused.remove(name);
        return value(name);
    }

    private void requireNonZero(Expression divisor, String text) {
        int[] occurring = divisor.parameters().stream().toArray();
        Region whole = ranges();
        int sign = divisor.at(whole.centre()).signum();
        var waiting = new ArrayDeque<>(List.of(Map.entry(whole, 0)));
        for (int splits = 0; !waiting.isEmpty(); splits++) {
            Region part = waiting.element().getKey();
            int depth = waiting.remove().getValue();
            if (divisor.range(part).filter(values -> !values.holdsZero()).isPresent()) {
                continue;
            }
            if (splits > MOST_SPLITS || divisor.at(part.centre()).signum() * sign <= 0) {
                throw new IllegalArgumentException(
                        "the divisor " + text + (occurring.length == 0 ? " is zero" : " can be zero"));
            }
            part.halves(occurring[depth % occurring.length]).forEach(half -> waiting.add(Map.entry(half, depth + 1)));
        }
    }
}
