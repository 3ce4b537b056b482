package io.github.intersample.files.log;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a bounded number of tasks at once, and delivers their results and failures in the order of submission. */
final class Pipeline<R> implements AutoCloseable {
    /** A generous share of the heap for a block and the work on it. */
    private static final long BYTES_PER_TASK = 16L << 20;

    private final Consumer<R> sink;
    private final Queue<Future<R>> pending = new ArrayDeque<>();
    private final int capacity;
    private final @Nullable ExecutorService workers;

    Pipeline(int threads, Consumer<R> sink) {
        this.sink = sink;
        capacity = (int) Math.min(2L * threads, Runtime.getRuntime().maxMemory() / BYTES_PER_TASK);
        workers = threads == 1 || capacity < 2
                ? null
                : Executors.newFixedThreadPool(Math.min(threads, capacity), task -> {
                    var thread = new Thread(task, "intersample-block");
                    thread.setDaemon(true);
                    return thread;
                });
    }

    void submit(Supplier<R> task) {
        if (workers == null) {
            sink.accept(task.get());
            return;
        }
        pending.add(workers.submit(task::get));
        while (pending.size() >= capacity
                || (!pending.isEmpty() && pending.element().isDone())) {
            deliver();
        }
    }

    /** Delivers everything submitted so far. */
    void drain() {
        while (!pending.isEmpty()) {
            deliver();
        }
    }

    private void deliver() {
        try {
            sink.accept(pending.remove().get());
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        }
    }

    @Override
    public void close() {
        if (workers != null) {
            workers.shutdownNow();
        }
    }
}
