package io.github.intersample.cli;

import io.github.intersample.cli.output.Table;
import java.io.PrintWriter;
import java.util.List;
import org.apache.commons.cli.Option;

/** The text of {@code --help}. */
final class Help {
    private Help() {}

    static void print(List<Command> commands, PrintWriter out) {
        out.println("Usage: intersample COMMAND FILE [OPTION...]");
        out.println();
        out.println("Proves that a sampled linear system keeps its constraints between the samples,");
        out.println("or shows a time at which it does not.");
        out.println();
        var table = new Table();
        for (Command command : commands) {
            table.add("  " + command.description().name(), command.description().summary());
        }
        table.add();
        table.add("  COMMAND --help", "Print a command's options and examples");
        table.add("  --version", "Print the version");
        table.print(out);
        out.println();
        out.println("Example:");
        out.println("  intersample verify examples/crane.json --samples examples/crane.csv");
    }

    static void print(Command command, PrintWriter out) {
        Command.Description description = command.description();
        out.println("Usage: intersample " + description.name() + " " + description.operand() + " [OPTION...]");
        out.println();
        out.println(description.summary() + ".");
        out.println();
        var table = new Table();
        for (Option option : Arguments.optionsOf(command)) {
            String names = (option.getOpt() == null ? "--" : "-" + option.getOpt() + ", --") + option.getLongOpt();
            table.add("  " + names + (option.hasArg() ? " " + option.getArgName() : ""), option.getDescription());
        }
        table.print(out);
        out.println();
        out.print(description.details());
    }
}
