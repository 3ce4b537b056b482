package io.github.intersample.proofs.check.kernel;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Goes through a proof's tree of halves. Each leaf is an argument, which hands its conditions to a region.
 *
 * @param setups reads the problem on a piece, to an order
 * @param oneHold whether one hold is to be proved, whatever the problem says
 */
public record Proofs(
        BiFunction<List<String>, Integer, Setup> setups,
        boolean oneHold,
        BiFunction<Argument, Conditions, Starts> regions) {
    public Conditions read(Json proof) {
        List<String> names =
                proof.get("constraints").list().stream().map(Json::text).toList();
        var conditions = new Conditions(names, new ArrayList<>(), new ArrayList<>());
        read(proof, List.of(), conditions);
        return conditions;
    }

    private void read(Json node, List<String> path, Conditions proof) {
        if (node.get("split").exists()) {
            for (int half = 0; half < 2; half++) {
                var longer = new ArrayList<>(path);
                longer.add("<>".charAt(half) + node.get("split").text());
                read(node.get("halves").list(2).get(half), longer, proof);
            }
            return;
        }
        Setup setup = setups.apply(path, node.get("order").count(50));
        var argument = new Argument(setup, node, oneHold ? 1 : setup.holds, setup.dt, false);
        Starts region = regions.apply(argument, proof);
        Denial.unless(region.keeps(argument.premise), node.place() + ".start is not shown to hold the start");
        Iterator<Json> curves =
                node.get("curves").list(proof.constraints().size()).iterator();
        for (String name : proof.constraints()) {
            argument.prove(name, curves.next(), region);
            if (setup.ignoresInputs(name)) {
                proof.onLastState().add(setup.constraint(name));
            }
        }
    }
}
