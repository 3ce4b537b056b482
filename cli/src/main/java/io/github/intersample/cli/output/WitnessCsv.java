package io.github.intersample.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.intersample.files.text.Messages;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Scenario;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The trajectory of a violation as a table, from its start to the witness, in floating point. */
public final class WitnessCsv {
    private static final int ROWS = 2000;
    private static final int CELLS = 5_000_000;

    /** Even a witness of many holds shows what happens between the samples. */
    private static final int LEAST_IN_A_HOLD = 4;

    private WitnessCsv() {}

    /** Writes the time, the hold, the states, inputs and outputs, and the signals that the model has. */
    public static void print(Result result, Constraint constraint, Scenario scenario, Writer out) throws IOException {
        Model model = result.model();
        var derived = new ArrayList<>(
                Signal.all(Constraint.Signal.OUTPUT, result.file().outputs().size())
                        .toList());
        if (constraint.signal() == Constraint.Signal.POLYTOPE) {
            derived.add(Signal.of(constraint));
        }
        var names = new ArrayList<>(result.file().states());
        names.addAll(result.file().inputs());
        derived.forEach(signal -> names.add(signal.name(result)));
        model.reference().ifPresent(box -> number(names, "r", box));
        model.noise().ifPresent(box -> number(names, "noise", box));
        model.disturbance().ifPresent(w -> number(names, "w", w.bounds()));
        names.addAll(0, List.of("t", "hold"));

        Model member = scenario.member();
        List<ToDoubleBiFunction<double[], double[]>> readers =
                derived.stream().map(signal -> signal.reader(member)).toList();
        long rows = Math.min(ROWS, CELLS / names.size());
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(names.stream().map(Messages::inert).toList());
        scenario.simulate(
                (int) Math.max(LEAST_IN_A_HOLD, rows / scenario.witness().sample()), point -> {
                    var cells = new ArrayList<>(List.of(Double.toString(point.time()), Long.toString(point.sample())));
                    Stream.of(
                                    point.x(),
                                    point.u(),
                                    readers.stream()
                                            .mapToDouble(reader -> reader.applyAsDouble(point.x(), point.u()))
                                            .toArray(),
                                    model.reference().isPresent() ? point.r() : new double[0],
                                    model.noise().isPresent() ? point.noise() : new double[0],
                                    point.w())
                            .flatMapToDouble(Arrays::stream)
                            .forEach(value -> cells.add(Double.toString(value)));
                    csv.writeRecord(cells);
                });
        csv.flush();
    }

    private static void number(List<String> names, String letter, Box box) {
        IntStream.rangeClosed(1, box.size()).forEach(i -> names.add(letter + i));
    }
}
