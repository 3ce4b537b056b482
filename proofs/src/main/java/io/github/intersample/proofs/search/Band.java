package io.github.intersample.proofs.search;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.Region;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Proved bounds on a quantity in equal slices of time, for drawing. Not thread-safe. */
public final class Band {
    /** About as many as a plot has pixels. */
    public static final int SLICES = 800;

    /** Boxes of parameters that a drawing is worth. */
    private static final int MOST_BOXES = 48;

    /** The share of the band's height that one box may have, were the parameters all that makes it wide. */
    private static final double THIN = 0.05;

    private final double[] min;
    private final double[] max;

    /** The largest error of an enclosure. */
    private double error;

    public Band(int slices) {
        min = new double[slices];
        max = new double[slices];
        Arrays.fill(min, Double.POSITIVE_INFINITY);
        Arrays.fill(max, Double.NEGATIVE_INFINITY);
    }

    /** Encloses the quantity of a constraint over one hold. */
    public static Band of(SignedConstraint constraint, Region samples) {
        var effort = new Effort(Effort.LONG);
        Quantity quantity = constraint.quantity();
        if (quantity.isUncertain()) {
            effort.cut(Effort.USUAL / 10);
        }
        Start start = Start.of(quantity, samples);
        SignedConstraint above = constraint.sign() > 0 ? constraint : constraint.opposite();
        var up = new BoxReadout<>(Precision.binary64(), above, start, samples, effort);
        var down = new BoxReadout<>(Precision.binary64(), above.opposite(), start, samples, effort);
        Function<Region, Band> part = box -> {
            var band = new Band(SLICES / 2);
            quantity.envelope(box, start.probes(), effort)
                    .forEachRemaining(piece -> slices(piece, band.size(), (slice, k) -> {
                        Interval end = up.read(slice, slice.to()).value();
                        band.add(
                                k, -down.highest(slice).sup(), up.highest(slice).sup(), end.wid());
                    }));
            return band;
        };
        return quantity.isUncertain()
                ? cover(ParameterSplitter.of(quantity, samples), part)
                : part.apply(Region.point(quantity.dynamics().parameters().centre()));
    }

    /** Joins the bands of boxes that cover the parameters. */
    public static Band cover(ParameterSplitter splitter, Function<Region, Band> part) {
        List<Band> bands = splitter.cover(MOST_BOXES, part, Band::relativeError);
        var all = new Band(bands.get(0).size());
        for (Band band : bands) {
            for (int k = 0; k < all.size(); k++) {
                all.add(k, band.min[k], band.max[k], 0);
            }
        }
        return all;
    }

    /** Cuts a piece where one of so many equal slices of the hold ends, and gives each part with its slice. */
    public static void slices(Piece<Interval> piece, int count, BiConsumer<Piece<Interval>, Integer> action) {
        Rational scaled = piece.from().mul(Rational.of(count));
        Rational from = piece.from();
        for (int k = scaled.numerator().divide(scaled.denominator()).intValueExact();
                from.compareTo(piece.to()) < 0;
                k++) {
            Rational to = Rational.of(k + 1L).div(Rational.of(count)).min(piece.to());
            action.accept(piece.part(from, to), k);
            from = to;
        }
    }

    /** Widens a slice to hold an enclosure that has the given error. */
    public void add(int slice, double low, double high, double ofError) {
        min[slice] = Math.min(min[slice], low);
        max[slice] = Math.max(max[slice], high);
        error = Math.max(error, ofError);
    }

    /** Gives up on every slice. */
    public Band unbounded() {
        for (int k = 0; k < size(); k++) {
            add(k, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        return this;
    }

    private double relativeError() {
        double height = Arrays.stream(max).max().orElseThrow()
                - Arrays.stream(min).min().orElseThrow();
        return error < Double.POSITIVE_INFINITY ? (error == 0 ? 0 : error / (THIN * height)) : Double.POSITIVE_INFINITY;
    }

    public int size() {
        return min.length;
    }

    public double min(int slice) {
        return min[slice];
    }

    public double max(int slice) {
        return max[slice];
    }
}
