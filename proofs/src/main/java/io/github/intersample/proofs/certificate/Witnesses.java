package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Verdict.Violated;
import io.github.intersample.proofs.Witness;
import io.github.intersample.proofs.check.core.Ball;
import io.github.intersample.proofs.check.core.Dynamics;
import io.github.intersample.proofs.check.core.Dynamics.Settings;
import io.github.intersample.proofs.check.core.Goal;
import io.github.intersample.proofs.check.core.Json;
import io.github.intersample.proofs.check.core.Refusal;
import io.github.intersample.proofs.check.core.Setting;
import io.github.intersample.proofs.check.core.Setting.Bound;
import io.github.intersample.proofs.check.core.Violation;
import io.github.intersample.proofs.check.core.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the precision at which each witness shows its violation.
 *
 * @param samples the problem's samples, or empty for a log
 * @param lastState the number of a log's row that has no input, or 0
 */
record Witnesses(Subject subject, Optional<Ball> samples, long lastState) {
    String text(List<Violated> violations) {
        if (violations.isEmpty() || violations.size() > Setting.MAX_ROWS) {
            throw Refusal.rejected("a certificate needs from 1 to " + Setting.MAX_ROWS + " witnesses");
        }
        List<Goal> goals = violations.stream().map(this::goal).toList();
        // One estimate for all lets them share their matrices.
        var estimate = new Estimate(subject.dynamics, goals, true);
        var texts = new ArrayList<String>();
        for (int i = 0; i < goals.size(); i++) {
            texts.add(text(violations.get(i).witness(), goals.get(i), estimate));
        }
        return JsonText.lines(texts, text -> text);
    }

    private List<Rational> input(Witness witness) {
        return witness.sample() == lastState ? List.of() : witness.u0();
    }

    private Goal goal(Violated violation) {
        Witness witness = violation.witness();
        Bound bound = subject.setting.bounds.get(violation.constraint().name());
        if (bound == null) {
            throw Refusal.rejected(
                    "the problem has no constraint " + violation.constraint().name());
        }
        Ball z = Ball.row(Stream.concat(witness.x0().stream(), input(witness).stream())
                .map(Subject::fraction)
                .toList());
        return new Goal(
                bound, subject.setting.units.sample(z.columns(0, subject.setting.size)), witness.sample(), null);
    }

    private String text(Witness witness, Goal goal, Estimate estimate) {
        Work work = subject.dynamics.work;
        var json = new JsonText(false)
                .put("constraint", JsonText.quote(goal.bound.name()))
                .put("sample", witness.sample());
        json.put("x0", ProblemText.vector(witness.x0())).put("u0", ProblemText.vector(input(witness)));
        Dynamics dynamics = subject.dynamics;
        if (subject.problem.plant().isUncertain()) {
            ProblemText.putPlant(json, witness.plant());
            dynamics = new Dynamics(subject.setting.member(Json.parse("witness", json.toString())), work);
        }
        Rational time = witness.time();
        for (int rung = 0, halvings = 0; estimate.hasRung(rung); ) {
            Settings settings = estimate.settings(rung, false);
            Ball state;
            try {
                state = dynamics.flow(settings).advance(goal.box, Subject.fraction(time.div(subject.problem.dt())));
            } catch (Refusal tooLarge) {
                if (halvings++ > Work.MAX_DEPTH) {
                    throw tooLarge;
                }
                time = time.scaleB(-1);
                continue;
            }
            if (Violation.passes(state, goal.bound, work)) {
                String text = json.put("time", JsonText.number(time))
                        .put("bits", settings.bits())
                        .put("matrices", settings.matrices())
                        .toString();
                new Violation(Json.parse("witness", text), subject.setting)
                        .confirm(samples.orElse(goal.box), goal.sample == lastState, subject.dynamics);
                return text;
            }
            if (goal.holds(state, true, work)) {
                break;
            }
            rung++;
        }
        throw Refusal.rejected("the witness for " + goal.bound.name() + " is not shown to violate it");
    }
}
