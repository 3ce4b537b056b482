package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short ways to write exact problems in tests. Rows of a matrix are parted by semicolons. */
public final class Given {
    private Given() {}

    public static Rational number(String text) {
        return Rational.parse(text);
    }

    public static RationalMatrix matrix(String rows) {
        return RationalMatrix.parse(rows.split(";", -1));
    }

    public static List<Rational> vector(String numbers) {
        return numbers.isBlank()
                ? List.of()
                : Stream.of(numbers.split(" ", -1)).map(Rational::parse).toList();
    }

    public static Plant plant(String a, String b) {
        return b.isEmpty() ? Plant.of(matrix(a)) : Plant.of(matrix(a), matrix(b));
    }

    public static Constraints atMost(String h, Rational b) {
        return Constraints.none().withPolytope(matrix(h), List.of(b));
    }

    public static Constraints atMost(String h, String b) {
        return atMost(h, number(b));
    }

    public static Box point(String numbers) {
        return Box.point(vector(numbers));
    }

    public static Box box(String min, String max) {
        List<Rational> low = vector(min);
        List<Rational> high = vector(max);
        return new Box(IntStream.range(0, low.size())
                .mapToObj(i -> Range.of(low.get(i), high.get(i)))
                .toList());
    }

    /** Returns samples that are exactly these numbers, as a log's are. */
    public static Samples log(List<List<Rational>> rows) {
        return new Samples() {
            @Override
            public int size() {
                return rows.size();
            }

            @Override
            public int width() {
                return rows.get(0).size();
            }

            @Override
            public void approximate(int component, int from, int count, double[] into) {
                for (int i = 0; i < count; i++) {
                    into[i] = exact(from + i, component)
                            .toBigDecimal(MathContext.DECIMAL128)
                            .doubleValue();
                }
            }

            @Override
            public Rational exact(int sample, int component) {
                return rows.get(sample).get(component);
            }
        };
    }

    public static Samples log(String... rows) {
        return log(Stream.of(rows).map(Given::vector).toList());
    }

    /** Returns a decimal of three places from -size to size. */
    public static Rational random(Random random, int size) {
        return Rational.of(random.nextInt(2000 * size + 1) - 1000L * size).div(Rational.of(1000));
    }

    public static List<Rational> randomVector(Random random, int length, int size) {
        return IntStream.range(0, length).mapToObj(i -> random(random, size)).toList();
    }

    /** Returns a stable plant of one input, in every state of which modes of rates from 1 to 2^16 are mixed. */
    public static Plant denseStiffPlant(Random random, int states, boolean badlyScaled) {
        var a = new Rational[states][states];
        for (int i = 0; i < states; i++) {
            Arrays.fill(a[i], Rational.ZERO);
            a[i][i] = Rational.ONE.scaleB(16 * i / (states - 1)).neg();
        }
        // The two slowest modes may swing.
        a[0][1] = random(random, 9);
        a[1][0] = a[0][1].neg();
        for (int round = 0; round < 3 * states; round++) {
            int i = round % states;
            int j = (i + 1 + random.nextInt(states - 1)) % states;
            // Three shears make a rotation by 53 degrees. The first round is one shear short, so the modes are oblique.
            shear(a, i, j, number("-0.5"));
            shear(a, j, i, number("0.8"));
            shear(a, i, j, round < states ? Rational.ZERO : number("-0.5"));
        }
        int[] units = random.ints(states, 0, badlyScaled ? 40 : 1).toArray();
        var entries = new ArrayList<Entry>();
        var b = new ArrayList<Entry>();
        for (int i = 0; i < states; i++) {
            for (int j = 0; j < states; j++) {
                entries.add(new Entry(i, j, a[i][j].scaleB(units[j] - units[i])));
            }
            b.add(new Entry(i, 0, random(random, 2).scaleB(-units[i])));
        }
        return Plant.of(RationalMatrix.sparse(states, states, entries), RationalMatrix.sparse(states, 1, b));
    }

    /** Changes coordinates by adding a multiple of one state to another. */
    private static void shear(Rational[][] a, int to, int from, Rational factor) {
        for (int k = 0; k < a.length; k++) {
            a[to][k] = a[to][k].add(factor.mul(a[from][k]));
        }
        for (Rational[] row : a) {
            row[from] = row[from].sub(factor.mul(row[to]));
        }
    }

    /** Returns a plant of one input: dense, sparse, stiff or badly scaled. */
    public static Plant randomPlant(Random random, int states) {
        int kind = random.nextInt(4);
        int[] units = random.ints(states, 0, kind == 3 ? 40 : 1).toArray();
        var a = new ArrayList<Entry>();
        var b = new ArrayList<Entry>();
        for (int i = 0; i < states; i++) {
            for (int j = 0; j < states; j++) {
                Rational entry = kind == 1 && random.nextBoolean() ? Rational.ZERO : random(random, 4);
                a.add(new Entry(
                        i,
                        j,
                        kind == 2 && i == 0 && j == 0
                                ? Rational.of(-1 - random.nextInt(5000))
                                : entry.scaleB(units[j] - units[i])));
            }
            b.add(new Entry(i, 0, random(random, 2).scaleB(-units[i])));
        }
        return Plant.of(RationalMatrix.sparse(states, states, a), RationalMatrix.sparse(states, 1, b));
    }
}
