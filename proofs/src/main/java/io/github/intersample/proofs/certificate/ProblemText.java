package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes a problem in problem-file form. */
final class ProblemText {
    private static final int ALWAYS_DENSE = 400;

    private ProblemText() {}

    static String of(Problem problem) {
        var json = new JsonText(true);
        putPlant(json, problem.plant());
        json.put("dt", JsonText.number(problem.dt()));
        Constraints constraints = problem.constraints();
        constraints.states().ifPresent(box -> putBounds(json, "x", box));
        constraints.inputs().ifPresent(box -> putBounds(json, "u", box));
        constraints.outputs().filter(y -> y.c().rows() > 0).ifPresent(y -> {
            json.put("C", matrix(y.c(), y.c()));
            if (y.d().cols() > 0) {
                json.put("D", matrix(y.d(), y.d()));
            }
            putBounds(json, "y", y.bounds());
        });
        constraints
                .polytope()
                .filter(p -> p.h().rows() > 0)
                .ifPresent(p -> json.put("H", matrix(p.h(), p.h())).put("b", vector(p.b())));
        problem.x0().ifPresent(box -> putSample(json, "x0", box));
        problem.u0().ifPresent(box -> putSample(json, "u0", box));
        return json.toString();
    }

    static void putPlant(JsonText json, Plant plant) {
        json.put("A", matrix(plant.aMin(), plant.aMax()));
        if (plant.inputs() > 0) {
            json.put("B", matrix(plant.bMin(), plant.bMax()));
        }
    }

    static String vector(List<Rational> values) {
        return JsonText.list(values, JsonText::number);
    }

    static String matrix(RationalMatrix min, RationalMatrix max) {
        long size = (long) min.rows() * min.cols();
        if (size > 0 && (size <= ALWAYS_DENSE || 4L * min.nonZeros().size() > size)) {
            List<Integer> cols = IntStream.range(0, min.cols()).boxed().toList();
            return JsonText.list(
                    IntStream.range(0, min.rows()).boxed().toList(),
                    i -> JsonText.list(cols, j -> entry(min.get(i, j), max.get(i, j))));
        }
        var entries = new ArrayList<String>();
        for (int i = 0; i < min.rows(); i++) {
            var cols = new TreeSet<Integer>();
            min.nonZeros(i).forEach(entry -> cols.add(entry.col()));
            max.nonZeros(i).forEach(entry -> cols.add(entry.col()));
            for (int j : cols) {
                entries.add("[" + (i + 1) + ", " + (j + 1) + ", " + entry(min.get(i, j), max.get(i, j)) + "]");
            }
        }
        return new JsonText(false)
                .put("rows", min.rows())
                .put("cols", min.cols())
                .put("entries", entries)
                .toString();
    }

    private static String entry(Rational min, Rational max) {
        return min.equals(max) ? JsonText.number(min) : JsonText.quote("[" + min + ", " + max + "]");
    }

    private static void putSample(JsonText json, String key, Box box) {
        if (box.size() > 0 && box.isPoint()) {
            putEnds(json, key, box, Range::min);
        } else {
            putBounds(json, key, box);
        }
    }

    private static void putBounds(JsonText json, String signal, Box box) {
        putEnds(json, signal + "_min", box, Range::min);
        putEnds(json, signal + "_max", box, Range::max);
    }

    private static void putEnds(JsonText json, String key, Box box, Function<Range, Optional<Rational>> end) {
        if (box.ranges().stream().map(end).anyMatch(Optional::isPresent)) {
            json.put(
                    key,
                    JsonText.list(
                            box.ranges(),
                            range -> end.apply(range).map(JsonText::number).orElse("null")));
        }
    }
}
