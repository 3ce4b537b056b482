package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Controller;
import io.github.intersample.proofs.ExpressionMatrix;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Range;
import io.github.intersample.proofs.check.kernel.Json;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads models from problem-file text, in which single quotes may stand for double ones. */
public final class Models {
    private Models() {}

    public static Model of(String text) {
        Json json = Json.parse("problem", text.replace('\'', '"'));
        ExpressionMatrix a = matrix(json.get("A"), 0, 0);
        ExpressionMatrix b = matrix(json.get("B"), a.rows(), 0);
        Constraints constraints =
                Constraints.none().withStates(box(json, "x_", a.rows())).withInputs(box(json, "u_", b.cols()));
        if (json.get("H").exists()) {
            RationalMatrix h = numbers(json.get("H"), 0, 0);
            constraints = constraints.withPolytope(
                    h, json.get("b").exists() ? vector(json.get("b")) : Collections.nCopies(h.rows(), Rational.ONE));
        }
        var parameters = new HashMap<String, Range>();
        for (String name : json.get("parameters").keys()) {
            String[] ends = json.get("parameters")
                    .get(name)
                    .text()
                    .replaceAll("[\\[\\] ]", "")
                    .split(",", -1);
            parameters.put(name, Range.of(Rational.parse(ends[0]), Rational.parse(ends[ends.length - 1])));
        }
        Model model = Model.of(
                parameters, a, b, constraints, Rational.parse(json.get("dt").text()));
        if (json.get("C").exists()) {
            ExpressionMatrix c = matrix(json.get("C"), 0, 0);
            model = model.withOutputs(c, matrix(json.get("D"), c.rows(), b.cols()), box(json, "y_", c.rows()));
        }
        model = start(json, "x0", a.rows()).map(model::withX0).orElse(model);
        Optional<Box> u0 = b.cols() == 0 ? Optional.of(Box.all(0)) : start(json, "u0", b.cols());
        return withSignals(u0.map(model::withU0).orElse(model), json);
    }

    private static Model withSignals(Model plant, Json json) {
        Model model = plant;
        Json disturbance = json.get("disturbance");
        if (disturbance.exists()) {
            model = model.withDisturbance(matrix(disturbance.get("B"), 0, 0), signal(disturbance));
        }
        Json controller = json.get("controller");
        if (controller.exists()) {
            model = model.withController(controller(controller));
            model = controller.get("delay").exists()
                    ? model.withDelay(Rational.parse(controller.get("delay").text()))
                    : model;
        }
        Json reference = json.get("reference");
        if (reference.exists()) {
            model = reference.get("constant").exists()
                    ? model.withConstantReference(signal(reference))
                    : model.withReference(signal(reference));
        }
        model = json.get("noise").exists() ? model.withNoise(signal(json.get("noise"))) : model;
        Json holds = json.get("holds");
        return !holds.exists()
                ? model
                : holds.text().equals("forever") ? model.forever() : model.withHolds(holds.count(1 << 30));
    }

    private static Controller controller(Json json) {
        if (json.get("K").exists()) {
            RationalMatrix k = numbers(json.get("K"), 0, 0);
            return new Controller.StateFeedback(k, numbers(json.get("N"), k.rows(), 0));
        }
        RationalMatrix d = numbers(json.get("D"), 0, 0);
        Controller.OutputFeedback system = Controller.outputFeedback(
                numbers(json.get("A"), 0, 0),
                numbers(json.get("B"), 0, d.cols()),
                numbers(json.get("C"), d.rows(), 0),
                d);
        system = json.get("measures").exists() ? system.withMeasures(numbers(json.get("measures"), 0, 0)) : system;
        return json.get("x0").exists() ? system.withX0(vector(json.get("x0"))) : system;
    }

    private static Optional<Box> start(Json json, String key, int size) {
        return json.get(key).exists()
                ? Optional.of(Box.point(vector(json.get(key))))
                : Optional.of(box(json, key + "_", size))
                        .filter(box -> json.get(key + "_min").exists());
    }

    private static Box signal(Json json) {
        return box(json, "", json.get("min").list().size());
    }

    private static Box box(Json json, String prefix, int size) {
        return new Box(IntStream.range(0, size)
                .mapToObj(i -> new Range(end(json.get(prefix + "min"), i), end(json.get(prefix + "max"), i)))
                .toList());
    }

    private static Optional<Rational> end(Json list, int i) {
        return Optional.of(list)
                .filter(Json::exists)
                .map(all -> all.list().get(i))
                .filter(Json::exists)
                .map(end -> Rational.parse(end.text()));
    }

    private static List<Rational> vector(Json json) {
        return json.list().stream().map(item -> Rational.parse(item.text())).toList();
    }

    private static RationalMatrix numbers(Json json, int rows, int cols) {
        return json.exists() && !json.isObject()
                ? RationalMatrix.of(json.list().stream().map(Models::vector).toList())
                : matrix(json, rows, cols).numbers();
    }

    /** Reads a matrix, or returns zeros of the given sizes if it is left out. */
    private static ExpressionMatrix matrix(Json json, int rows, int cols) {
        if (json.isObject()) {
            return ExpressionMatrix.of(RationalMatrix.sparse(
                    json.get("rows").count(9999),
                    json.get("cols").count(9999),
                    json.get("entries").list().stream()
                            .map(entry -> new RationalMatrix.Entry(
                                    entry.list().get(0).count(9999) - 1,
                                    entry.list().get(1).count(9999) - 1,
                                    Rational.parse(entry.list().get(2).text())))
                            .toList()));
        }
        return !json.exists()
                ? ExpressionMatrix.of(RationalMatrix.zero(rows, cols))
                : ExpressionMatrix.parse(json.list().stream()
                        .map(row ->
                                row.list().stream().map(entry -> entry.text()).collect(Collectors.joining(", ")))
                        .toArray(String[]::new));
    }
}
