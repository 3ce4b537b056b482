package io.github.intersample.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The bare cases of the ITF1788 test vectors, read from {@code ../shared/itf1788} beside the checkout. */
class Itf1788Test {
    private static final Path FOLDER = Path.of("..", "..", "shared", "itf1788");
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*");
    private static final Pattern TEST_CASE = Pattern.compile("testcase\\s+(\\S+)\\s*\\{([^}]*)}");
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\S+");

    private static final Set<String> WITHIN_AN_ULP = Set.of("exp", "log", "sin", "cos", "tan", "atan");
    private static final List<String> AT_BOTH_PRECISIONS = List.of(
            ("pos neg add sub mul div recip sqr sqrt pown abs min max exp log sin cos intersection convexHull inf sup"
                            + " isEmpty isEntire isSingleton isCommonInterval equal subset precedes strictPrecedes disjoint"
                            + " b-textToInterval")
                    .split(" ", -1));
    private static final List<String> IN_BINARY64 =
            List.of("fma tan atan mid rad midRad wid mag mig isMember interior less strictLess b-numsToInterval"
                    .split(" ", -1));

    private record Case(String operation, List<String> arguments, List<String> results) {
        Interval interval(int index) {
            return Itf1788Test.interval(arguments.get(index));
        }

        /** Ends out of order by less than an ulp may be refused, and comparing them exactly does so. */
        boolean isUndefined() {
            return results.contains("signal");
        }
    }

    @Test
    void binary64() throws IOException {
        List<String> operations =
                Stream.concat(AT_BOTH_PRECISIONS.stream(), IN_BINARY64.stream()).toList();
        check(
                "binary64",
                operations,
                c -> IN_BINARY64.contains(c.operation)
                        ? inBinary64(c)
                        : evaluate(c, Precision.binary64(), Precision.binary64()));
    }

    /** 800 digits hold every double, so rounding outward twice is still tightest. */
    @Test
    void highPrecision() throws IOException {
        Precision<BigInterval> exact = Precision.digits(800);
        check(
                "high precision",
                AT_BOTH_PRECISIONS,
                c -> evaluate(c, exact, WITHIN_AN_ULP.contains(c.operation) ? Precision.digits(25) : exact));
    }

    private static void check(String format, List<String> operations, Function<Case, Object> evaluation)
            throws IOException {
        var counts = new TreeMap<String, Integer>();
        for (Case c : read()) {
            if (!operations.contains(c.operation)) {
                continue;
            }
            counts.merge(c.operation, 1, Integer::sum);
            if (c.isUndefined()) {
                assertThrows(IllegalArgumentException.class, () -> evaluation.apply(c), c::toString);
            } else {
                compare(c, evaluation.apply(c));
            }
        }
        int total = counts.values().stream().mapToInt(count -> count).sum();
        System.out.println("ITF1788, " + format + ": " + total + " cases passed " + counts);
        assertEquals(Set.copyOf(operations), counts.keySet());
    }

    private static void compare(Case c, Object result) {
        if (result instanceof Enclosure<?> enclosure) {
            Interval actual = enclosure.isEmpty() ? Interval.EMPTY : Interval.of(enclosure.inf(), enclosure.sup());
            Interval tightest = interval(c.results.get(0));
            Interval widest = WITHIN_AN_ULP.contains(c.operation) ? HardNumbers.stepOutward(tightest) : tightest;
            assertTrue(tightest.subset(actual) && actual.subset(widest), () -> c + " gave " + actual.toHexString());
        } else if (result instanceof Boolean) {
            assertEquals(c.results.get(0), result.toString(), c::toString);
        } else {
            List<Double> expected =
                    c.results.stream().map(text -> number(text) + 0.0).toList();
            assertEquals(expected, result instanceof List ? result : List.of(result), c::toString);
        }
    }

