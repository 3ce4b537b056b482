package io.github.intersample.proofs.tighten.former;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, by the first thread that needs it. */
public final class Lazy<T> {
    private final Supplier<T> source;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    public T get() {
        T result = value;
        if (result != null) {
            return result;
        }
        synchronized (this) {
            result = value;
            if (result == null) {
                result = source.get();
                value = result;
            }
            return result;
        }
    }
}
