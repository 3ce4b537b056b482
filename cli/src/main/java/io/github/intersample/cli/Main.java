package io.github.intersample.cli;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.text.Messages;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The {@code intersample} command. */
public final class Main {
    private Main() {}

    /** Runs a command, and exits with its code. */
    public static void main(String[] args) {
        // A crash on any thread must never look like a verdict, and the JVM's own code for one is 1.
        int failure = Launcher.status(ExitCode.FAILURE);
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> {
            try {
                System.err.println("intersample: " + describe(thrown));
                System.exit(failure);
            } finally {
                Runtime.getRuntime().halt(failure);
            }
        });
        Launcher.followParent();
        var terminal = new Terminal(
                System.in, new FileOutputStream(FileDescriptor.out), System.err, Launcher.errorIsTerminal());
        System.exit(Launcher.status(run(commands(), List.of(args), terminal)));
    }

    static List<Command> commands() {
        return List.of(
                new VerifyCommand(),
                new CheckCommand(),
                new TightenCommand(),
                new InvariantCommand(),
                new DiscretizeCommand());
    }

    static ExitCode run(List<Command> commands, List<String> words, Terminal terminal) {
        try {
            ExitCode code = dispatch(commands, words, terminal);
            if (terminal.out().checkError()) {
                terminal.complain("the result could not be written to standard output");
                return ExitCode.FAILURE;
            }
            return code;
        } catch (BadInput e) {
            terminal.complain(String.valueOf(e.getMessage()));
            return ExitCode.BAD_INPUT;
        } catch (RuntimeException | Error e) {
            terminal.complain(describe(e));
            if (!(e instanceof OutOfMemoryError)) {
                terminal.trace(e);
            }
            return ExitCode.FAILURE;
        }
    }

    private static String describe(Throwable failure) {
        return failure instanceof OutOfMemoryError
                ? "out of memory, so there is no result; allow more with JAVA_OPTS=-Xmx8g, or use fewer --threads"
                : "internal failure, so there is no result: " + failure;
    }

    private static ExitCode dispatch(List<Command> commands, List<String> words, Terminal terminal) {
        String first = words.isEmpty() ? "" : words.get(0);
        if (first.equals("help") && words.size() == 2) {
            return dispatch(commands, List.of(words.get(1), "--help"), terminal);
        }
        if (List.of("--help", "-h", "help").contains(first)) {
            Help.print(commands, terminal.out());
            return ExitCode.SUCCESS;
        }
        if (first.equals("--version")) {
            String version = Main.class.getPackage().getImplementationVersion();
            terminal.out().println("intersample " + Objects.requireNonNullElse(version, "(not packaged)"));
            return ExitCode.SUCCESS;
        }
        for (Command command : commands) {
            if (command.description().name().equals(first)) {
                var arguments = new Arguments(command, words.subList(1, words.size()));
                if (!arguments.has("help")) {
                    terminal.configure(arguments);
                    return command.run(arguments, terminal);
                }
                Help.print(command, terminal.out());
                return ExitCode.SUCCESS;
            }
        }
        throw new BadInput((words.isEmpty() ? "a command is needed" : Messages.quote(first) + " is not a command")
                + "; use one of "
                + commands.stream().map(c -> c.description().name()).collect(Collectors.joining(", "))
                + ", or --help");
    }
}
