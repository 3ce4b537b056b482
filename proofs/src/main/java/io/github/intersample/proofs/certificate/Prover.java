package io.github.intersample.proofs.certificate;

import io.github.intersample.proofs.check.kernel.Argument;
import io.github.intersample.proofs.check.kernel.Denial;
import io.github.intersample.proofs.check.kernel.InwardBox;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.Meter;
import io.github.intersample.proofs.check.kernel.Motion;
import io.github.intersample.proofs.check.kernel.PolyMatrix;
import io.github.intersample.proofs.check.kernel.Setup;
import io.github.intersample.proofs.check.kernel.View;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the proofs that constraints hold from an origin. It gives up by throwing a {@link Denial}. */
final class Prover {
    /** Some seconds of work for a small plant. */
    private static final int MOST_PIECES = 20_000;

    /** From this many radians on, the close bound on the state in centred coordinates saves an uncertain plant pieces. */
    private static final double SOME_TURNS = 2;

    /** From about five swings on, it pays to bound all later ones at once, around the equilibrium of each plant. */
    private static final double MANY_TURNS = 32;

    private final Subject subject;
    private final Origin origin;
    /** No cell is wider than a phase over 2 to this power. */
    private final int leastDepth;

    private int pieces;
    private Optional<PolyMatrix> stuck = Optional.empty();
    private String trouble = "";

    /** An argument's shared hints, which the checker has confirmed. */
    private record Draft(JsonText hints, Argument argument, Pace pace, Accuracy accuracy) {}

    Prover(Subject subject, Origin origin, int leastDepth) {
        this.subject = subject;
        this.origin = origin;
        this.leastDepth = leastDepth;
    }

    /** Returns one proof for all constraints that are easy, and one for each of the others. */
    List<JsonText> prove(List<String> constraints) {
        var proofs = new ArrayList<JsonText>();
        var curves = new LinkedHashMap<String, String>();
        Optional<Setup> whole = constraints.size() == 1 && !subject.parameters.isEmpty()
                ? Optional.empty()
                : attempt(() -> subject.setup(List.of(), subject.order));
        Optional<Draft> shared = whole.flatMap(setup -> attempt(() -> {
            Groundwork groundwork = groundwork(observing(setup, constraints));
            return draft(groundwork, constraints, Accuracy.FIRST);
        }));
        shared.ifPresent(draft -> constraints.forEach(
                name -> attempt(() -> curve(draft, name, false)).ifPresent(curve -> curves.put(name, curve))));
        if (!curves.isEmpty()) {
            proofs.add(named(
                    List.copyOf(curves.keySet()),
                    shared.orElseThrow().hints.put("curves", JsonText.lines(curves.values()))));
        }
        for (String name : constraints) {
            if (!curves.containsKey(name)) {
                proofs.add(named(List.of(name), tree(name, List.of())));
            }
        }
        return proofs;
    }

    private static JsonText named(List<String> constraints, JsonText tree) {
        return new JsonText(true)
                .put("constraints", constraints.stream().map(JsonText::quote).toList())
                .putAll(tree);
    }

