package io.github.intersample.proofs.check.format1;

import java.util.List;
import java.util.function.IntBinaryOperator;

/** Measures component i in units of {@code 2^e_i}, where a missing e_i is 0. It is exact and changes no quantity. */
public record V1Units(List<Integer> exponents) {
    public V1Ball sample(V1Ball z) {
        return scaled(z, (i, j) -> -exponent(j));
    }

    V1Ball row(V1Ball h) {
        return scaled(h, (i, j) -> exponent(j));
    }

    V1Ball matrix(V1Ball m) {
        return scaled(m, (i, j) -> exponent(j) - exponent(i));
    }

    private int exponent(int i) {
        return i < exponents.size() ? exponents.get(i) : 0;
    }

    private V1Ball scaled(V1Ball ball, IntBinaryOperator exponent) {
        if (exponents.isEmpty()) {
            return ball;
        }
        int lift = 0;
        for (int i = 0; i < ball.mid.rows; i++) {
            for (int j = 0; j < ball.mid.cols; j++) {
                lift = Math.max(lift, ball.magnitude().at(i, j).signum() * -exponent.applyAsInt(i, j));
            }
        }
        int shift = lift;
        return ball.map(
                m -> new V1IntegerMatrix(
                        m.rows, m.cols, (i, j) -> m.at(i, j).shiftLeft(shift + exponent.applyAsInt(i, j))),
                ball.den.shiftLeft(shift));
    }
}
