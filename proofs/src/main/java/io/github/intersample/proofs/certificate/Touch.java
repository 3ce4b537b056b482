package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.Motion;
import io.github.intersample.proofs.check.kernel.Motion.Arc;
import io.github.intersample.proofs.check.kernel.PolyMatrix;
import io.github.intersample.proofs.check.kernel.Ranges;
import io.github.intersample.proofs.check.kernel.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A polynomial slack that touches zero, as {@code square^2 times}. Coefficients start with the constant. */
record Touch(List<Rational> square, List<Rational> times) {
    /** Factors the slack of the sample that is worst at a cell's end, if it has a double root and keeps its sign. */
    static Optional<Touch> of(View view, Arc arc, Ranges samples) {
        Matrix guide = arc.end().rows().times(view.to).constant();
        Matrix corner = Exact.matrix(
                guide.cols,
                1,
                (j, one) -> Exact.at(samples.ends(), j, guide.at(0, j).signum() < 0 ? 0 : 1));
        var slack = new ArrayList<Rational>();
        for (int k = 0; k < arc.rows().size(); k++) {
            Matrix value = Ranges.between(corner, corner)
                    .image(arc.rows().get(k).times(view.to))
                    .upper();
            slack.add(Exact.at(value.plus(arc.offsets().get(k).constant().column(1)), 0, 0)
                    .neg());
        }
        List<Rational> rest = trimmed(slack);
        List<Rational> square = List.of(Rational.ONE);
        for (List<Rational> repeated = repeated(rest); repeated.size() > 1; repeated = repeated(rest)) {
            List<Rational> once = divided(repeated, repeated(repeated)).get(0);
            rest = divided(rest, product(once, once)).get(0);
            square = product(square, once);
        }
        boolean positive = Motion.bernstein(numbers(rest)).stream()
                .allMatch(c -> c.constant().signum() >= 0);
        return square.size() > 1 && positive ? Optional.of(new Touch(square, rest)) : Optional.empty();
    }

    List<PolyMatrix> lift() {
        return numbers(product(product(square, square), times));
    }

    private static List<PolyMatrix> numbers(List<Rational> values) {
        return values.stream().map(value -> new PolyMatrix(Exact.number(value))).toList();
    }

    /** Returns the greatest common divisor of a polynomial and its derivative. */
    private static List<Rational> repeated(List<Rational> p) {
        List<Rational> a = p;
        List<Rational> b = IntStream.range(1, p.size())
                .mapToObj(k -> p.get(k).mul(Rational.of(k)))
                .toList();
        while (!b.isEmpty()) {
            List<Rational> remainder = divided(a, b).get(1);
            Rational lead = b.get(b.size() - 1);
            a = b.stream().map(c -> c.div(lead)).toList();
            b = remainder;
        }
        return a;
    }

    /** Returns the quotient and the remainder. */
    private static List<List<Rational>> divided(List<Rational> a, List<Rational> b) {
        var rest = new ArrayList<>(a);
        var quotient = new ArrayList<Rational>();
        for (int k = a.size() - b.size(); k >= 0; k--) {
            quotient.add(0, rest.get(k + b.size() - 1).div(b.get(b.size() - 1)));
            for (int j = 0; j < b.size(); j++) {
                rest.set(k + j, rest.get(k + j).sub(quotient.get(0).mul(b.get(j))));
            }
        }
        return List.of(quotient, trimmed(rest));
    }

    private static List<Rational> product(List<Rational> a, List<Rational> b) {
        return IntStream.range(0, a.size() + b.size() - 1)
                .mapToObj(k -> IntStream.rangeClosed(Math.max(0, k - b.size() + 1), Math.min(k, a.size() - 1))
                        .mapToObj(i -> a.get(i).mul(b.get(k - i)))
                        .reduce(Rational.ZERO, Rational::add))
                .toList();
    }

    private static List<Rational> trimmed(List<Rational> p) {
        int size = p.size();
        while (size > 0 && p.get(size - 1).signum() == 0) {
            size--;
        }
        return List.copyOf(p.subList(0, size));
    }
}
