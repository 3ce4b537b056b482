package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.check.core.Ball;
import io.github.intersample.proofs.check.core.Fraction;
import io.github.intersample.proofs.check.core.Goal;
import io.github.intersample.proofs.check.core.Json;
import io.github.intersample.proofs.check.core.Polytope;
import io.github.intersample.proofs.check.core.Setting.Bound;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Proves a box around a polytope, and then each constraint on the polytope. */
final class PolytopeClaim {
    private final Subject subject;
    private final Multipliers multipliers;
    private final JsonText json = new JsonText(true);

    PolytopeClaim(Subject subject, RationalMatrix hx, RationalMatrix hu, List<Rational> b) {
        this.subject = subject;
        multipliers = new Multipliers(hx, hu, b, subject.setting.units.exponents());
        json.put("Hx", ProblemText.matrix(hx, hx));
        if (hu.cols() > 0) {
            json.put("Hu", ProblemText.matrix(hu, hu));
        }
        json.put("b", ProblemText.vector(b));
    }

    JsonText text() {
        Json rows = Json.parse("polytope", json.toString());
        while (true) {
            List<Fraction> radii = multipliers.radii();
            var polytope = new Polytope(rows, radii, subject.setting);
            var box = new ArrayList<String>();
            for (int i = 0; i == box.size() && i < radii.size(); i++) {
                (radii.get(i).signum() == 0 ? Optional.of("null") : sides(polytope, i, radii.get(i)))
                        .ifPresent(box::add);
            }
            if (box.size() == radii.size()) {
                return subject.affordable(subject.claim("polytope")
                        .put("polytope", json.put("box", JsonText.lines(box, side -> side)))
                        .put("proof", prove(polytope)));
            }
            multipliers.unbound(box.size());
        }
    }

    private Optional<String> sides(Polytope polytope, int component, Fraction radius) {
        return side(polytope, component, -1)
                .flatMap(below -> side(polytope, component, 1)
                        .map(above -> new JsonText(false)
                                .put("radius", JsonText.number(radius))
                                .put("below", below)
                                .put("above", above)
                                .toString()));
    }

    private Optional<String> side(Polytope polytope, int component, int sign) {
        Ball unit = Ball.point(1, subject.setting.size, (i, j) -> j == component ? Fraction.ONE : Fraction.ZERO);
        return multipliers
                .find(unit, sign, weights -> polytope.encloses(component, sign, weights, subject.dynamics.work))
                .map(Multipliers::text);
    }

    private JsonText prove(Polytope polytope) {
        var draft = new Draft(Optional.of(multipliers));
        // Multipliers serve one side of one quantity, so each constraint gets a row, and with it cells, of its own.
        draft.prove(
                subject.dynamics,
                subject.setting.bounds.values().stream()
                        .map(bound -> new Bound(
                                bound.name(),
                                bound.row().columns(0, subject.setting.size),
                                bound.sign(),
                                bound.limit()))
                        .map(bound -> new Goal(bound, polytope.box, 1, polytope))
                        .toList());
        return draft.text();
    }
}
