package io.github.intersample.files;

import io.github.intersample.files.log.Log;
import io.github.intersample.files.log.LogBlock;
import io.github.intersample.files.text.Messages;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Summary;
import io.github.intersample.proofs.Verifier;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A CSV log of a problem's states and inputs, read as the command reads it, in memory that does not grow with it. */
public final class LogFile {
    private final Path path;
    private final ProblemFile problem;
    private final Optional<String> timeColumn;

    private LogFile(Path path, ProblemFile problem, Optional<String> timeColumn) {
        this.path = path;
        this.problem = problem;
        this.timeColumn = timeColumn;
    }

    /** Returns the log whose columns have the problem's names. Nothing is read yet. */
    public static LogFile of(Path path, ProblemFile problem) {
        return new LogFile(path, problem, Optional.empty());
    }

    /** Returns this log with its time in the column of that name, and not in whichever looks like a clock. */
    public LogFile withTimeColumn(String name) {
        return new LogFile(path, problem, Optional.of(name));
    }

    /**
     * Verifies each row, on the calling thread. A last row without inputs is checked at its instant.
     *
     * @param warnings takes each doubt about the log, such as missing rows
     * @throws BadInput naming the first fault in the file
     */
    public Summary verify(Verifier verifier, Consumer<Warning> warnings) {
        Summary[] total = {new Summary(0, 0, 0, 0, List.of())};
        read(warnings, block -> {
            total[0] = total[0].merge(
                    verifier.summarize(block, block.firstNumber()).summary());
            block.finalState()
                    .ifPresent(state -> total[0] =
                            total[0].merge(verifier.summarizeState(state, block.firstNumber() + block.size())));
        });
        return total[0];
    }

    /**
     * Passes on each row's exact numbers: its states, and then its inputs, which only the last row may lack.
     *
     * @param warnings takes each doubt about the log, such as missing rows
     * @throws BadInput naming the first fault in the file, which voids the rows passed so far
     */
    public void forEachRow(Consumer<List<Rational>> rows, Consumer<Warning> warnings) {
        read(warnings, block -> {
            for (int i = 0; i < block.size(); i++) {
                int row = i;
                rows.accept(IntStream.range(0, block.width())
                        .mapToObj(j -> block.exact(row, j))
                        .toList());
            }
            block.finalState().ifPresent(rows);
        });
    }

    private void read(Consumer<Warning> warnings, Consumer<LogBlock> blocks) {
        try (InputStream in = Files.newInputStream(path)) {
            Log.of(in, path.toString(), problem, timeColumn, warnings)
                    .process(1, LogBlock::size, (block, size) -> blocks.accept(block));
        } catch (IOException e) {
            throw Messages.unreadable(path, e);
        }
    }
}
