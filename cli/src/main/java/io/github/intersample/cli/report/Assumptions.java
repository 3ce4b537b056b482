package io.github.intersample.cli.report;

import io.github.intersample.cli.output.Result;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.text.Decimals;
import java.util.List;
import java.util.stream.Collectors;

/** The conditions under which a verdict says something about the real plant. */
final class Assumptions {
    private Assumptions() {}

    static List<String> of(Result result, String samples) {
        ProblemFile file = result.file();
        String sources = file.sources().stream()
                .map(path -> String.valueOf(path.getFileName()))
                .collect(Collectors.joining(" and "));
        return List.of(
                "The plant is x\u2032 = A x + B u with " + counted(file.states().size(), "state") + " and "
                        + counted(file.inputs().size(), "input") + ", as given in " + sources
                        + (file.problem().plant().isUncertain() ? ", where each interval is an unknown constant" : "")
                        + ". There is no disturbance, noise or delay.",
                "The input is constant during a hold, which lasts at most "
                        + Decimals.abridged(file.problem().dt()) + " s.",
                switch (result.source()) {
                    case POINT ->
                        "The hold starts at exactly the problem's x0 and u0. Nothing is said about later holds.";
                    case BOX -> "The hold starts anywhere in the problem's box. Nothing is said about later holds.";
                    case LOG ->
                        "Each row of " + samples + " is the exact state and input at the start of a hold."
                                + " Each hold is checked on its own, from its own row.";
                },
                "Every number means exactly what its file says, and touching a bound is safe.");
    }

    private static String counted(int count, String noun) {
        return Decimals.count(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
