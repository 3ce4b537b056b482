package io.github.intersample.proofs.exact;

import static io.github.intersample.proofs.Given.number;
import static io.github.intersample.proofs.Given.vector;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SturmTest {
    private static Optional<Rational> above(String coefficients, String limit) {
        var polynomial = new Polynomial(vector(coefficients));
        Optional<Rational> point = Sturm.pointAbove(polynomial, number(limit));
        point.ifPresent(s -> assertTrue(s.signum() >= 0
                && s.compareTo(Rational.ONE) <= 0
                && polynomial.at(s).compareTo(number(limit)) > 0));
        return point;
    }

    @Test
    void touchingAtAnIrrationalPointIsNotPassing() {
        // -(s^2 - 1/2)^2
        assertTrue(above("-1/4 0 1 0 -1", "0").isEmpty());
        assertTrue(above("-1/4 0 1 0 -1", "-1e-80").isPresent());
    }

    @Test
    void constantsAndLinesAreDecidedAtTheEnds() {
        assertTrue(above("", "0").isEmpty());
        assertTrue(above("0 1", "1").isEmpty());
        assertEquals(Optional.of(Rational.ONE), above("0 1", "0.99"));
    }

    @Property(tries = 300, seed = "21")
    void agreesWithTheSignsBetweenKnownRoots(@ForAll long seed) {
        var random = new Random(seed);
        List<Rational> product = List.of(Rational.of(random.nextBoolean() ? 1 : -1));
        for (int factors = random.nextInt(5); factors > 0; factors--) {
            Rational root = Rational.of(random.nextInt(15) - 1L).div(Rational.of(12));
            for (int times = 1 + random.nextInt(3); times > 0; times--) {
                List<Rational> p = product;
                product = IntStream.rangeClosed(0, p.size())
                        .mapToObj(k -> (k > 0 ? p.get(k - 1) : Rational.ZERO)
                                .sub(k < p.size() ? p.get(k).mul(root) : Rational.ZERO))
                        .toList();
            }
        }
        var polynomial = new Polynomial(product);
        boolean passes = IntStream.rangeClosed(0, 24)
                .anyMatch(
                        k -> polynomial.at(Rational.of(k).div(Rational.of(24))).signum() > 0);
        assertEquals(passes, Sturm.pointAbove(polynomial, Rational.ZERO).isPresent());
    }
}
