package io.github.intersample.proofs.check.format1;

import io.github.intersample.proofs.check.format1.V1Setting.Bound;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The samples with {@code Hx x + Hu u <= b}, read both as written and with every number rounded to binary64. */
public final class V1Polytope {
    /** A multiplier, not negative, for one row, counted from 0. */
    public record Weight(int row, V1Fraction value) {
        public static List<Weight> read(V1Json json) {
            var weights = new ArrayList<Weight>();
            for (V1Json pair : json.list(0, V1Setting.MAX_ROWS)) {
                List<V1Json> parts = pair.list(2, 2);
                weights.add(new Weight(
                        parts.get(0).integer(1, V1Setting.MAX_ROWS) - 1,
                        parts.get(1).number()));
            }
            return weights;
        }
    }

    private static final int MAX_PARAMETERS = 8;

    private record Face(V1Ball row, V1Fraction limit) {}

    /** The box {@code |z_i| <= radius_i}, in which a radius of 0 stands for no bound. */
    public final V1Ball box;

    private final List<List<Face>> readings = new ArrayList<>();

    /** Reads the rows. The radii count only once {@link #encloses} has confirmed both sides of each that is not 0. */
    public V1Polytope(V1Json json, List<V1Fraction> radii, V1Setting setting) {
        V1Table hx = V1Table.read(json.get("Hx"), false);
        V1Table hu = json.get("Hu").exists() ? V1Table.read(json.get("Hu"), false) : V1Table.zero(hx.rows(), 0);
        List<V1Fraction> b = json.get("b").list(hx.rows(), hx.rows()).stream()
                .map(V1Json::number)
                .toList();
        if (hx.cols() != setting.states
                || hu.rows() != hx.rows()
                || hu.cols() != setting.size - setting.states
                || radii.size() != setting.size) {
            throw Refusal.rejected("the polytope does not fit the plant");
        }
        V1Table h = hx.beside(hu, hx.rows());
        for (UnaryOperator<V1Fraction> read : List.<UnaryOperator<V1Fraction>>of(x -> x, V1Polytope::nearestBinary64)) {
            readings.add(IntStream.range(0, h.rows())
                    .mapToObj(k -> new Face(
                            json.work()
                                    .keep(setting.units.row(V1Ball.point(
                                            1,
                                            h.cols(),
                                            (i, j) -> read.apply(h.low().at(k, j))))),
                            read.apply(b.get(k))))
                    .toList());
        }
        box = V1Ball.row(radii).symmetric();
    }

    /** Rounds to 53 bits, or to a multiple of 2^-1074, with ties to even. */
    static V1Fraction nearestBinary64(V1Fraction x) {
        if (x.signum() == 0) {
            return V1Fraction.ZERO;
        }
        V1Fraction size = x.signum() < 0 ? x.negate() : x;
        int exponent = size.num().bitLength() - size.den().bitLength();
        exponent -= V1Fraction.powerOfTwo(exponent).atMost(size) ? 0 : 1;
        V1Fraction unit = V1Fraction.powerOfTwo(Math.max(exponent - 52, -1074));
        V1Fraction units = size.over(unit);
        BigInteger[] parts = units.num().divideAndRemainder(units.den());
        int side = parts[1].shiftLeft(1).compareTo(units.den());
        BigInteger nearest = side > 0 || (side == 0 && parts[0].testBit(0)) ? parts[0].add(BigInteger.ONE) : parts[0];
        V1Fraction result = new V1Fraction(nearest, BigInteger.ONE).times(unit);
        if (V1Fraction.powerOfTwo(1024).atMost(result)) {
            throw Refusal.rejected("a number of the polytope has no nearest binary64 number");
        }
        return (x.signum() < 0 ? result.negate() : result).reduced();
    }

    /**
     * Confirms {@code sign z_i <= radius_i}. The residual is bounded over the very box that is being proved, which is
     * sound as it contracts: a point outside by the largest factor would be outside by less.
     *
     * <p>If a point left the box by a largest factor {@code q > 1}, in a component with the residual term {@code ρ},
     * then {@code q radius <= radius - ρ + q ρ}, which contradicts {@code ρ < radius}.
     */
    public boolean encloses(int component, int sign, List<Weight> weights, V1Work work) {
        V1Ball unit = V1Ball.point(1, box.mid.cols, (i, j) -> j == component ? V1Fraction.ONE : V1Fraction.ZERO);
        return keeps(new Bound("", unit, sign, box.end(0, component, 1)), unit, weights, true, work);
    }

    /** Tells whether the bound holds on the polytope for all control rows, given multipliers for their vertices. */
    boolean keepsAll(Bound bound, List<V1Ball> controls, List<List<Weight>> multipliers, V1Work work) {
        List<V1Ball> rows =
                controls.stream().flatMap(row -> vertices(row, work).stream()).toList();
        return rows.size() == multipliers.size()
                && IntStream.range(0, rows.size()).allMatch(j -> keeps(bound, rows.get(j), multipliers.get(j), work));
    }

    /** Returns the row itself or, if it has sensitivities, its values where each parameter is at one of its ends. */
    public List<V1Ball> vertices(V1Ball w, V1Work work) {
        int n = box.mid.cols;
        if (w.mid.cols > n * (MAX_PARAMETERS + 2)) {
            throw Refusal.rejected("a polytope's sensitivities are past the limit of " + MAX_PARAMETERS + " entries");
        }
        List<V1Ball> rows = List.of(w.columns(0, n).plus(w.columns(n, n)));
        for (int from = 2 * n; from < w.mid.cols; from += n) {
            V1Ball slope = w.columns(from, n);
            work.charge(16L * n * rows.size(), w.bits(), 64);
            rows = rows.stream()
                    .flatMap(row -> Stream.of(row.plus(slope.times(V1Fraction.of(-1, 1))), row.plus(slope)))
                    .toList();
        }
        return rows;
    }

    /** Tells whether the bound holds on the polytope for each row in w, as a sum of weighted faces plus a residual. */
    public boolean keeps(Bound bound, V1Ball w, List<Weight> weights, V1Work work) {
        return keeps(bound, w, weights, false, work);
    }

    private boolean keeps(Bound bound, V1Ball w, List<Weight> weights, boolean contracting, V1Work work) {
        for (List<Face> faces : readings) {
            V1Ball residual = w.times(V1Fraction.of(bound.sign(), 1));
            V1Fraction slack = bound.limit();
            for (Weight weight : weights) {
                if (weight.row >= faces.size() || weight.value.signum() < 0) {
                    return false;
                }
                Face face = faces.get(weight.row);
                work.charge(
                        64L * w.mid.cols,
                        residual.bits() + slack.bitLength(),
                        weight.value.bitLength() + face.row.bits() + face.limit.bitLength());
                residual = residual.plus(face.row.times(weight.value.negate()));
                slack = slack.minus(face.limit.times(weight.value));
            }
            for (int j = 0; j < w.mid.cols; j++) {
                if (box.rad.at(0, j).signum() == 0
                        && residual.magnitude().at(0, j).signum() != 0) {
                    return false;
                }
            }
            V1Fraction rest = V1Goal.highest(residual, 1, box, work);
            if (!rest.atMost(slack) || (contracting && bound.limit().atMost(rest))) {
                return false;
            }
        }
        return true;
    }
}
