package io.github.intersample.cli.report;

import io.github.intersample.cli.output.Result;
import io.github.intersample.files.text.Decimals;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The conditions under which a verdict says something about the real plant. */
final class Assumptions {
    private Assumptions() {}

    static List<String> of(Result result, String samples) {
        var all = new ArrayList<>(List.of(plant(result)));
        Model model = result.model();
        if (result.isLoop()) {
            all.addAll(loop(model));
        } else {
            all.add("The input is constant during a hold, which lasts at most " + Decimals.abridged(model.dt())
                    + " s. There is no noise or delay.");
            all.add(
                    switch (result.source()) {
                        case POINT ->
                            "The hold starts at exactly the problem's x0 and u0. Nothing is said about later holds.";
                        case BOX -> "The hold starts anywhere in the problem's box. Nothing is said about later holds.";
                        case LOG ->
                            "Each row of " + samples + " is the exact state and input at the start of a hold."
                                    + " Each hold is checked on its own, from its own row.";
                    });
        }
        all.add("Every number means exactly what its file says, and touching a bound is safe.");
        return all;
    }

    private static String plant(Result result) {
        Model model = result.model();
        String sources = result.file().sources().stream()
                .map(path -> String.valueOf(path.getFileName()))
                .collect(Collectors.joining(" and "));
        return "The plant is x\u2032 = A x + B u with " + counted(model.states(), "state") + " and "
                + counted(model.inputs(), "input") + ", as given in " + sources
                + (model.isUncertain() ? ", where each interval is an unknown constant" : "")
                + (model.disturbance().isPresent()
                        ? ". A disturbance is added to x\u2032, and may change at any time within its bounds."
                        : ". There is no disturbance.");
    }

    private static List<String> loop(Model model) {
        String period = "The period is exactly " + Decimals.abridged(model.dt()) + " s; a shorter one is not covered. ";
        String start = "The first hold starts at "
                + (model.x0().filter(Box::isPoint).isPresent()
                        ? "exactly the problem's x0"
                        : "any x0 in the problem's box")
                + (model.holds().isPresent()
                        ? ". Nothing is said beyond hold "
                                + Decimals.count(model.holds().getAsLong()) + "."
                        : ".");
        if (model.controller().isEmpty()) {
            return List.of(
                    period + (model.inputs() > 0 ? "Each hold takes any input of the problem's range." : ""), start);
        }
        return List.of(
                period + "Each input takes effect "
                        + (model.delay().signum() > 0 ? Decimals.abridged(model.delay()) + " s after" : "at")
                        + " its sample, and is then held.",
                "The controller is linear, computes exactly and never saturates: bounds on the inputs are constraints.",
                (model.reference().isEmpty()
                                ? "The reference is 0"
                                : model.hasConstantReference()
                                        ? "The reference keeps one value of its range"
                                        : "The reference may jump within its range at each sample")
                        + (model.noise().isPresent()
                                ? ", and the noise takes any value of its range at each sample."
                                : ", and there is no noise."),
                start);
    }

    private static String counted(int count, String noun) {
        return Decimals.count(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
