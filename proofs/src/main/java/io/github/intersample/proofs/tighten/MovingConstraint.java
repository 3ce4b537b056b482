package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Rational;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A constraint whose rows depend on the time in the hold, with the curves that are known of it so far. */
final class MovingConstraint {
    final String name;

    /** The upper bound of the response. */
    final Rational bound;

    final Rational scale;
    final Optional<Response.Uncertainty> uncertainty;

    private final Response response;
    private final Rational gap;
    private final Space space;
    private final Map<List<Rational>, Curve> seen = new HashMap<>();
    private final Set<Curve> adopted = new LinkedHashSet<>();

    /**
     * Starts from the curve of one member.
     *
     * @param gap the finest that will be asked for
     */
    MovingConstraint(
            ExactRow exact, Rational scale, Rational gap, Response response, List<Rational> member, Space space) {
        name = exact.origin();
        bound = exact.limit();
        this.scale = scale;
        this.gap = gap;
        this.response = response;
        this.space = space;
        uncertainty = response.uncertainty(space);
        adopt(curve(member));
    }

    Curve curve(List<Rational> member) {
        return seen.computeIfAbsent(
                member, key -> new Curve(this, precision -> response.of(member, precision), gap.mul(scale), space));
    }

    /** Makes a member's curve one of {@link #curves}. */
    void adopt(Curve curve) {
        adopted.add(curve);
    }

    /** Returns the curves of the plants whose rows stand for the constraint. */
    List<Curve> curves() {
        return List.copyOf(adopted);
    }
}