    /** Runs a step that may fail. An exhausted meter or a plain violation ends the whole search. */
    private <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (Denial stop) {
            if (Meter.left() < 0) {
                throw stop;
            }
            trouble = String.valueOf(stop.getMessage());
            return Optional.empty();
        }
    }

    private JsonText tree(String name, List<String> path) {
        stuck = Optional.empty();
        Optional<Setup> setup = attempt(() -> subject.setup(path, subject.order));
        OptionalInt free = setup.map(piece -> freeAtTie(piece, name)).orElse(OptionalInt.empty());
        Optional<JsonText> leaf = setup.flatMap(piece -> leaf(piece, name, path.size(), free.isEmpty()));
        if (leaf.isPresent()) {
            return leaf.get();
        }
        if (free.isPresent()) {
            long face = free.getAsInt() + 1L;
            return split(
                    "start." + face,
                    Stream.of(-face, face)
                            .map(end -> new Prover(
                                            subject,
                                            Origin.of(
                                                    origin.kind(), origin.hull().on(end)),
                                            leastDepth)
                                    .tree(name, path))
                            .toList());
        }

        Optional<String> parameter = ++pieces > MOST_PIECES
                ? Optional.empty()
                : Halving.choose(
                        subject.parameters,
                        path,
                        setup.map(piece -> observing(piece, List.of(name)).view()),
                        stuck);
        Denial.unless(parameter.isPresent(), name + " is not proved: " + trouble);
        List<JsonText> halves = Stream.of("<", ">")
                .map(side -> tree(
                        name,
                        Stream.concat(path.stream(), Stream.of(side + parameter.orElseThrow()))
                                .toList()))
                .toList();
        return split(parameter.orElseThrow(), halves);
    }

    private static JsonText split(String name, List<JsonText> halves) {
        return new JsonText(false).put("split", JsonText.quote(name)).put("halves", JsonText.lines(halves));
    }

    /**
     * Returns a component that matters and is no point, if an exact plant's box of starts touches the bound. A corner may
     * rest there, which no number of digits proves for the whole box.
     */
    private OptionalInt freeAtTie(Setup setup, String name) {
        if (origin.kind() != Origin.Kind.BOX
                || !subject.parameters.isEmpty()
                || origin.hull().image(setup.constraint(name)).upper().signum() != 0) {
            return OptionalInt.empty();
        }
        Matrix reads = observing(setup, List.of(name)).view().to.constant().transposed();
        Matrix widths = origin.hull().upper().minus(origin.hull().lower());
        return IntStream.range(0, widths.rows)
                .filter(j -> widths.at(j, 0).signum() > 0 && reads.support(j).length > 0)
                .findFirst();
    }

    /**
     * Tries each way to prove one constraint on one piece, the likelier first.
     *
     * @param refines whether higher accuracies are among them
     */
    private Optional<JsonText> leaf(Setup setup, String name, int splits, boolean refines) {
        Frame plain = observing(setup, List.of(name));
        boolean exact = subject.parameters.isEmpty();
        boolean single = setup.holds == 1 && !setup.controlled;
        Optional<Groundwork> general = single && !exact ? uncertain(plain, name) : attempt(() -> groundwork(plain));
        var ways = new ArrayList<Supplier<Optional<JsonText>>>();
        int rounds = splits / Math.max(1, subject.parameters.size());
        List<Accuracy> accuracies =
                exact ? Accuracy.further(setup) : List.of(new Accuracy(11 + 2 * rounds, rounds / 2));
        Function<Accuracy, Optional<JsonText>> smooth = accuracy ->
                general.flatMap(work -> attempt(() -> finish(draft(work, List.of(name), accuracy), name, false)));
        ways.add(() -> smooth.apply(accuracies.get(0)));
        // Under a controller, faces are worth a try only for a point, which may be at rest.
        boolean atPoint = origin.hull().isPoint() && setup.lengths.size() == 1;
        if ((!setup.controlled || atPoint) && splits <= 2 * subject.parameters.size()) {
            ways.add(() -> tie(plain, name, view -> new InwardBox(view.identity.offset(), List.of())));
            for (boolean close : origin.kind() == Origin.Kind.SET ? List.<Boolean>of() : List.of(false, true)) {
                Function<View, InwardBox> faces =
                        view -> Faces.find(view, name, origin.hull().image(view.to), close);
                ways.add(() -> tie(plain, name, faces));
                Stream.of(origin.hull().upper(), origin.hull().lower())
                        .limit(single ? 2 : 0)
                        .forEach(corner -> ways.add(
                                () -> plain.derivatives(name, corner).flatMap(frame -> tie(frame, name, faces))));
            }
        }
        if (!single) {
            ways.add(() -> general.flatMap(work -> plain.minimal(rows(setup, List.of(name))))
                    .flatMap(frame -> Stream.concat(
                                    Stream.of(Accuracy.FIRST),
                                    accuracies.stream().limit(4))
                            .flatMap(accuracy ->
                                    attempt(() -> finish(
                                                    draft(groundwork(frame), List.of(name), accuracy), name, false))
                                            .stream())
                            .findFirst()));
        }
        accuracies.stream()
                .skip(1)
                .limit(!refines ? 0 : single ? Long.MAX_VALUE : setup.disturbanceGain.cols() > 0 ? 6 : 3)
                .forEach(accuracy -> ways.add(() -> smooth.apply(accuracy)));
        for (Supplier<Optional<JsonText>> way : ways) {
            Optional<JsonText> found = way.get();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Centred coordinates bound a swinging plant's state closely. A damped one's they spread, so there they come second. */
    private Optional<Groundwork> uncertain(Frame plain, String name) {
        Pace pace = Pace.of(plain.view());
        double turns = pace.turns(plain.view().setup.dt);
        Supplier<Optional<Groundwork>> own = () -> attempt(() -> groundwork(plain));
        Supplier<Optional<Groundwork>> centred =
                () -> plain.centred(name, turns > MANY_TURNS).flatMap(frame -> attempt(() -> groundwork(frame)));
        return turns > SOME_TURNS && pace.damping() < pace.speed() / 2
                ? centred.get().or(own)
                : own.get().or(centred);
    }

    /** Proves a constraint that reaches its bound, by faces that the state cannot pass and by exact cells. */
    private Optional<JsonText> tie(Frame frame, String name, Function<View, InwardBox> faces) {
        Optional<PolyMatrix> before = stuck;
        String earlier = trouble;
        Optional<JsonText> found = attempt(() -> {
            InwardBox box = faces.apply(frame.view());
            JsonText hints =
                    frame.hints(box.box()).put("phases", List.of(new JsonText(false).put("inward", box.faces())));
            return finish(confirmed(frame, hints, new Pace(0, 0), Accuracy.FIRST), name, true);
        });
        stuck = before;
        trouble = earlier;
        return found;
    }

    private JsonText finish(Draft draft, String name, boolean exact) {
        return draft.hints.put("curves", List.of(curve(draft, name, exact)));
    }

    private PolyMatrix rows(Setup setup, List<String> constraints) {
        return PolyMatrix.stacked(Stream.concat(
                        constraints.stream().map(name -> setup.constraint(name).rows()),
                        origin.invariant().stream().map(faces -> faces.rows().times(setup.columns)))
                .toList());
    }

    private Frame observing(Setup setup, List<String> constraints) {
        return Frame.observing(setup, rows(setup, constraints));
    }

    private Groundwork.Span span(Setup setup) {
        long holds = origin.kind() == Origin.Kind.SET ? 1 : setup.holds;
        return new Groundwork.Span(
                holds, setup.dt, holds > 1 || !origin.invariant().isEmpty(), false);
    }

    private Groundwork groundwork(Frame frame) {
        return new Groundwork(frame, span(frame.view().setup));
    }

    private int error(View view, String name, Accuracy accuracy) {
        return Subject.scale(view.setup.constraint(name), origin.hull()) - accuracy.bits();
    }

    private Draft draft(Groundwork work, List<String> constraints, Accuracy accuracy) {
        View view = work.frame.view();
        int error = constraints.stream()
                .mapToInt(name -> error(view, name, accuracy))
                .min()
                .orElseThrow();
        Draft draft = confirmed(work.frame, work.hints(origin.start(view), error, accuracy), work.pace, accuracy);
        Denial.unless(
                origin.region().keeps(draft.argument.premise), "the set has no bound in a component that matters");
        Denial.unless(origin.confirms().test(draft.argument), "the set is not shown to be invariant");
        return draft;
    }

    private Draft confirmed(Frame frame, JsonText hints, Pace pace, Accuracy accuracy) {
        Setup setup = frame.view().setup;
        return new Draft(
                hints, new Argument(setup, hints.parsed(), span(setup).holds(), setup.dt, false), pace, accuracy);
    }

    /** Returns the cells of each phase. */
    private String curve(Draft draft, String name, boolean exact) {
        View view = draft.argument.view;
        var phases = new ArrayList<String>();
        for (Motion motion : draft.argument.motions) {
            int gap = error(view, name, new Accuracy(7 + 2 * draft.accuracy.fineness(), 0));
            var judge = new CurveJudge(draft.argument, phases.size(), origin, gap);
            var march = new CellChooser(
                    motion,
                    draft.pace,
                    view.excess(name),
                    view.setup.lengths.get(phases.size()),
                    error(view, name, draft.accuracy));
            try {
                phases.add(CellHint.text(
                        march.run(leastDepth, exact ? -1 : origin.kind() == Origin.Kind.ROW ? 3 : 1, judge).cells));
            } catch (Denial stop) {
                stuck = judge.stuck.map(rows -> rows.times(view.generator)
                        .times(new PolyMatrix(motion.state().ends())));
                if (judge.violated) {
                    throw new Subject.Refuted(name + " is violated");
                }
                throw stop;
            }
        }
        return phases.toString();
    }
}
