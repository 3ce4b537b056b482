package io.github.intersample.cli;

import io.github.intersample.files.text.Decimals;

/** Shows on a terminal that long work goes on. Elsewhere, and for short work, it prints nothing. */
final class Progress implements AutoCloseable {
    private static final long QUIET_MILLIS = 1000;
    private static final long TICK_MILLIS = 250;

    private final Terminal terminal;
    private final Thread ticker = new Thread(this::tick, "intersample-progress");
    private String activity = "working";
    private long samples;
    private double fraction;
    private boolean closed;

    private Progress(Terminal terminal) {
        this.terminal = terminal;
    }

    static Progress start(Terminal terminal) {
        var progress = new Progress(terminal);
        if (terminal.isInteractive()) {
            progress.ticker.setDaemon(true);
            progress.ticker.start();
        }
        return progress;
    }

    synchronized void begin(String next) {
        activity = next;
        samples = 0;
        fraction = 0;
    }

    /** Takes how far the present pass over the holds has come. */
    synchronized void advance(double share) {
        fraction = share;
    }

    synchronized void addSamples(int count) {
        samples += count;
    }

    private void tick() {
        long start = System.nanoTime();
        try {
            Thread.sleep(QUIET_MILLIS);
            while (show((System.nanoTime() - start) / 1_000_000_000)) {
                Thread.sleep(TICK_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean show(long seconds) {
        if (!closed) {
            String done = fraction > 0 ? (int) (100 * fraction) + " % of this pass, " : "";
            terminal.status(
                    activity + ": " + (samples > 0 ? Decimals.count(samples) + " samples, " : done) + seconds + " s");
        }
        return !closed;
    }

    @Override
    public synchronized void close() {
        closed = true;
        terminal.status("");
    }
}
