package io.github.intersample.cli;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.text.Decimals;
import io.github.intersample.files.text.Messages;
import io.github.intersample.interval.Rational;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** What follows a command's name. Every fault is a {@link BadInput} that names the option. */
final class Arguments {
    private static final Pattern OPTION = Pattern.compile("--|-\\p{L}|[\\u2013\\u2014]");

    private final Command.Description command;
    private final CommandLine line;

    Arguments(Command command, List<String> words) {
        this.command = command.description();
        var options = new Options();
        optionsOf(command).forEach(options::addOption);
        try {
            line = DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(options, words.toArray(new String[0]));
        } catch (UnrecognizedOptionException e) {
            throw usage(this.command.name() + " has no option " + e.getOption());
        } catch (MissingArgumentException e) {
            throw usage("--" + e.getOption().getLongOpt() + " needs a value");
        } catch (ParseException e) {
            throw usage(String.valueOf(e.getMessage()));
        }
        for (Option given : line.getOptions()) {
            text(given.getLongOpt());
        }
    }

    static List<Option> optionsOf(Command command) {
        var options = new ArrayList<>(command.options());
        options.add(new Option(null, "json", false, "print the result as JSON"));
        options.add(new Option(null, "strict", false, "treat a warning about the input as bad input"));
        options.add(new Option("h", "help", false, "print this help"));
        return options;
    }

    boolean has(String option) {
        return line.hasOption(option);
    }

    /** Returns the one file that the command works on. */
    Path operand() {
        List<String> files = line.getArgList();
        if (files.size() != 1) {
            throw usage(command.name() + " takes one " + command.operand() + " file, but "
                    + (files.isEmpty() ? "none is given" : "is also given " + Messages.quote(files.get(1))));
        }
        return toPath(files.get(0));
    }

    Optional<Path> path(String option) {
        return text(option).map(Arguments::toPath);
    }

    Optional<Rational> number(String option) {
        try {
            return text(option).map(Rational::parse);
        } catch (NumberFormatException e) {
            throw new BadInput("--" + option + ": " + e.getMessage(), e);
        }
    }

    int integer(String option, int least, int most, int otherwise) {
        Rational value = number(option).orElse(Rational.of(otherwise));
        if (value.denominator().bitLength() > 1
                || value.compareTo(Rational.of(least)) < 0
                || value.compareTo(Rational.of(most)) > 0) {
            throw new BadInput("--" + option + " must be a whole number from " + least + " to " + Decimals.count(most)
                    + ", but is " + Messages.quote(value.toString()));
        }
        return value.numerator().intValueExact();
    }

    Optional<String> text(String option) {
        String[] values = line.getOptionValues(option);
        if (values != null && values.length > 1) {
            throw usage("--" + option + " is given twice");
        }
        // A misspelt option must not become the name of a file.
        if (values != null && OPTION.matcher(values[0]).lookingAt()) {
            throw usage("--" + option + " needs a value, but is followed by " + Messages.quote(values[0])
                    + "; write ./ before a file's name that starts so");
        }
        return values == null ? Optional.empty() : Optional.of(values[0]);
    }

    private static Path toPath(String name) {
        if (name.isEmpty()) {
            throw new BadInput("a file's name is empty");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new BadInput(name + ": this cannot be a file's name here: " + e.getReason(), e);
        }
    }

    private BadInput usage(String fault) {
        return new BadInput(fault + "; see intersample " + command.name() + " --help");
    }
}