    private static <I extends Enclosure<I>> Object evaluate(Case c, Precision<I> exact, Precision<I> working) {
        if (c.operation.equals("b-textToInterval")) {
            return exact.parse(c.arguments.get(0).replace("\"", ""));
        }
        I x = working.empty().convexHull(HardNumbers.convert(c.interval(0), exact));
        String last = c.arguments.get(c.arguments.size() - 1);
        I y = last.startsWith("[") ? HardNumbers.convert(interval(last), exact) : x;
        return switch (c.operation) {
            case "pos" -> x;
            case "neg" -> x.neg();
            case "add" -> x.add(y);
            case "sub" -> x.sub(y);
            case "mul" -> x.mul(y);
            case "div" -> x.div(y);
            case "recip" -> x.recip();
            case "sqr" -> x.sqr();
            case "sqrt" -> x.sqrt();
            case "pown" -> x.pown(Integer.parseInt(last));
            case "abs" -> x.abs();
            case "min" -> x.min(y);
            case "max" -> x.max(y);
            case "exp" -> x.exp();
            case "log" -> x.log();
            case "sin" -> x.sin();
            case "cos" -> x.cos();
            case "intersection" -> x.intersection(y);
            case "convexHull" -> x.convexHull(y);
            case "inf" -> x.inf();
            case "sup" -> x.sup();
            case "isEmpty" -> x.isEmpty();
            case "isEntire" -> x.isEntire();
            case "isSingleton" -> x.isSingleton();
            case "isCommonInterval" -> x.isCommonInterval();
            case "equal" -> x.equals(y);
            case "subset" -> x.subset(y);
            case "precedes" -> x.precedes(y);
            case "strictPrecedes" -> x.strictPrecedes(y);
            case "disjoint" -> x.disjoint(y);
            default -> throw new AssertionError(c);
        };
    }

    private static Object inBinary64(Case c) {
        return switch (c.operation) {
            case "fma" -> c.interval(0).fma(c.interval(1), c.interval(2));
            case "tan" -> c.interval(0).tan();
            case "atan" -> c.interval(0).atan();
            case "mid" -> c.interval(0).mid();
            case "rad" -> c.interval(0).rad();
            case "midRad" -> List.of(c.interval(0).mid(), c.interval(0).rad());
            case "wid" -> c.interval(0).wid();
            case "mag" -> c.interval(0).mag();
            case "mig" -> c.interval(0).mig();
            case "isMember" -> c.interval(1).contains(number(c.arguments.get(0)));
            case "interior" -> c.interval(0).interior(c.interval(1));
            case "less" -> c.interval(0).less(c.interval(1));
            case "strictLess" -> c.interval(0).strictLess(c.interval(1));
            case "b-numsToInterval" -> Interval.of(number(c.arguments.get(0)), number(c.arguments.get(1)));
            default -> throw new AssertionError(c);
        };
    }

    private static List<Case> read() throws IOException {
        boolean present = Files.isDirectory(FOLDER);
        assertTrue(present || !Boolean.getBoolean("intersample.requireShared"), "../shared/itf1788 is required");
        assumeTrue(present, "skipped: ../shared/itf1788 is missing");
        var cases = new ArrayList<Case>();
        try (Stream<Path> files = Files.list(FOLDER)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".itl")).toList()) {
                String text = COMMENT.matcher(Files.readString(file)).replaceAll("");
                TEST_CASE
                        .matcher(text)
                        .results()
                        .filter(group -> !group.group(1).contains("_dec"))
                        .flatMap(group -> Stream.of(group.group(2).strip().split(";")))
                        .forEach(line -> cases.add(parse(line)));
            }
        }
        return cases;
    }

    private static Case parse(String line) {
        List<String> tokens =
                TOKEN.matcher(line).results().map(MatchResult::group).toList();
        int equals = tokens.indexOf("=");
        return new Case(tokens.get(0), tokens.subList(1, equals), tokens.subList(equals + 1, tokens.size()));
    }

    /** In these files a decimal means the nearest double. */
    private static Interval interval(String text) {
        String[] ends = text.substring(1, text.length() - 1).split(",", -1);
        return switch (ends[0].strip()) {
            case "empty" -> Interval.EMPTY;
            case "entire" -> Interval.ENTIRE;
            default -> Interval.of(number(ends[0]), number(ends[ends.length - 1]));
        };
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace("infinity", "Infinity"));
    }
}
