package io.github.intersample.interval;

import java.util.concurrent.CompletableFuture;

/**
 * Loads apfloat on a short-lived thread that nobody interrupts. An interrupt during one of its class initialisers would
 * leave that class unusable for the life of the JVM.
 */
final class ApfloatStartup {
    private static final CompletableFuture<Void> LOADED =
            CompletableFuture.runAsync(ApfloatStartup::load, task -> new Thread(task, "apfloat start-up").start());

    private ApfloatStartup() {}

    /** Waits for the loading, and leaves the caller's interrupt flag as it is. */
    static void await() {
        LOADED.join();
    }

    private static void load() {
        BigInterval one = new Digits(2).one();
        one.add(one).sqrt().recip().toString(1);
    }
}
