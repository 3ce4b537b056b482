package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.Rational;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Results for the samples seen lately. A log at rest repeats its rows, at least in the values that matter to a constraint. */
final class Memo<T> {
    private static final int MOST_REMEMBERED = 4096;

    private final Map<List<Rational>, T> results = new HashMap<>();

    T get(List<Rational> relevant, Supplier<T> work) {
        if (results.size() > MOST_REMEMBERED) {
            results.clear();
        }
        return results.computeIfAbsent(relevant, unused -> work.get());
    }
}
