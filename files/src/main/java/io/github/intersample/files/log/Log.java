package io.github.intersample.files.log;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.Warning;
import io.github.intersample.files.text.TextDecoding;
import io.github.intersample.proofs.Model;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A log that is read once, in memory that does not grow with its length. */
public final class Log {
    private record Done<R>(LogBlock block, R result) {}

    private final String file;
    private final Consumer<Warning> warnings;
    private final Layout layout;
    private Optional<TimeCheck> times = Optional.empty();
    private final RowReader rows;
    private final DecimalMarks marks = new DecimalMarks();
    private long holds;

    /**
     * Reads up to the first row. The caller closes the stream.
     *
     * @param file what messages call the log
     * @throws BadInput if there is no row, or the columns are not clear
     */
    public Log(InputStream in, String file, Signals signals, Consumer<Warning> warnings) {
        this(in, file, signals, Optional.empty(), warnings);
    }

    /** Opens a log of this problem, whose times are checked too, in the named column or else in those that are found. */
    public static Log of(
            InputStream in, String file, ProblemFile problem, Optional<String> timeColumn, Consumer<Warning> warnings) {
        requireSingleHolds(problem);
        var log = new Log(in, file, new Signals(problem.states(), problem.inputs()), timeColumn, warnings);
        Model model = problem.model();
        // A disturbance moves the states by what the log does not show.
        boolean comparable = model.disturbance().isEmpty() && !log.layout.clocks.isEmpty();
        log.times = Optional.of(
                new TimeCheck(log.layout, comparable ? Optional.of(model.hull()) : Optional.empty(), model.dt()));
        return log;
    }

    /** Refuses a problem that does not go with a log. */
    public static void requireSingleHolds(ProblemFile problem) {
        for (String key : List.of("controller", "holds")) {
            if (problem.has(key)) {
                throw new BadInput(problem.sources().get(0) + ": \"" + key
                        + "\" cannot stand beside --samples, as each row of a log is a single hold");
            }
        }
    }

    private Log(InputStream in, String file, Signals signals, Optional<String> timeColumn, Consumer<Warning> warnings) {
        this.file = file;
        this.warnings = warnings;
        try {
            var lines = new LineSource(TextDecoding.open(in), file);
            Preamble.Start start = new Preamble(lines, file, signals, timeColumn, warnings).read();
            layout = start.layout();
            rows = new RowReader(
                    lines.from(start.firstRow()), layout, start.firstRow().number());
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /**
     * Applies {@code work} to the blocks on several threads, and passes each result to {@code inOrder} on this one.
     * Neither the blocks nor the first error depend on the number of threads.
     *
     * @throws BadInput naming the first fault, which voids the results passed so far
     */
    public <R> void process(int threads, Function<LogBlock, R> work, BiConsumer<LogBlock, R> inOrder) {
        Consumer<Done<R>> sink = done -> {
            accept(done.block);
            inOrder.accept(done.block, done.result);
        };
        try (var pipeline = new Pipeline<Done<R>>(threads, sink)) {
            for (BlockText next = next(pipeline::drain); next != null; next = next(pipeline::drain)) {
                BlockText text = next;
                pipeline.submit(() -> {
                    var block = new LogBlock(text);
                    return new Done<>(block, work.apply(block));
                });
            }
            pipeline.drain();
        }
        finish();
    }

    /**
     * Returns the rows one by one, each number spelt as in a problem file. The log is opened when the first is asked for.
     * The iterator throws {@link BadInput} for the same faults as {@link #process}.
     */
    public static Iterator<List<String>> rowTexts(Supplier<Log> opener) {
        return new Iterator<>() {
            private @Nullable Log log;
            private Iterator<List<String>> rest = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                log = log == null ? opener.get() : log;
                while (!rest.hasNext()) {
                    BlockText text = log.next(() -> {});
                    if (text == null) {
                        log.finish();
                        return false;
                    }
                    var block = new LogBlock(text);
                    log.accept(block);
                    rest = IntStream.range(0, block.rows())
                            .mapToObj(block::rowText)
                            .iterator();
                }
                return true;
            }

            @Override
            public List<String> next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return rest.next();
            }
        };
    }

    /** Returns, for each state and input, its numbered name and where the log has it: {@code x1 is column 3 (height)}. */
    public List<String> columns() {
        return IntStream.range(0, layout.signals.width())
                .mapToObj(slot -> layout.signals.numbered(slot) + " is " + layout.column(slot))
                .toList();
    }

    private void accept(LogBlock block) {
        marks.add(block.marks());
        holds += block.size();
        times.ifPresent(check -> check.add(block));
    }

    private void finish() {
        marks.requireClear();
        if (rows.doubtfulComment() > 0) {
            warnings.accept(new Warning(
                    "row_skipped",
                    file + ", line " + rows.doubtfulComment()
                            + " looks like a sample, but is skipped like every line that starts with #"));
        }
        if (holds == 0) {
            throw new BadInput(file + ": the log has no sample with an input");
        }
        times.ifPresent(check -> check.warnings().forEach(warnings));
    }

    private @Nullable BlockText next(Runnable earlierRows) {
        try {
            return rows.next();
        } catch (BadInput e) {
            // An earlier row's fault comes first.
            earlierRows.run();
            throw e;
        } catch (UncheckedIOException e) {
            earlierRows.run();
            throw unreadable(e.getCause() == null ? e : e.getCause());
        }
    }

    private BadInput unreadable(Exception cause) {
        return new BadInput(file + ": cannot be read: " + cause.getMessage());
    }
}
