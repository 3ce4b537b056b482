package io.github.intersample.proofs;

import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.model.Bounds;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.Element;
import io.github.intersample.proofs.model.Expression;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.List;

/** Bounds each entry of a model's matrices over all parameters. */
final class Hulls {
    private Hulls() {}

    static Plant plant(Definition problem) {
        List<RationalMatrix> a = limits(problem.a(), problem.parameters());
        List<RationalMatrix> b = limits(problem.b(), problem.parameters());
        return new Plant(a.get(0), a.get(1), b.get(0), b.get(1));
    }

    private static List<RationalMatrix> limits(ParametricMatrix matrix, Region parameters) {
        if (matrix.isExact()) {
            return List.of(matrix.numbers(), matrix.numbers());
        }
        var min = new ParametricMatrix.Builder(matrix.rows(), matrix.cols()).set(0, 0, matrix.numbers());
        var max = new ParametricMatrix.Builder(matrix.rows(), matrix.cols()).set(0, 0, matrix.numbers());
        for (Element entry : matrix.varying()) {
            Bounds range = range(entry.value(), parameters, 0);
            min.set(entry.row(), entry.col(), range.min());
            max.set(entry.row(), entry.col(), range.max());
        }
        return List.of(min.build().numbers(), max.build().numbers());
    }

    /** Splits until the bounds of no divisor hold zero, which ends since the model has proved that none is zero. */
    private static Bounds range(Expression value, Region box, int depth) {
        return value.range(box).orElseGet(() -> {
            int[] occurring = value.parameters().stream().toArray();
            List<Region> halves = box.halves(occurring[depth % occurring.length]);
            Bounds low = range(value, halves.get(0), depth + 1);
            Bounds high = range(value, halves.get(1), depth + 1);
            return new Bounds(low.min().min(high.min()), low.max().max(high.max()));
        });
    }
}
