package io.github.intersample.cli;

import io.github.intersample.cli.output.DiscreteMatrices;
import io.github.intersample.expm.Discretization;
import io.github.intersample.files.BadInput;
import io.github.intersample.proofs.Model;
import java.util.List;
import org.apache.commons.cli.Option;

/** {@code intersample discretize}. */
final class DiscretizeCommand implements Command {
    private static final int DEFAULT_DIGITS = 10;
    private static final int MOST_SIGNALS = 2000;
    private static final int MOST_DIGITS = 5000;

    @Override
    public Description description() {
        return new Description("discretize", "PROBLEM", "Enclose Ad and Bd of x(dt) = Ad x(0) + Bd u", """
                Example:
                  intersample discretize examples/crane.json --digits 30

                Exit codes: 0 done, 2 bad input, 3 the digits were not reached, 4 internal failure.
                """);
    }

    @Override
    public List<Option> options() {
        return List.of(Command.option("digits", "N", "each width is at most 10^-N of its matrix's largest entry (10)"));
    }

    @Override
    public ExitCode run(Arguments arguments, Terminal terminal) {
        int digits = arguments.integer("digits", 1, MOST_DIGITS, DEFAULT_DIGITS);
        Model model = terminal.readProblem(arguments.operand()).model();
        if (model.states() + model.inputs() > MOST_SIGNALS) {
            throw new BadInput(arguments.operand()
                    + ": Ad and Bd are dense, so this is past the limit of 2,000 states and inputs for discretize");
        }
        Discretization result;
        try (var progress = Progress.start(terminal)) {
            progress.begin("discretizing");
            result = model.discretize(digits);
        }
        if (!(result instanceof Discretization.Enclosed enclosed)) {
            terminal.complain(arguments.operand() + ": " + ((Discretization.NotReached) result).reason());
            return ExitCode.UNDECIDED;
        }
        var matrices = new DiscreteMatrices(enclosed, digits);
        if (arguments.has("json")) {
            terminal.printJson(matrices::write);
        } else {
            terminal.printWarnings();
            matrices.printText(model.dt(), terminal.out());
        }
        return ExitCode.SUCCESS;
    }
}
