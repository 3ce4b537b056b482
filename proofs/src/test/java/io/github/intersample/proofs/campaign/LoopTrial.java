package io.github.intersample.proofs.campaign;

import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Controller;
import io.github.intersample.proofs.ExpressionMatrix;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One random loop, or run of holds, with one bounded quantity. Its delay is a multiple of a sixteenth of the hold. */
final class LoopTrial {
    enum Kind {
        ONE_HOLD,
        OPEN,
        STABLE,
        BARELY_STABLE,
        UNSTABLE,
        INTEGRATING
    }

    final Kind kind;
    final Constraint.Side side;
    final Box x0;
    final Box u0;

    /** Members at the ends and in the middle of the parameters, or the one plant. */
    final List<Model> members = new ArrayList<>();

    private final Dice dice;
    private final int n;
    private final int m;
    private final Rational dt;
    private final RationalMatrix a;
    private final RationalMatrix b;
    private final RationalMatrix c;
    private final RationalMatrix d;
    private final Optional<RationalMatrix> e;
    private final boolean uncertain;

    /** Whether the parameter stands in couplings that are zero at its centre. */
    private final boolean aroundZero;

    private final List<UnaryOperator<Model>> keys = new ArrayList<>();

    LoopTrial(long seed, long number) {
        dice = new Dice(seed, number);
        kind = Kind.values()[dice.between(0, Kind.values().length - 1)];
        side = dice.oneIn(2) ? Constraint.Side.MAX : Constraint.Side.MIN;
        n = dice.between(1, 4);
        m = dice.between(1, 2);
        dt = Rational.of(dice.between(1, kind == Kind.ONE_HOLD ? 60 : 10)).div(Rational.of(10));
        boolean damped = kind == Kind.INTEGRATING || kind == Kind.OPEN || kind == Kind.BARELY_STABLE || dice.oneIn(2);
        a = matrix(
                n,
                n,
                (i, j) -> i == j && damped ? Rational.of(-n).sub(dice.decimal(2).abs()) : entry());
        b = matrix(n, m, (i, j) -> dice.decimal(2));
        boolean ofInput = dice.oneIn(6);
        c = matrix(1, n, (i, j) -> ofInput ? Rational.ZERO : dice.decimal(1));
        d = matrix(1, m, (i, j) -> ofInput || dice.oneIn(4) ? dice.decimal(1) : Rational.ZERO);
        int pushes = dice.between(1, 2);
        e = kind == Kind.ONE_HOLD || dice.oneIn(2)
                ? Optional.of(matrix(n, pushes, (i, j) -> entry()))
                : Optional.empty();
        Box pushed = box(pushes);
        e.ifPresent(matrix -> keys.add(model -> model.withDisturbance(ExpressionMatrix.of(matrix), pushed)));
        uncertain = dice.oneIn(kind == Kind.ONE_HOLD ? 3 : 12);
        aroundZero = uncertain && number % 2 == 1;
        x0 = box(n);
        u0 = box(m);
        if (kind != Kind.ONE_HOLD && kind != Kind.OPEN) {
            addController();
        }
        long holds = kind == Kind.ONE_HOLD ? 1 : dice.between(1, 30);
        keys.add(kind == Kind.ONE_HOLD || dice.oneIn(3) ? model -> model.withHolds(holds) : Model::forever);
        for (String p : uncertain ? List.of("0.97", "1", "1.03") : List.of("1")) {
            members.add(model(Range.of(Rational.parse(p), Rational.parse(p)), Rational.ZERO));
        }
    }

    /** Returns the problem with this bound on its one output. */
    Model model(Rational bound) {
        return model(uncertain ? Range.of(Rational.parse("0.97"), Rational.parse("1.03")) : Range.of(1, 1), bound);
    }

