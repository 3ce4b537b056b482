package io.github.intersample.cli.report;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Witness;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * One sample, as doubles.
 *
 * @param number its place in the log, from 1
 * @param sample its states, then its inputs
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record LoggedSample(long number, double[] sample) {
    /** Picks one from a block that has an array for each component. */
    static LoggedSample of(long firstNumber, double[][] components, int index) {
        return new LoggedSample(
                firstNumber + index,
                Arrays.stream(components).mapToDouble(values -> values[index]).toArray());
    }

    static LoggedSample ofLowestCorner(Model model) {
        return new LoggedSample(
                1,
                Stream.of(model.x0(), model.u0())
                        .flatMap(box -> box.orElseThrow().ranges().stream())
                        .mapToDouble(range -> range.min().orElseThrow().toDoubleDown())
                        .toArray());
    }

    static LoggedSample of(Witness witness) {
        return new LoggedSample(
                witness.sample(),
                Stream.concat(witness.x0().stream(), witness.u0().stream())
                        .mapToDouble(Rational::toDoubleDown)
                        .toArray());
    }
}
