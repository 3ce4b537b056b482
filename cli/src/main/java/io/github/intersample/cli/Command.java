package io.github.intersample.cli;

import java.util.List;
import org.apache.commons.cli.Option;

/** One of the things that intersample does. Each takes one file and options. */
interface Command {
    /**
     * What the help says about a command.
     *
     * @param name the word that selects it
     * @param operand what its file is called
     * @param summary one line on what it does
     * @param details examples and exit codes
     */
    record Description(String name, String operand, String summary, String details) {}

    Description description();

    /** Returns its options, apart from {@code --json}, {@code --strict} and {@code --help}. */
    List<Option> options();

    ExitCode run(Arguments arguments, Terminal terminal);

    /** Returns an option that takes a value. */
    static Option option(String name, String value, String description) {
        var option = new Option(null, name, true, description);
        option.setArgName(value);
        return option;
    }
}
