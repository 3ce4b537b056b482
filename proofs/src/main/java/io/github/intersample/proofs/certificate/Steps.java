package io.github.intersample.proofs.certificate;

import io.github.intersample.proofs.check.core.Argument;
import io.github.intersample.proofs.check.core.Cells;
import io.github.intersample.proofs.check.core.Cells.Hint;
import io.github.intersample.proofs.check.core.Dynamics;
import io.github.intersample.proofs.check.core.Dynamics.Settings;
import io.github.intersample.proofs.check.core.Exponential;
import io.github.intersample.proofs.check.core.Goal;
import io.github.intersample.proofs.check.core.Polynomial;
import io.github.intersample.proofs.check.core.Proof;
import io.github.intersample.proofs.check.core.Refusal;
import io.github.intersample.proofs.check.core.Work;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** The arguments found so far for one ball of plants. Adding to them never undoes an earlier proof. */
final class Steps {
    /** The constraints that a rule or plan serves and, for a plan, its cells. */
    private record Use(Set<String> names, NavigableMap<BigInteger, Hint> cells) {}

    private final Map<Argument, Set<String>> exact = new LinkedHashMap<>();
    private final Map<Cover.Plan, Use> covers = new LinkedHashMap<>();
    private final List<JsonText> corners = new ArrayList<>();

    /** Keeps an exact rule for the goals that it proves, and returns the others. */
    List<Goal> attempt(Dynamics dynamics, Argument rule, List<Goal> goals) {
        List<Goal> failed = rule.unproved(dynamics, goals);
        Argument.without(goals, failed)
                .forEach(goal -> exact.computeIfAbsent(rule, key -> new LinkedHashSet<>())
                        .add(goal.bound.name()));
        return failed;
    }

    /** Keeps the cells of a plan for the goals that they prove, and returns the others. */
    List<Goal> attempt(Cover cover, List<Goal> goals) {
        Cover.Plan plan = cover.plan;
        Use use = covers.getOrDefault(plan, new Use(new LinkedHashSet<>(), new TreeMap<>(Cells::byTime)));
        List<Goal> failed = cover.extend(goals, use.cells);
        Argument.without(goals, failed).forEach(goal -> use.names.add(goal.bound.name()));
        if (use.cells.size() > Work.MAX_CELLS) {
            throw Refusal.rejected("the proof is past the limit of " + Work.MAX_CELLS + " cells");
        }
        if (!use.names.isEmpty()) {
            covers.put(plan, use);
        }
        return failed;
    }

    /** Returns the goals that the arguments so far leave. */
    List<Goal> unproved(Dynamics dynamics, List<Goal> goals) {
        return new Proof(ordered(this::step, this::step), 0, 0, List.of()).unproved(dynamics, goals);
    }

    /** Keeps the proof of a box by its corners. A box is proved once, so this need not be tried again. */
    void addCorners(Goal goal, List<Integer> sides, JsonText proof) {
        corners.add(new JsonText(false)
                .put("rule", JsonText.quote("corners"))
                .put("constraints", List.of(JsonText.quote(goal.bound.name())))
                .put("sides", sides)
                .put("proof", proof));
    }

    String text() {
        List<JsonText> all = ordered(Steps::text, Steps::text);
        all.addAll(corners);
        return JsonText.lines(all, text -> text);
    }

    /** Lists the arguments, cheapest first. */
    private <T> List<T> ordered(BiFunction<Argument, Set<String>, T> rule, BiFunction<Cover.Plan, Use, T> cover) {
        var all = new ArrayList<T>();
        exact.entrySet().stream()
                .filter(e -> !(e.getKey() instanceof Polynomial))
                .forEach(e -> all.add(rule.apply(e.getKey(), e.getValue())));
        covers.entrySet().stream()
                .sorted(Comparator.comparingInt(e -> e.getKey().settings().bits()))
                .forEach(e -> all.add(cover.apply(e.getKey(), e.getValue())));
        exact.entrySet().stream()
                .filter(e -> e.getKey() instanceof Polynomial)
                .forEach(e -> all.add(rule.apply(e.getKey(), e.getValue())));
        return all;
    }

    private Proof.Step step(Argument rule, Set<String> names) {
        return new Proof.Step(List.copyOf(names), rule);
    }

    private Proof.Step step(Cover.Plan plan, Use use) {
        return step(new Cells(plan.settings(), use.cells), use.names);
    }

    private static JsonText head(String rule, Set<String> names) {
        return new JsonText(false)
                .put("rule", JsonText.quote(rule))
                .put("constraints", JsonText.list(names, JsonText::quote));
    }

    private static JsonText text(Argument rule, Set<String> names) {
        if (rule instanceof Exponential e) {
            return head("exponential", names).put("forward", e.forward()).put("rate", JsonText.number(e.rate()));
        }
        return rule instanceof Polynomial p
                ? head("polynomial", names).put("forward", p.forward()).put("degree", p.degree())
                : head("orthant", names);
    }

    private static JsonText text(Cover.Plan plan, Use use) {
        Settings settings = plan.settings();
        return head("cells", use.names)
                .put("forward", settings.forward())
                .put("bits", settings.bits())
                .put("matrices", settings.matrices())
                .put("sensitivities", settings.sensitivities())
                .put("cells", JsonText.list(use.cells.entrySet(), cell -> text(cell.getKey(), cell.getValue())));
    }

    private static String text(BigInteger cell, Hint hint) {
        int depth = cell.bitLength() - 1;
        BigInteger index = cell.clearBit(depth);
        return "[" + depth + ", " + (depth > 53 ? JsonText.quote(index) : index) + ", " + hint.order()
                + (hint.multipliers().isEmpty() ? "" : ", " + JsonText.list(hint.multipliers(), Multipliers::text))
                + "]";
    }
}
