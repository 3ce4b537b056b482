package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.check.core.Fraction;
import java.util.Collection;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Builds a JSON object whose keys and strings need no escapes. */
final class JsonText {
    private final StringJoiner members;

    /** Starts an object on one line, or with a line for each member. */
    JsonText(boolean lines) {
        members = lines ? new StringJoiner(",\n", "{\n", "\n}") : new StringJoiner(", ", "{", "}");
    }

    JsonText put(String key, Object json) {
        members.add(quote(key) + ": " + json);
        return this;
    }

    static String quote(Object text) {
        return "\"" + text + "\"";
    }

    /** Writes a string, as a tool that reads JSON numbers into doubles would change the value. */
    static String number(Rational value) {
        return quote(value);
    }

    static String number(Fraction value) {
        return number(Rational.of(value.num(), value.den()));
    }

    static <T> String list(Collection<T> items, Function<T, Object> json) {
        return items.stream().map(json).map(Object::toString).collect(Collectors.joining(", ", "[", "]"));
    }

    static <T> String lines(Collection<T> items, Function<T, Object> json) {
        return items.isEmpty()
                ? "[]"
                : items.stream().map(json).map(Object::toString).collect(Collectors.joining(",\n", "[\n", "]"));
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
