package io.github.intersample.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The ITF1788 test vectors in {@code ../shared/itf1788} beside the checkout, or in the folder that the property {@code
 * intersample.itl} names. An operation is called by its name in the standard, so one that is missing fails.
 */
class Itf1788Test {
    private static final Path FOLDER = Path.of(System.getProperty("intersample.itl", "../../shared/itf1788"));

    /** Operations that the full IEEE 1788 or other libraries have, and 1788.1 does not. */
    private static final String NOT_IN_THE_STANDARD =
            ".*Rev.*|overlap|(sum|dot).*|rootn|cbrt|hypot|(exp|log).*[mp]1|a?(cot|csc|sec)h?|.*ToExact|exactTo.*";

    private static final Set<String> WITHIN_AN_ULP =
            Set.of("exp exp2 exp10 log log2 log10 pow sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh"
                    .split(" ", -1));

    private static final Set<String> ONLY_IN_BINARY64 = Set.of("fma", "mid", "rad", "midRad", "b-numsToInterval");

    @Test
    void bare() throws IOException {
        check("bare", c -> !c.isDecorated(), c -> checkBare(c, Precision.binary64(), ItlCase::bare));
    }

    /** 800 digits hold every double, so rounding outward twice is still tightest. */
    @Test
    void highPrecision() throws IOException {
        Precision<BigInterval> exact = Precision.digits(800);
        check("high precision", c -> !c.isDecorated() && !ONLY_IN_BINARY64.contains(c.operation()), c -> {
            Precision<BigInterval> working = WITHIN_AN_ULP.contains(c.operation()) ? Precision.digits(20) : exact;
            checkBare(c, exact, text -> working.empty().convexHull(exact.enclose(ItlCase.bare(text))));
        });
    }

    @Test
    void decorated() throws IOException {
        check("decorated", ItlCase::isDecorated, c -> {
            List<String> arguments = c.arguments();
            Object result = switch (c.operation()) {
                case "d-textToInterval" ->
                    DecoratedInterval.parse(arguments.get(0).replace("\"", ""));
                case "d-numsToInterval" ->
                    DecoratedInterval.of(ItlCase.number(arguments.get(0)), ItlCase.number(arguments.get(1)));
                case "newDec" -> DecoratedInterval.newDec(ItlCase.bare(arguments.get(0)));
                case "setDec" ->
                    DecoratedInterval.setDec(ItlCase.bare(arguments.get(0)), ItlCase.decoration(arguments.get(1)));
                default -> evaluate(c, ItlCase::decorated);
            };
            if (result instanceof DecoratedInterval actual) {
                // Ends out of order by less than an ulp may be refused, and comparing them exactly does so.
                DecoratedInterval expected = c.signals()
                        ? DecoratedInterval.NAI
                        : ItlCase.decorated(c.results().get(0));
                assertEquals(expected.decorationPart(), actual.decorationPart());
                compare(c, expected.intervalPart(), actual.intervalPart());
            } else {
                compare(c, result);
            }
        });
    }

    private static <I extends Enclosure<I>> void checkBare(
            ItlCase c, Precision<I> precision, Function<String, I> read) {
        List<String> arguments = c.arguments();
        Supplier<Object> call = () -> switch (c.operation()) {
            case "b-textToInterval" -> precision.parse(arguments.get(0).replace("\"", ""));
            case "b-numsToInterval" -> Interval.of(ItlCase.number(arguments.get(0)), ItlCase.number(arguments.get(1)));
            case "equal" -> read.apply(arguments.get(0)).equals(read.apply(arguments.get(1)));
            default -> evaluate(c, read);
        };
        if (c.signals()) {
            assertThrows(IllegalArgumentException.class, call::get);
        } else {
            compare(c, call.get());
        }
    }

    private static Object evaluate(ItlCase c, Function<String, ?> read) {
        List<String> arguments = c.arguments();
        if (c.operation().equals("isMember")) {
            return call(read.apply(arguments.get(1)), "contains", List.of(ItlCase.number(arguments.get(0))));
        }
        Object x = read.apply(arguments.get(0));
        return switch (c.operation()) {
            case "pos" -> x;
            case "midRad" -> List.of(call(x, "mid", List.of()), call(x, "rad", List.of()));
            case "pown" -> call(x, "pown", List.of(Integer.parseInt(arguments.get(1))));
            default ->
                call(x, c.operation(), arguments.stream().skip(1).map(read).toList());
        };
    }

    private static Object call(Object x, String name, List<?> arguments) {
        Method method = Stream.of(x.getClass().getMethods())
                .filter(m -> m.getName().equals(name)
                        && !List.of(m.getParameterTypes()).contains(Rational.class))
                .findAny()
                .orElseThrow(() -> new AssertionError("there is no " + name));
        try {
            return method.invoke(x, arguments.toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e.getCause());
        }
    }

    private static void compare(ItlCase c, Object result) {
        if (result instanceof Enclosure<?> enclosure) {
            compare(c, ItlCase.bare(c.results().get(0)), Precision.binary64().enclose(enclosure));
        } else if (result instanceof Boolean || result instanceof Decoration) {
            assertEquals(c.results().get(0), result.toString());
        } else {
            boolean signedZero = c.isDecorated() && c.operation().equals("inf");
            List<Double> expected = c.results().stream()
                    .map(text -> signedZero ? ItlCase.number(text) : ItlCase.number(text) + 0.0)
                    .toList();
            assertEquals(expected, result instanceof List ? result : List.of(result));
        }
    }

    private static void compare(ItlCase c, Interval tightest, Interval actual) {
        Interval widest = WITHIN_AN_ULP.contains(c.operation()) ? Exactly.stepOutward(tightest) : tightest;
        assertTrue(tightest.subset(actual) && actual.subset(widest), actual::toHexString);
    }

    private static void check(String kind, Predicate<ItlCase> chosen, Consumer<ItlCase> test) throws IOException {
        List<ItlCase> cases = read().stream()
                .filter(c -> !c.operation().matches(NOT_IN_THE_STANDARD))
                .filter(chosen)
                .toList();
        var failures = new ArrayList<String>();
        for (ItlCase c : cases) {
            try {
                test.accept(c);
            } catch (AssertionError | RuntimeException e) {
                failures.add(c + ": " + e.getMessage());
            }
        }
        assertTrue(!cases.isEmpty() && failures.isEmpty(), () -> String.join("\n", failures));
        System.out.println("ITF1788, " + kind + ": " + cases.size() + " cases passed");
    }

    private static List<ItlCase> read() throws IOException {
        boolean present = Files.isDirectory(FOLDER);
        assertTrue(present || !Boolean.getBoolean("intersample.requireShared"), "../shared/itf1788 is required");
        assumeTrue(present, "skipped: ../shared/itf1788 is missing");
        var cases = new ArrayList<ItlCase>();
        try (Stream<Path> files = Files.list(FOLDER)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".itl")).toList()) {
                cases.addAll(ItlCase.all(Files.readString(file)));
            }
        }
        return cases;
    }
}
