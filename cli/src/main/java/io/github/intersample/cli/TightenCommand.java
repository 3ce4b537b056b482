package io.github.intersample.cli;

import io.github.intersample.cli.output.OutputFile;
import io.github.intersample.cli.output.OutputFiles;
import io.github.intersample.cli.rows.RowTable;
import io.github.intersample.cli.rows.RowsText;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.Warning;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.certificate.Certificates;
import io.github.intersample.proofs.tighten.Tightener;
import io.github.intersample.proofs.tighten.Tightening;
import io.github.intersample.proofs.tighten.Tightening.Tightened;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;

/** {@code intersample tighten}. */
final class TightenCommand implements Command {
    private static final String DEFAULT_GAP = "1e-3";

    @Override
    public Description description() {
        return new Description(
                "tighten", "PROBLEM", "Find rows Hx x + Hu u <= b that keep the constraints between the samples", """
                Example:
                  intersample tighten examples/converter.json --gap 1e-2 -o rows.mat

                The problem's x0_min, x0_max, u0_min and u0_max are the operating range.
                Exit codes: 0 done, 2 bad input, 3 no rows were found, 4 internal failure.
                """);
    }

    @Override
    public List<Option> options() {
        return RowsOptions.list(DEFAULT_GAP, "the rows are sound");
    }

    @Override
    public ExitCode run(Arguments arguments, Terminal terminal) {
        RowsOptions options = RowsOptions.of(arguments, DEFAULT_GAP);
        Rational gap = options.gap();
        Path path = arguments.operand();
        ProblemFile file = terminal.readProblem(path);
        Model model = file.model();
        warnOfPoint("x0", model.x0(), model.u0(), terminal);
        warnOfPoint("u0", model.u0(), model.x0(), terminal);
        Tightened rows;
        try (var outputs = new OutputFiles(file.sources());
                var progress = Progress.start(terminal)) {
            Optional<OutputFile> output = arguments.path("output").map(outputs::open);
            Optional<CertificateFile> certificate = arguments
                    .path("certificate")
                    .map(name -> new CertificateFile(outputs.open(name), file, Rational.ZERO));
            progress.begin("tightening");
            Tightening result = RowsOptions.search(path, () -> Tightener.tighten(model, gap));
            if (!(result instanceof Tightened tightened)) {
                terminal.complain(path + ": " + explain(result, file));
                return result instanceof Tightening.Unbounded ? ExitCode.BAD_INPUT : ExitCode.UNDECIDED;
            }
            rows = tightened;
            if (!rows.gap().equals(gap)) {
                terminal.warn(
                        "gap",
                        "the proof for all plants within the intervals reached a gap of " + rows.gap() + ", not "
                                + gap);
            }
            options.write(RowTable.of(rows, file), output, terminal);
            if (certificate.isPresent()) {
                progress.begin("writing the certificate");
                certificate.get().write(Certificates.polytope(model, rows.hx(), rows.hu(), rows.b()), terminal);
            }
            outputs.commit();
        }
        options.print(RowTable.of(rows, file), List.of("TIGHTENED  " + RowsText.promise(rows)), terminal);
        return ExitCode.SUCCESS;
    }

    private static void warnOfPoint(String key, Optional<Box> box, Optional<Box> other, Terminal terminal) {
        if (box.isPresent() && box.get().size() > 0 && box.get().isPoint()) {
            terminal.doubt(new Warning(
                    "point_range",
                    other.map(Box::isPoint).orElse(true)
                            ? key + " is one sample and no operating range, so it is ignored"
                            : key + " is a single point of the operating range, so the rows allow no other value"));
        }
    }

    private static String explain(Tightening result, ProblemFile file) {
        if (result instanceof Tightening.Unbounded unbounded) {
            boolean state = unbounded.signal() == Constraint.Signal.STATE;
            boolean below = unbounded.side() == Constraint.Side.MIN;
            String letter = state ? "x" : "u";
            String end = (below ? "_min[" : "_max[") + (unbounded.index() + 1) + "]";
            return (state ? "the state " : "the input ")
                    + (state ? file.states() : file.inputs()).get(unbounded.index())
                    + " can move a constrained quantity, but nothing bounds it from " + (below ? "below" : "above")
                    + "; give it an operating range with " + letter + "0" + end + ", or the constraint " + letter + end;
        }
        if (result instanceof Tightening.Empty empty) {
            return "there are no rows, because it is proved that no (x, u) in the operating range keeps every constraint during a hold"
                    + (empty.gap().signum() == 0
                            ? ""
                            : " with a gap of " + empty.gap() + " to spare; try a smaller --gap");
        }
        return ((Tightening.Undecided) result).reason();
    }
}
