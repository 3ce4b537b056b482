package io.github.intersample.proofs.certificate;

import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.PolyMatrix;
import io.github.intersample.proofs.check.kernel.View;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Chooses the parameter whose range is halved next. */
final class Halving {
    /** Past a millionth of a range, the constraint touches its bound or is violated. */
    private static final int MOST_HALVINGS = 20;

    /** No parameter falls behind another by more, since the estimate below cannot see the remainders of divisions. */
    private static final int MOST_LEAD = 7;

    private Halving() {}

    /**
     * Takes the parameter with the largest part in the terms above the first degree, which are bounded crudely.
     *
     * @param stuck the slope of the quantity where its proof failed
     */
    static Optional<String> choose(
            List<String> parameters, List<String> path, Optional<View> view, Optional<PolyMatrix> stuck) {
        Map<String, Long> halvings =
                path.stream().collect(Collectors.groupingBy(step -> step.substring(1), Collectors.counting()));
        Map<String, Double> weights = stuck.map(slope -> weights(slope, 2))
                .filter(found -> !found.isEmpty())
                .or(() -> view.map(v -> weights(v.generator, 1)).filter(found -> !found.isEmpty()))
                .orElse(Map.of());
        long fewest = parameters.stream()
                .filter(weights::containsKey)
                .mapToLong(name -> halvings.getOrDefault(name, 0L))
                .min()
                .orElse(0);
        return parameters.stream()
                .filter(name -> halvings.getOrDefault(name, 0L)
                        < (weights.isEmpty() ? MOST_HALVINGS : Math.min(MOST_HALVINGS, fewest + MOST_LEAD)))
                .max(Comparator.<String>comparingDouble(name -> weights.getOrDefault(name, 0.0))
                        .thenComparing(name -> -halvings.getOrDefault(name, 0L)));
    }

    private static Map<String, Double> weights(PolyMatrix polynomial, int leastDegree) {
        var weights = new HashMap<String, Double>();
        Matrix scale = Exact.powerOfTwo(-Math.max(-100_000, Exact.log(polynomial.magnitude())));
        polynomial.terms().forEach((monomial, term) -> {
            Matrix sum = Matrix.filled(1, term.rows, 1)
                    .times(term.map(BigInteger::abs))
                    .times(Matrix.filled(term.cols, 1, 1));
            monomial.names().stream()
                    .filter(name -> monomial.names().size() >= leastDegree && !name.startsWith("?"))
                    .forEach(name -> weights.merge(name, Exact.approximate(sum.times(scale), 0, 0), Double::sum));
        });
        return weights;
    }
}
