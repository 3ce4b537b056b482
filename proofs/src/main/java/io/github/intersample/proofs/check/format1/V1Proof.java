package io.github.intersample.proofs.check.format1;

import io.github.intersample.proofs.check.format1.V1Cells.Hint;
import io.github.intersample.proofs.check.format1.V1Dynamics.Settings;
import io.github.intersample.proofs.check.format1.V1Polytope.Weight;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Arguments to try in turn, each on the constraints that it names. What they leave must be proved on both halves of an
 * uncertain entry, given by its row and column in {@code [A B]}.
 */
public record V1Proof(List<Step> steps, int row, int col, List<V1Proof> halves) {
    public record Step(List<String> constraints, V1Argument argument) {}

    public static V1Proof read(V1Json json) {
        var steps = new ArrayList<Step>();
        for (V1Json step : json.only("arguments split halves").get("arguments").list(0, V1Work.MAX_CELLS)) {
            steps.add(new Step(
                    step.get("constraints").list(0, V1Setting.MAX_ROWS).stream()
                            .map(V1Json::text)
                            .toList(),
                    argument(step)));
        }
        if (!json.get("split").exists()) {
            return new V1Proof(steps, 0, 0, List.of());
        }
        List<Integer> at = json.get("split").list(2, 2).stream()
                .map(index -> index.integer(1, V1Setting.MAX_SIZE) - 1)
                .toList();
        return new V1Proof(
                steps,
                at.get(0),
                at.get(1),
                json.get("halves").list(2, 2).stream().map(V1Proof::read).toList());
    }

    private static V1Argument argument(V1Json json) {
        String keys = "rule constraints forward ";
        boolean forward = json.get("forward").flag();
        return switch (json.get("rule").text()) {
            case "exponential" ->
                new V1Exponential(forward, json.only(keys + "rate").get("rate").number());
            case "polynomial" ->
                new V1Polynomial(
                        forward, json.only(keys + "degree").get("degree").integer(0, V1Work.MAX_ORDER));
            case "cells" ->
                new V1Cells(
                        Settings.read(json.only(keys + "bits matrices sensitivities cells"), forward),
                        hints(json.get("cells")));
            case "orthant" -> {
                json.only("rule constraints");
                yield new V1Orthant();
            }
            case "corners" ->
                new V1Corners(
                        json.only("rule constraints sides proof").get("sides").list(0, V1Setting.MAX_SIZE).stream()
                                .map(side -> side.number().signum())
                                .toList(),
                        read(json.get("proof")));
            default -> throw json.get("rule").bad("is not a known rule");
        };
    }

    private static NavigableMap<BigInteger, Hint> hints(V1Json json) {
        var hints = new TreeMap<BigInteger, Hint>(V1Cells::byTime);
        for (V1Json cell : json.list(0, V1Work.MAX_CELLS)) {
            List<V1Json> parts = cell.list(3, 4);
            int depth = parts.get(0).integer(0, V1Work.MAX_DEPTH);
            V1Fraction index = parts.get(1).number();
            if (!index.den().equals(BigInteger.ONE)
                    || index.signum() < 0
                    || index.num().bitLength() > depth) {
                throw Refusal.rejected(cell.place() + " is not a cell of the hold");
            }
            List<V1Json> multipliers = parts.size() > 3 ? parts.get(3).list(0, V1Work.MAX_CELLS) : List.of();
            hints.put(
                    index.num().setBit(depth),
                    new Hint(
                            parts.get(2).integer(0, V1Work.MAX_ORDER),
                            multipliers.stream().map(Weight::read).toList()));
        }
        return hints;
    }

    /** Returns goals that are not proved: none only if all are. */
    public List<V1Goal> unproved(V1Dynamics dynamics, List<V1Goal> goals) {
        var open = new LinkedHashMap<String, List<V1Goal>>();
        goals.forEach(goal -> open.computeIfAbsent(goal.bound.name(), name -> new ArrayList<>())
                .add(goal));
        for (Step step : steps) {
            var taken = new ArrayList<V1Goal>();
            for (String name : step.constraints) {
                List<V1Goal> named = open.remove(name);
                taken.addAll(named == null ? List.of() : named);
            }
            dynamics.work.charge(16L * (taken.size() + step.constraints.size()), 0, 0);
            step.argument
                    .unproved(dynamics, taken)
                    .forEach(goal -> open.computeIfAbsent(goal.bound.name(), name -> new ArrayList<>())
                            .add(goal));
        }
        List<V1Goal> left = open.values().stream().flatMap(List::stream).toList();
        if (left.isEmpty() || halves.isEmpty() || Math.max(row, col) >= dynamics.m.mid.rows) {
            return left;
        }
        List<V1Goal> failed = halves.get(0).unproved(dynamics.half(row, col, 0), left);
        return failed.isEmpty() ? halves.get(1).unproved(dynamics.half(row, col, 1), left) : failed;
    }
}
