package io.github.intersample.cli.output;

import io.github.intersample.files.text.Decimals;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Controller;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Stability;
import io.github.intersample.proofs.Witness;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The words for a result over many holds. */
public final class LoopWording {
    private final Result result;
    private final Model model;

    LoopWording(Result result) {
        this.result = result;
        model = result.model();
    }

    /** Returns the sentence that follows the verdict's word, given whether the samples alone show a violation. */
    String headline(String visibility) {
        String who = model.controller().isPresent() ? "the closed loop" : "the plant";
        return switch (result.summary().outcome()) {
            case SAFE -> who + " keeps the constraints at every instant, " + horizon();
            case VIOLATED -> who + (isUnstable() ? " is unstable and" : "") + " leaves the constraints" + visibility;
            case UNDECIDED -> "no violation was found, but " + who + " could not be proved safe " + horizon();
        };
    }

    private String horizon() {
        if (model.holds().isEmpty()) {
            return "for all time";
        }
        long holds = model.holds().getAsLong();
        return "for " + Decimals.count(holds) + (holds == 1 ? " hold (" : " holds (")
                + Durations.about(model.dt().mul(Rational.of(holds)), 7) + ")";
    }

    /** Says what the worst values were taken over. */
    String scope() {
        var free = new ArrayList<String>();
        BiConsumer<String, Optional<Box>> add =
                (name, box) -> box.filter(given -> !given.isPoint()).ifPresent(given -> free.add(name));
        add.accept("start", model.x0());
        add.accept(model.controller().isPresent() ? "first input" : "input sequence", model.u0());
        add.accept(model.hasConstantReference() ? "constant reference" : "reference sequence", model.reference());
        add.accept("noise", model.noise());
        add.accept("disturbance", model.disturbance().map(Model.Disturbance::bounds));
        if (model.isUncertain()) {
            free.add("plant");
        }
        String timing = "Sampled every " + Durations.about(model.dt(), 7)
                + (model.delay().signum() > 0 ? " with a delay of " + Durations.about(model.delay(), 7) : "");
        if (free.isEmpty()) {
            return timing + ".";
        }
        String last = free.remove(free.size() - 1);
        return timing + ". The worst values are over every " + (free.isEmpty() ? "" : String.join(", ", free) + " and ")
                + last + " in range.";
    }

    /** Says when a constraint is at its worst and, if that is another time, when it is first shown to be violated. */
    String where(Finding finding) {
        Optional<String> peak = result.peak(finding.constraint()).map(at -> moment(at.sample(), at.time()));
        Optional<Witness> witness = result.witness(finding);
        boolean earlier = witness.isPresent()
                && result.peak(finding.constraint())
                        .filter(at -> at.sample() == witness.get().sample())
                        .isEmpty();
        var parts = new ArrayList<String>();
        peak.ifPresent(parts::add);
        if (earlier) {
            parts.add("first " + moment(witness.get().sample(), witness.get().time()));
        }
        if (witness.isPresent()
                && finding.violatedAtInstants() == 0
                && result.summary().violatedAtInstants() > 0
                && !model.isUncertain()) {
            parts.add("only between samples");
        }
        return String.join("; ", parts);
    }

    private String moment(long hold, Rational time) {
        Rational since = model.dt().mul(Rational.of(hold - 1)).add(time);
        return since.signum() == 0
                ? "at the start"
                : "at " + Durations.about(since, 2 + Long.toString(hold).length()) + ", in hold "
                        + Decimals.count(hold);
    }

    private boolean isUnstable() {
        return result.stability().filter(Stability::isUnstable).isPresent();
    }

    /** Returns the sentences on a loop that does not settle, and none for one that does. */
    List<String> stability() {
        var sentences = new ArrayList<String>();
        String who = model.controller().isPresent() ? "The closed loop" : "The plant";
        String member = model.isUncertain() ? ", for at least one plant within the ranges" : "";
        result.stability().ifPresent(loop -> {
            if (loop.isUnstable()) {
                sentences.add(who + " is unstable" + member + ": " + growth(loop.spectralRadius()) + ".");
            } else if (loop.isMarginal()
                    && result.summary().findings().stream()
                            .anyMatch(found -> !found.worst().isBounded())) {
                sentences.add(who + " does not settle" + member
                        + ": it has a pole on the unit circle, so signals can build up.");
            }
            if (loop.suggestsOppositeSign()) {
                sentences.add("It would be stable with the opposite sign of feedback; the convention here is "
                        + (model.controller().orElseThrow() instanceof Controller.StateFeedback
                                ? "u = -K x, as for lqr and place."
                                : "that the controller's input is the error r - y."));
            }
        });
        return sentences;
    }

    /** Says how fast a loop with this spectral radius grows. */
    public static String growth(double radius) {
        if (!Double.isFinite(radius)) {
            return "a mode grows beyond floating point within one hold";
        }
        return radius >= 2
                ? "a mode grows by a factor of about " + Decimals.about(Rational.of(radius), 3) + " in each hold"
                : "a mode grows by about " + Decimals.about(Rational.of(100 * (radius - 1)), 2) + " % in each hold";
    }
}
