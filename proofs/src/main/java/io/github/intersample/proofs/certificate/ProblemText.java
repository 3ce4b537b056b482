package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Controller;
import io.github.intersample.proofs.ExpressionMatrix;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Range;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a model in problem-file form. */
final class ProblemText {
    private final JsonText json = new JsonText(true);

    private ProblemText() {}

    static JsonText of(Model model) {
        var text = new ProblemText();
        text.putPlant(model);
        text.putConstraints(model.constraints());
        model.x0().ifPresent(box -> text.putSample("x0", box));
        model.u0().ifPresent(box -> text.putSample("u0", box));
        text.putSignals(model);
        return text.json;
    }

    /** Returns the lower end of each parameter, under the name that the checker gives it. */
    static Map<String, Rational> lowest(Model model) {
        var lowest = new LinkedHashMap<String, Rational>();
        model.parameters().entrySet().stream()
                .filter(named -> !named.getValue().min().equals(named.getValue().max()))
                .forEach(named ->
                        lowest.put(named.getKey(), named.getValue().min().orElseThrow()));
        matrices(model)
                .forEach((key, matrix) -> matrix.expressions().forEach(entry -> {
                    String text = tidy(entry.text());
                    if (text.startsWith("[")) {
                        lowest.put(
                                key + "." + (entry.row() + 1) + "." + (entry.col() + 1),
                                Rational.parse(text.substring(1, text.indexOf(','))));
                    }
                }));
        return lowest;
    }

    /** Returns the matrices that may hold intervals, by the first letter of their parameters' names. */
    static Map<String, ExpressionMatrix> matrices(Model model) {
        var matrices = new TreeMap<>(Map.of("A", model.a(), "B", model.b()));
        model.outputs().ifPresent(y -> matrices.putAll(Map.of("C", y.c(), "D", y.d())));
        model.disturbance().ifPresent(w -> matrices.put("E", w.b()));
        return matrices;
    }

    private void putPlant(Model model) {
        if (!model.parameters().isEmpty()) {
            var parameters = new JsonText(false);
            model.parameters()
                    .forEach((name, range) -> parameters.put(
                            name,
                            JsonText.quote(interval(
                                    range.min().orElseThrow(), range.max().orElseThrow()))));
            json.put("parameters", parameters);
        }
        json.put("A", matrix(model.a()));
        putUnlessEmpty(json, "B", model.b());
        json.put("dt", JsonText.quote(model.dt()));
        model.outputs().filter(y -> y.c().rows() > 0).ifPresent(y -> {
            json.put("C", matrix(y.c()));
            if (!y.d().expressions().isEmpty() || !y.d().numbers().nonZeros().isEmpty()) {
                json.put("D", matrix(y.d()));
            }
            putBounds(json, "y_", y.bounds());
        });
    }

    private void putConstraints(Constraints constraints) {
        constraints.states().ifPresent(box -> putBounds(json, "x_", box));
        constraints.inputs().ifPresent(box -> putBounds(json, "u_", box));
        constraints
                .polytope()
                .filter(p -> p.h().rows() > 0)
                .ifPresent(p -> json.put("H", matrix(p.h())).put("b", vector(p.b())));
    }

    private void putSignals(Model model) {
        if (model.controller().isPresent() || model.holds().orElse(0) != 1) {
            json.put("holds", model.holds().isPresent() ? model.holds().getAsLong() : JsonText.quote("forever"));
        }
        model.disturbance()
                .ifPresent(w -> json.put(
                        "disturbance", putBounds(new JsonText(false).put("B", matrix(w.b())), "", w.bounds())));
        model.controller().ifPresent(controller -> json.put("controller", controller(controller, model.delay())));
        model.reference()
                .ifPresent(box -> json.put(
                        "reference",
                        putBounds(new JsonText(false), "", box).put("constant", model.hasConstantReference())));
        model.noise().ifPresent(box -> json.put("noise", putBounds(new JsonText(false), "", box)));
    }

    private static JsonText controller(Controller controller, Rational delay) {
        var text = new JsonText(false);
        if (controller instanceof Controller.StateFeedback feedback) {
            putUnlessEmpty(text.put("K", matrix(feedback.k())), "N", ExpressionMatrix.of(feedback.n()));
        } else if (controller instanceof Controller.OutputFeedback system) {
            if (system.a().rows() > 0) {
                text.put("A", matrix(system.a())).put("B", matrix(system.b())).put("C", matrix(system.c()));
                text.put("x0", vector(system.x0()));
            }
            text.put("D", matrix(system.d()));
            system.measures().ifPresent(rows -> text.put("measures", matrix(rows)));
        }
        return delay.signum() == 0 ? text : text.put("delay", JsonText.quote(delay));
    }

    private static void putUnlessEmpty(JsonText into, String key, ExpressionMatrix matrix) {
        if (matrix.cols() > 0) {
            into.put(key, matrix(matrix));
        }
    }

    static List<String> vector(List<Rational> values) {
        return values.stream().map(JsonText::quote).toList();
    }

    static Object matrix(RationalMatrix matrix) {
        return matrix(ExpressionMatrix.of(matrix));
    }

    private static Object matrix(ExpressionMatrix matrix) {
        var texts = new HashMap<Integer, Map<Integer, String>>();
        matrix.expressions()
                .forEach(entry -> texts.computeIfAbsent(entry.row(), row -> new HashMap<>())
                        .put(entry.col(), tidy(entry.text())));
        return JsonText.matrix(
                matrix.rows(),
                matrix.cols(),
                i -> Stream.concat(
                                matrix.numbers().nonZeros(i).stream().map(entry -> entry.col()),
                                texts.getOrDefault(i, Map.of()).keySet().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                (i, j) -> Optional.ofNullable(texts.getOrDefault(i, Map.of()).get(j))
                        .orElseGet(() -> matrix.numbers().get(i, j).toString()));
    }

    /** Writes the ends of an interval as plain numbers, and all blanks as spaces. */
    private static String tidy(String entry) {
        String text = entry.strip();
        if (text.startsWith("[")) {
            int comma = text.indexOf(',');
            return interval(
                    Rational.parse(text.substring(1, comma).strip()),
                    Rational.parse(text.substring(comma + 1, text.length() - 1).strip()));
        }
        return text.chars()
                .mapToObj(c -> Character.isWhitespace(c) ? " " : Character.toString(c))
                .collect(Collectors.joining());
    }

    private static String interval(Rational min, Rational max) {
        return min.equals(max) ? min.toString() : "[" + min + ", " + max + "]";
    }

    private void putSample(String key, Box box) {
        if (box.size() > 0 && box.isPoint()) {
            putEnds(json, key, box, Range::min);
        } else {
            putBounds(json, key + "_", box);
        }
    }

    private static JsonText putBounds(JsonText into, String prefix, Box box) {
        putEnds(into, prefix + "min", box, Range::min);
        putEnds(into, prefix + "max", box, Range::max);
        return into;
    }

    private static void putEnds(JsonText into, String key, Box box, Function<Range, Optional<Rational>> end) {
        if (box.ranges().stream().map(end).anyMatch(Optional::isPresent)) {
            into.put(
                    key,
                    box.ranges().stream()
                            .map(range -> end.apply(range).map(JsonText::quote).orElse("null"))
                            .toList());
        }
    }
}