    /** The parameter divides the first row of the plant, as a mass does, and multiplies the first weight of the output. */
    private Model model(Range p, Rational bound) {
        Optional<Rational> end = Optional.of(bound);
        var range = side == Constraint.Side.MAX ? new Range(Optional.empty(), end) : new Range(end, Optional.empty());
        String coupling = aroundZero ? "*(p-1)*10" : "/p";
        Model model = Model.of(
                        Map.of("p", p),
                        withFirstRow(a, j -> j > 0 ? coupling : "/p"),
                        withFirstRow(b, j -> coupling),
                        Constraints.none(),
                        dt)
                .withOutputs(withFirstRow(c, j -> "*p^2"), ExpressionMatrix.of(d), new Box(List.of(range)));
        for (UnaryOperator<Model> key : keys) {
            model = key.apply(model);
        }
        return model;
    }

    private static ExpressionMatrix withFirstRow(RationalMatrix matrix, IntFunction<String> factor) {
        return new ExpressionMatrix(
                RationalMatrix.sparse(
                        matrix.rows(),
                        matrix.cols(),
                        matrix.nonZeros().stream().filter(at -> at.row() > 0).toList()),
                matrix.nonZeros(0).stream()
                        .map(at -> new ExpressionMatrix.Text(0, at.col(), at.value() + factor.apply(at.col())))
                        .toList());
    }

    private void addController() {
        int references = dice.between(1, 2);
        int measured = n;
        if (kind == Kind.STABLE || kind == Kind.UNSTABLE) {
            // Feedback through the transpose of B damps, and with the other sign it excites.
            Rational gain = Rational.of(kind == Kind.STABLE ? 1 : -dice.between(3, 20));
            Controller controller = Controller.stateFeedback(
                            matrix(m, n, (i, j) -> b.get(j, i).mul(gain)))
                    .withReferenceGain(matrix(m, references, (i, j) -> dice.decimal(1)));
            keys.add(model -> model.withController(controller));
        } else {
            measured = 1;
            references = 1;
            // An integrator, or a slow lag, beside a proportional part.
            Rational pole = kind == Kind.INTEGRATING ? Rational.ONE : Rational.ONE.sub(dice.magnitude(-3, -1));
            Controller controller = Controller.outputFeedback(
                            matrix(1, 1, (i, j) -> pole),
                            matrix(1, 1, (i, j) -> kind == Kind.INTEGRATING ? dt : Rational.ONE.sub(pole)),
                            matrix(m, 1, (i, j) -> i == 0 ? Rational.ONE : Rational.ZERO),
                            matrix(m, 1, (i, j) -> dice.decimal(1).scaleB(-1)))
                    .withMeasures(matrix(1, n, (i, j) -> b.get(j, 0)))
                    .withX0(List.of(dice.decimal(1)));
            keys.add(model -> model.withController(controller));
        }
        Rational delay = dt.mul(Rational.of(dice.oneIn(2) ? 16L * dice.between(0, 1) : dice.between(1, 15)))
                .scaleB(-4);
        keys.add(model -> model.withDelay(delay));
        Box reference = box(references);
        Box noise = box(measured);
        switch (dice.between(0, 2)) {
            case 0 -> keys.add(model -> model.withReference(reference));
            case 1 -> keys.add(model -> model.withConstantReference(reference));
            default -> {}
        }
        if (dice.oneIn(2)) {
            keys.add(model -> model.withNoise(noise));
        }
    }

    private Rational entry() {
        return dice.oneIn(3) ? Rational.ZERO : dice.decimal(2);
    }

    private Box box(int size) {
        return new Box(IntStream.range(0, size)
                .mapToObj(i -> {
                    Rational min = entry();
                    return Range.of(min, min.add(entry().abs()));
                })
                .toList());
    }

    private static RationalMatrix matrix(int rows, int cols, IntervalMatrix.Entries<Rational> entries) {
        return RationalMatrix.of(IntStream.range(0, rows)
                .mapToObj(i -> IntStream.range(0, cols)
                        .mapToObj(j -> entries.get(i, j))
                        .toList())
                .toList());
    }
}
