package io.github.intersample.interval;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One line of a file in the language of ITF1788. */
record ItlCase(String operation, List<String> arguments, List<String> results, boolean signals) {
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*");
    private static final Pattern HEAD = Pattern.compile("testcase\\s+\\S+\\s*\\{|(?m)^\\s*}");
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|\\[[^]]*]\\w*|\\S+");

    static List<ItlCase> all(String file) {
        String statements = HEAD.matcher(COMMENT.matcher(file).replaceAll("")).replaceAll("");
        return Stream.of(statements.split(";"))
                .filter(line -> !line.isBlank())
                .map(ItlCase::parse)
                .toList();
    }

    private static ItlCase parse(String line) {
        List<String> tokens =
                TOKEN.matcher(line).results().map(MatchResult::group).toList();
        int equals = tokens.indexOf("=");
        int signal = tokens.indexOf("signal");
        return new ItlCase(
                tokens.get(0),
                tokens.subList(1, equals),
                tokens.subList(equals + 1, signal < 0 ? tokens.size() : signal),
                signal >= 0);
    }

    boolean isDecorated() {
        return Stream.concat(arguments.stream(), results.stream())
                .anyMatch(token -> token.matches("(?i)\\[.*]_\\w+|\\[\\s*nai\\s*]"));
    }

    /** In these files a decimal means the nearest double. */
    static Interval bare(String text) {
        String[] ends = text.substring(1, text.indexOf(']')).split(",", -1);
        return switch (ends[0].strip()) {
            case "empty" -> Interval.EMPTY;
            case "entire" -> Interval.ENTIRE;
            default -> Interval.of(number(ends[0]), number(ends[ends.length - 1]));
        };
    }

    static DecoratedInterval decorated(String text) {
        if (text.contains("nai")) {
            return DecoratedInterval.NAI;
        }
        return text.endsWith("]")
                ? DecoratedInterval.newDec(bare(text))
                : DecoratedInterval.setDec(bare(text), decoration(text.substring(text.length() - 3)));
    }

    static Decoration decoration(String text) {
        return Decoration.valueOf(text.toUpperCase(Locale.ROOT));
    }

    static double number(String text) {
        return Double.parseDouble(text.replace("infinity", "Infinity"));
    }
}
