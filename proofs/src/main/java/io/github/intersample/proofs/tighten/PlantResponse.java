package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Dynamics;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.Bounds;
import io.github.intersample.proofs.model.Region;
import io.github.intersample.proofs.search.ParameterSplitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The response of a constraint to the sample {@code (x, u)} of a single hold. */
final class PlantResponse implements Response {
    private final Quantity quantity;
    private final int sign;
    private final Columns columns;
    private final Budget budget;

    /** The quantity in a hold that is cut short, by its length. */
    private final Map<Rational, Quantity> shortened = new HashMap<>();

    PlantResponse(PlantConstraint constraint, Columns columns, Budget budget) {
        quantity = constraint.quantity();
        sign = constraint.sign();
        this.columns = columns;
        this.budget = budget;
    }

    /** Returns the pieces, in binary64, of the plant in the middle of the parameters. */
    List<Piece<Interval>> nominal() {
        return of(quantity.dynamics().parameters().centre(), Precision.binary64());
    }

    @Override
    public List<Piece<Interval>> of(List<Rational> member, Precision<?> precision) {
        return pieces(member.isEmpty() ? quantity : quantity.at(member), precision, Region.NONE);
    }

    @Override
    public Optional<Uncertainty> uncertainty(Space space) {
        Dynamics dynamics = quantity.dynamics();
        if (!quantity.isUncertain()) {
            return Optional.empty();
        }
        var sides = new ArrayList<>(Region.zero(columns.all()).sides());
        for (int j = 0; j < columns.size(); j++) {
            Rational radius = Rational.of(space.radii()[j]);
            sides.set(columns.index(j), new Bounds(radius.neg(), radius));
        }
        return Optional.of(new Uncertainty(
                dynamics.parameters(),
                dynamics.tracked(),
                ParameterSplitter.of(quantity, dynamics.samples(new Region(sides))),
                this::until));
    }

    private List<Piece<Interval>> until(Region box, Rational end) {
        Dynamics whole = quantity.dynamics();
        Quantity shorter = shortened.computeIfAbsent(
                end, key -> new Quantity(whole.with(whole.matrix().times(end)), quantity.row()));
        return pieces(shorter, Precision.binary64(), box).stream()
                .map(piece -> new Piece<>(piece.from().mul(end), piece.to().mul(end), piece.coefficients()))
                .toList();
    }

    private List<Piece<Interval>> pieces(Quantity of, Precision<?> precision, Region box) {
        // The 1 that carries the disturbance must be the first probe.
        int ones = of.dynamics().width() - columns.all();
        int[] probes = IntStream.range(-ones, columns.size())
                .map(j -> j < 0 ? columns.all() : columns.index(j))
                .toArray();
        int[] places = IntStream.range(ones, probes.length).toArray();
        return budget.collect(
                effort -> of.accurate(precision, box, of.unitProbes(probes), effort),
                piece -> Response.arrange(piece, places, ones - 1, of.isDisturbed() ? probes.length : -1, sign));
    }
}
