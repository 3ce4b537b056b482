package io.github.intersample.proofs.check.core;

import io.github.intersample.proofs.check.core.Setting.Bound;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The samples with {@code Hx x + Hu u <= b}, read both as written and with every number rounded to binary64. */
public final class Polytope {
    /** A multiplier, not negative, for one row, counted from 0. */
    public record Weight(int row, Fraction value) {
        public static List<Weight> read(Json json) {
            var weights = new ArrayList<Weight>();
            for (Json pair : json.list(0, Setting.MAX_ROWS)) {
                List<Json> parts = pair.list(2, 2);
                weights.add(new Weight(
                        parts.get(0).integer(1, Setting.MAX_ROWS) - 1,
                        parts.get(1).number()));
            }
            return weights;
        }
    }

    private static final int MAX_PARAMETERS = 8;

    private record Face(Ball row, Fraction limit) {}

    /** The box {@code |z_i| <= radius_i}, in which a radius of 0 stands for no bound. */
    public final Ball box;

    private final List<List<Face>> readings = new ArrayList<>();

    /** Reads the rows. The radii count only once {@link #encloses} has confirmed both sides of each that is not 0. */
    public Polytope(Json json, List<Fraction> radii, Setting setting) {
        Table hx = Table.read(json.get("Hx"), false);
        Table hu = json.get("Hu").exists() ? Table.read(json.get("Hu"), false) : Table.zero(hx.rows(), 0);
        List<Fraction> b = json.get("b").list(hx.rows(), hx.rows()).stream()
                .map(Json::number)
                .toList();
        if (hx.cols() != setting.states
                || hu.rows() != hx.rows()
                || hu.cols() != setting.size - setting.states
                || radii.size() != setting.size) {
            throw Refusal.rejected("the polytope does not fit the plant");
        }
        Table h = hx.beside(hu, hx.rows());
        for (UnaryOperator<Fraction> read : List.<UnaryOperator<Fraction>>of(x -> x, Polytope::nearestBinary64)) {
            readings.add(IntStream.range(0, h.rows())
                    .mapToObj(k -> new Face(
                            json.work()
                                    .keep(setting.units.row(Ball.point(
                                            1,
                                            h.cols(),
                                            (i, j) -> read.apply(h.low().at(k, j))))),
                            read.apply(b.get(k))))
                    .toList());
        }
        box = Ball.row(radii).symmetric();
    }

    /** Rounds to 53 bits, or to a multiple of 2^-1074, with ties to even. */
    static Fraction nearestBinary64(Fraction x) {
        if (x.signum() == 0) {
            return Fraction.ZERO;
        }
        Fraction size = x.signum() < 0 ? x.negate() : x;
        int exponent = size.num().bitLength() - size.den().bitLength();
        exponent -= Fraction.powerOfTwo(exponent).atMost(size) ? 0 : 1;
        Fraction unit = Fraction.powerOfTwo(Math.max(exponent - 52, -1074));
        Fraction units = size.over(unit);
        BigInteger[] parts = units.num().divideAndRemainder(units.den());
        int side = parts[1].shiftLeft(1).compareTo(units.den());
        BigInteger nearest = side > 0 || (side == 0 && parts[0].testBit(0)) ? parts[0].add(BigInteger.ONE) : parts[0];
        Fraction result = new Fraction(nearest, BigInteger.ONE).times(unit);
        if (Fraction.powerOfTwo(1024).atMost(result)) {
            throw Refusal.rejected("a number of the polytope has no nearest binary64 number");
        }
        return (x.signum() < 0 ? result.negate() : result).reduced();
    }

    /**
     * Confirms {@code sign z_i <= radius_i}. The residual is bounded over the very box that is being proved, which is
     * sound as it contracts: a point outside by the largest factor would be outside by less.
     */
    public boolean encloses(int component, int sign, List<Weight> weights, Work work) {
        Ball unit = Ball.point(1, box.mid.cols, (i, j) -> j == component ? Fraction.ONE : Fraction.ZERO);
        return keeps(new Bound("", unit, sign, box.end(0, component, 1)), unit, weights, true, work);
    }

    /** Tells whether the bound holds on the polytope for all control rows, given multipliers for their vertices. */
    boolean keepsAll(Bound bound, List<Ball> controls, List<List<Weight>> multipliers, Work work) {
        List<Ball> rows =
                controls.stream().flatMap(row -> vertices(row, work).stream()).toList();
        return rows.size() == multipliers.size()
                && IntStream.range(0, rows.size()).allMatch(j -> keeps(bound, rows.get(j), multipliers.get(j), work));
    }

    /** Returns the row itself or, if it has sensitivities, its values where each parameter is at one of its ends. */
    public List<Ball> vertices(Ball w, Work work) {
        int n = box.mid.cols;
        if (w.mid.cols > n * (MAX_PARAMETERS + 2)) {
            throw Refusal.rejected("a polytope's sensitivities are past the limit of " + MAX_PARAMETERS + " entries");
        }
        List<Ball> rows = List.of(w.columns(0, n).plus(w.columns(n, n)));
        for (int from = 2 * n; from < w.mid.cols; from += n) {
            Ball slope = w.columns(from, n);
            work.charge(16L * n * rows.size(), w.bits(), 64);
            rows = rows.stream()
                    .flatMap(row -> Stream.of(row.plus(slope.times(Fraction.of(-1, 1))), row.plus(slope)))
                    .toList();
        }
        return rows;
    }

    /** Tells whether the bound holds on the polytope for each row in w, as a sum of weighted faces plus a residual. */
    public boolean keeps(Bound bound, Ball w, List<Weight> weights, Work work) {
        return keeps(bound, w, weights, false, work);
    }

    private boolean keeps(Bound bound, Ball w, List<Weight> weights, boolean contracting, Work work) {
        for (List<Face> faces : readings) {
            Ball residual = w.times(Fraction.of(bound.sign(), 1));
            Fraction slack = bound.limit();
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
            Fraction rest = Goal.highest(residual, 1, box, work);
            if (!rest.atMost(slack) || (contracting && bound.limit().atMost(rest))) {
                return false;
            }
        }
        return true;
    }
}
