import io.github.intersample.expm.Discretization;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Controller;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Samples;
import io.github.intersample.proofs.Summary;
import io.github.intersample.proofs.Verifier;
import io.github.intersample.proofs.tighten.Invariance.InvariantSet;
import io.github.intersample.proofs.tighten.Tightener;
import io.github.intersample.proofs.tighten.Tightening.Tightened;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * Two stories of an MPC. Run them with examples/mpc.
 *
 * <p>The first steps the voltage of the buck converter in converter.json as fast as its current limit allows: with the
 * constraints at the samples, and with the tightened rows in their place.
 *
 * <p>The second drives the cart in cart.json to a point just before a wall: with tightened rows alone, and with the
 * invariant set of cart-loop.json as its terminal set.
 */
public final class Mpc {
    private static final Setting CONVERTER = new Setting(
            Plant.of(RationalMatrix.parse("-200 -2000", "4000 -40"), RationalMatrix.parse("96000", "0")),
            Constraints.none()
                    .withStates(Box.of(new double[] {-4, -1}, new double[] {4, 42}))
                    .withInputs(Box.of(new double[] {0}, new double[] {1})),
            Rational.parse("0.0002"),
            new double[] {0.12, 12},
            1,
            step -> step < 30 ? 36 : 12);

    private static final Setting CART = new Setting(
            Plant.of(RationalMatrix.parse("0 1", "0 0"), RationalMatrix.parse("0", "1")),
            Constraints.none()
                    .withStates(Box.of(new double[] {-25, -5}, new double[] {25, 5}))
                    .withInputs(Box.of(new double[] {-1}, new double[] {1})),
            Rational.ONE,
            new double[] {-20, 0},
            0,
            step -> 24);

    private static final int STEPS = 60;
    private static final int HORIZON = 4;

    /** The proofs are exact, so the controller stays inside its rows by more than its solver's tolerance. */
    private static final double BACK_OFF = 1e-6;

    /** A plant of two states and one input, its start, and which state is to follow which target. */
    private record Setting(
            Plant plant, Constraints limits, Rational dt, double[] start, int tracked, IntToDoubleFunction target) {
        Model model() {
            return Model.of(plant, limits, dt);
        }

        /** Returns the rows of Ad and Bd side by side. */
        double[][] step() {
            var matrices = (Discretization.Enclosed) model().discretize(14);
            return beside(matrices.adMin(), matrices.bdMin());
        }

        Summary verify(double[][] log) {
            return Verifier.prepare(plant, limits, dt).summarize(Samples.ofRows(log), 1).summary();
        }
    }

    /** The rows h (x1, x2, v) <= b, where v is the input of a stage or the reference of the terminal controller. */
    private record Rows(double[][] h, double[] b) {
        static final Rows NONE = new Rows(new double[0][], new double[0]);

        static Rows of(Tightened stage) {
            return new Rows(beside(stage.hx(), stage.hu()), Tightened.nearest(stage.b()));
        }
    }

    private Mpc() {}

    public static void main(String[] args) throws IOException {
        var logs = new TreeMap<String, double[][]>();
        converter(logs);
        cart(logs);
        if (args.length > 0) {
            Path folder = Files.createDirectories(Path.of(args[0]));
            for (var log : logs.entrySet()) {
                String header = log.getKey().startsWith("cart") ? "position,speed,acceleration" : "current,voltage,duty";
                save(header, log.getValue(), folder.resolve(log.getKey() + ".csv"));
            }
        }
    }

    private static void converter(Map<String, double[][]> logs) {
        // The usual way: the input and the next state must be within their bounds.
        double[][] next = CONVERTER.step();
        var atSamples = new Rows(
                new double[][] {next[0], negated(next[0]), next[1], negated(next[1]), {0, 0, 1}, {0, 0, -1}},
                new double[] {4, 4, 42, 1, 1, 0});
        double[][] plain = closeTheLoop(CONVERTER, atSamples, Rows.NONE);
        report("With the constraints at the samples", plain);

        var rows = (Tightened) Tightener.tighten(CONVERTER.model(), Rational.parse("1e-3"));
        double[][] tightened = closeTheLoop(CONVERTER, Rows.of(rows), Rows.NONE);
        report("With the " + rows.rows() + " tightened rows", tightened);

        print("Safety between the samples costs %.1f %% more tracking error.%n", 100 * (error(tightened) / error(plain) - 1));
        logs.putAll(Map.of("plain", plain, "tightened", tightened));
    }

    private static void cart(Map<String, double[][]> logs) {
        var stage = (Tightened) Tightener.tighten(CART.model(), Rational.parse("1e-3"));
        double[][] reckless = closeTheLoop(CART, Rows.of(stage), Rows.NONE);
        reportCart("A cart with " + stage.rows() + " tightened rows and no terminal set", reckless);

        // The reference is free, so the terminal set holds every state from which the gain can stop the cart somewhere.
        Model loop = CART.model()
                .withController(Controller.stateFeedback(RationalMatrix.parse("0.25 0.6"))
                        .withReferenceGain(RationalMatrix.parse("0.25")))
                .withConstantReference(Box.of(new double[] {-25}, new double[] {25}));
        var set = (InvariantSet) Tightener.invariant(loop, Rational.parse("1e-2"), stage.hx(), stage.hu(), stage.b());
        var terminal = new Rows(Tightened.nearest(set.h()), Tightened.nearest(set.b()));
        double[][] careful = closeTheLoop(CART, Rows.of(stage), terminal);
        reportCart("With a terminal set of " + set.rows() + " rows", careful);
        logs.put("cart", careful);
    }

