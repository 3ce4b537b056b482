package io.github.intersample.cli;

import io.github.intersample.cli.output.LoopWording;
import io.github.intersample.cli.output.OutputFile;
import io.github.intersample.cli.output.OutputFiles;
import io.github.intersample.cli.report.SetPage;
import io.github.intersample.cli.rows.RowTable;
import io.github.intersample.cli.rows.RowsText;
import io.github.intersample.files.BadInput;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.Warning;
import io.github.intersample.files.problem.RowsFile;
import io.github.intersample.files.text.Messages;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Stability;
import io.github.intersample.proofs.certificate.Certificates;
import io.github.intersample.proofs.tighten.Invariance;
import io.github.intersample.proofs.tighten.Invariance.InvariantSet;
import io.github.intersample.proofs.tighten.Tightener;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.cli.Option;

/** {@code intersample invariant}. */
final class InvariantCommand implements Command {
    private static final String DEFAULT_GAP = "1e-2";

    @Override
    public Description description() {
        return new Description(
                "invariant", "PROBLEM", "Find the states H s <= b from which a closed loop is safe forever", """
                Example:
                  intersample invariant examples/cart-loop.json -o terminal.mat --report set.html

                s is the plant's states, the controller's, the previous input if there is a delay,
                and the reference if it is constant.
                Exit codes: 0 done, 2 bad input, 3 there is no set or none was found, 4 internal failure.
                """);
    }

    @Override
    public List<Option> options() {
        var options = new ArrayList<>(RowsOptions.list(DEFAULT_GAP, "the set is safe and invariant"));
        options.add(Command.option("stage", "ROWS", "keep these rows of tighten too, as an MPC's terminal set must"));
        options.add(Command.option("report", "OUT.html", "draw the set, and the one that the samples alone allow"));
        return options;
    }

    @Override
    public ExitCode run(Arguments arguments, Terminal terminal) {
        RowsOptions options = RowsOptions.of(arguments, DEFAULT_GAP);
        Path path = arguments.operand();
        ProblemFile file = terminal.readProblem(path);
        Model model = file.model();
        if (model.u0().isPresent() && (model.x0().isEmpty() || model.delay().signum() == 0)) {
            terminal.doubt(new Warning(
                    "unused_start", "u0 is ignored: it is part of a start only beside x0, and with a delay"));
        }
        Optional<Path> stage = arguments.path("stage");
        Optional<List<List<Rational>>> stageRows = stage.map(rows -> read(rows, model));
        InvariantSet set;
        RowTable table;
        try (var outputs = new OutputFiles(
                        Stream.concat(file.sources().stream(), stage.stream()).toList());
                var progress = Progress.start(terminal)) {
            Optional<OutputFile> output = arguments.path("output").map(outputs::open);
            Optional<OutputFile> report = arguments.path("report").map(outputs::open);
            Optional<CertificateFile> certificate = arguments
                    .path("certificate")
                    .map(name -> new CertificateFile(outputs.open(name), file, Rational.ZERO));
            progress.begin("finding the invariant set");
            Invariance result = RowsOptions.search(path, () -> search(model, options.gap(), stageRows));
            if (!(result instanceof InvariantSet found)) {
                terminal.complain(path + ": " + explain(result, file, options.gap()));
                return ExitCode.UNDECIDED;
            }
            set = found;
            table = RowTable.of(set, file);
            if (certificate.isPresent()) {
                progress.begin("writing the certificate");
                certificate.get().write(Certificates.invariant(model, set.h(), set.b()), terminal);
            }
            options.write(table, output, terminal);
            report.ifPresent(target -> target.write(out -> out.write(SetPage.html(found, file, terminal.warnings()))));
            outputs.commit();
        }
        var heading = new ArrayList<>(List.of("INVARIANT  " + RowsText.promise(set), ""));
        heading.add(Messages.printable("The set is H s <= b, with s = (" + String.join(", ", table.names()) + ")."));
        heading.addAll(RowsText.remarks(set));
        options.print(table, heading, terminal);
        return ExitCode.SUCCESS;
    }

    /** Reads stage rows, each followed by its limit. */
    private static List<List<Rational>> read(Path path, Model model) {
        List<List<Rational>> rows = RowsFile.read(path).rows();
        if (rows.isEmpty() || rows.stream().anyMatch(row -> row.size() != model.states() + model.inputs() + 1)) {
            throw new BadInput(
                    path + ": --stage needs rows as tighten writes them for this plant, with a column for each"
                            + " of its " + model.states() + " states and " + model.inputs() + " inputs, and b");
        }
        return rows;
    }

    private static Invariance search(Model model, Rational gap, Optional<List<List<Rational>>> stage) {
        if (stage.isEmpty()) {
            return Tightener.invariant(model, gap);
        }
        List<List<Rational>> rows = stage.get();
        int states = model.states();
        int all = states + model.inputs();
        return Tightener.invariant(
                model,
                gap,
                columns(rows, 0, states),
                columns(rows, states, all),
                rows.stream().map(row -> row.get(all)).toList());
    }

    private static RationalMatrix columns(List<List<Rational>> rows, int from, int to) {
        return RationalMatrix.of(rows.stream().map(row -> row.subList(from, to)).toList());
    }

    private static String explain(Invariance result, ProblemFile file, Rational gap) {
        if (result instanceof Invariance.Unstable unstable) {
            Stability stability = unstable.stability();
            return stability.isUnstable()
                    ? "there is no set, because the closed loop is unstable: "
                            + LoopWording.growth(stability.spectralRadius())
                            + (stability.suggestsOppositeSign()
                                    ? ". It would be stable with the opposite sign of feedback"
                                    : "")
                    : "no set was found, because the closed loop is not asymptotically stable: a mode that a constraint"
                            + " can see fades by less than a millionth in each hold, or not at all";
        }
        if (result instanceof Invariance.Empty empty) {
            return "there is no set: it is proved that, from any state, the signals alone or the loop's steady state break "
                    + (empty.constraints().isEmpty() ? "a constraint" : String.join(" or ", empty.constraints()))
                    + ", or come within the gap of " + gap
                    + "; try smaller signals or a smaller --gap";
        }
        if (result instanceof Invariance.Unbounded unbounded) {
            boolean below = unbounded.side() == Constraint.Side.MIN;
            Invariance.Column column = unbounded.column();
            return "no set was found, because nothing bounds " + RowTable.name(column, file) + " from "
                    + (below ? "below" : "above") + " although it can move a constrained quantity, and rounded rows"
                    + " cannot be proved all the way out; "
                    + (column.part() == Invariance.Part.PLANT
                            ? "add a generous constraint x_" + (below ? "min[" : "max[") + (column.index() + 1) + "]"
                            : "add generous constraints on the inputs, and leave out states of the controller that cancel");
        }
        return ((Invariance.Undecided) result).reason();
    }
}