    /** Returns the log, with one row of states and input for each hold. It ends early if a program is infeasible. */
    private static double[][] closeTheLoop(Setting setting, Rows stage, Rows terminal) {
        double[][] next = setting.step();
        var log = new ArrayList<double[]>();
        double[] x = setting.start;
        while (log.size() < STEPS) {
            OptionalDouble u = control(setting, next, stage, terminal, x, setting.target.applyAsDouble(log.size()));
            if (u.isEmpty()) {
                break;
            }
            double[] sample = {x[0], x[1], u.getAsDouble()};
            log.add(sample);
            x = Arrays.stream(next)
                    .mapToDouble(row -> row[0] * sample[0] + row[1] * sample[1] + row[2] * sample[2])
                    .toArray();
        }
        return log.toArray(double[][]::new);
    }

    /** Minimises the sum of (tracked state - target)^2 + 0.05 (other state)^2 over the horizon, and returns the first input. */
    private static OptionalDouble control(
            Setting setting, double[][] step, Rows stage, Rows terminal, double[] state, double target) {
        var program = new ExpressionsBasedModel();
        Expression cost = program.addExpression().weight(1);
        Variable[] x = {program.addVariable().level(state[0]), program.addVariable().level(state[1])};
        var inputs = new ArrayList<Variable>();
        for (int k = 0; k < HORIZON; k++) {
            Variable u = program.addVariable();
            inputs.add(u);
            for (int i = 0; i < stage.b.length; i++) {
                // The present state is given, so a row without the input has nothing to decide about it.
                if (k > 0 || stage.h[i][2] != 0) {
                    row(program, stage.h[i], x, u).upper(stage.b[i] - BACK_OFF);
                }
            }
            Variable[] next = {program.addVariable(), program.addVariable()};
            for (int i = 0; i < next.length; i++) {
                row(program, step[i], x, u).set(next[i], -1).level(0);
            }
            x = next;
            Variable tracked = x[setting.tracked];
            Variable other = x[1 - setting.tracked];
            cost.set(tracked, tracked, 1).set(tracked, -2 * target).set(other, other, 0.05);
        }
        if (terminal.b.length > 0) {
            Variable reference = program.addVariable();
            cost.set(reference, reference, 1).set(reference, -2 * target);
            for (int i = 0; i < terminal.b.length; i++) {
                row(program, terminal.h[i], x, reference).upper(terminal.b[i] - BACK_OFF);
            }
        }
        Optimisation.Result result = program.minimise();
        return result.getState().isFeasible()
                ? OptionalDouble.of(result.doubleValue(program.indexOf(inputs.get(0))))
                : OptionalDouble.empty();
    }

    private static Expression row(ExpressionsBasedModel program, double[] row, Variable[] x, Variable third) {
        return program.addExpression().set(x[0], row[0]).set(x[1], row[1]).set(third, row[2]);
    }

    private static double[][] beside(RationalMatrix onStates, RationalMatrix onInput) {
        double[][] left = Tightened.nearest(onStates);
        double[][] right = Tightened.nearest(onInput);
        return IntStream.range(0, left.length)
                .mapToObj(i -> new double[] {left[i][0], left[i][1], right[i][0]})
                .toArray(double[][]::new);
    }

    private static double[] negated(double[] row) {
        return Arrays.stream(row).map(value -> -value).toArray();
    }

    private static void reportCart(String title, double[][] log) {
        double[] last = log[log.length - 1];
        print("%s: %s", title, log.length < STEPS ? "INFEASIBLE" : CART.verify(log).outcome());
        print("  its last feasible hold is number %d of %d, at %.1f m and %.1f m/s; the wall is at 25 m",
                log.length, STEPS, last[0], Math.abs(last[1]));
    }

    private static void report(String title, double[][] log) {
        Summary summary = CONVERTER.verify(log);
        Finding current = summary.findings().stream()
                .filter(finding -> finding.constraint().name().equals("x_max[1]"))
                .findFirst()
                .orElseThrow();
        print("%s: %s", title, summary.outcome());
        print("  %d of %d holds are violated, %d of them at a sample", summary.violated(), STEPS, summary.violatedAtInstants());
        print("  the current peaks at %.3f A, and its limit is 4 A", current.worst().max().orElseThrow().toDoubleUp());
        print("  the voltage's RMS error is %.3f V%n", error(log));
    }

    private static double error(double[][] log) {
        double sum = 0;
        for (int step = 0; step < STEPS; step++) {
            sum += Math.pow(log[step][1] - CONVERTER.target.applyAsDouble(step), 2);
        }
        return Math.sqrt(sum / STEPS);
    }

    private static void save(String header, double[][] log, Path file) throws IOException {
        var lines = new ArrayList<>(List.of(header));
        for (double[] row : log) {
            lines.add(row[0] + "," + row[1] + "," + row[2]);
        }
        Files.write(file, lines);
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
