import io.github.intersample.expm.Discretization;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Samples;
import io.github.intersample.proofs.Summary;
import io.github.intersample.proofs.Verifier;
import io.github.intersample.proofs.tighten.Tightener;
import io.github.intersample.proofs.tighten.Tightening.Tightened;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * An MPC steps the voltage of the buck converter in converter.json as fast as its current limit allows. It runs twice:
 * with the constraints at the samples, and with the tightened rows in their place. Run it with examples/mpc.
 */
public final class Mpc {
    private static final Plant PLANT =
            Plant.of(RationalMatrix.parse("-200 -2000", "4000 -40"), RationalMatrix.parse("96000", "0"));
    private static final Constraints LIMITS = Constraints.none()
            .withStates(Box.of(new double[] {-4, -1}, new double[] {4, 42}))
            .withInputs(Box.of(new double[] {0}, new double[] {1}));
    private static final Rational DT = Rational.parse("0.0002");

    private static final int STEPS = 60;
    private static final int HORIZON = 4;

    /** The proofs are exact, so the controller stays inside its rows by more than its solver's tolerance. */
    private static final double BACK_OFF = 1e-6;

    private static final Discretization.Enclosed MODEL = (Discretization.Enclosed)
            Discretization.toDigits(PLANT.aMin(), PLANT.aMax(), PLANT.bMin(), PLANT.bMax(), DT, 14);
    private static final double[][] AD = Tightened.nearest(MODEL.adMin());
    private static final double[][] BD = Tightened.nearest(MODEL.bdMin());

    /** The constraints of one stage: hx x + hu u <= b. */
    private record Stage(double[][] hx, double[][] hu, double[] b) {}

    private Mpc() {}

    public static void main(String[] args) throws IOException {
        // The usual way: the input and the next state must be within their bounds.
        var atSamples = new Stage(
                new double[][] {AD[0], negated(AD[0]), AD[1], negated(AD[1]), {0, 0}, {0, 0}},
                new double[][] {BD[0], negated(BD[0]), BD[1], negated(BD[1]), {1}, {-1}},
                new double[] {4, 4, 42, 1, 1, 0});
        double[][] plain = closeTheLoop(atSamples);
        report("With the constraints at the samples", plain);

        var rows = (Tightened) Tightener.tighten(Problem.of(PLANT, LIMITS, DT), Rational.parse("1e-3"));
        double[][] tightened = closeTheLoop(
                new Stage(Tightened.nearest(rows.hx()), Tightened.nearest(rows.hu()), Tightened.nearest(rows.b())));
        report("With the " + rows.rows() + " tightened rows", tightened);

        print("Safety between the samples costs %.1f %% more tracking error.", 100 * (error(tightened) / error(plain) - 1));
        if (args.length > 0) {
            Path folder = Files.createDirectories(Path.of(args[0]));
            save(plain, folder.resolve("plain.csv"));
            save(tightened, folder.resolve("tightened.csv"));
        }
    }

    private static double reference(int step) {
        return step < STEPS / 2 ? 36 : 12;
    }

    /** Returns the log, with one row of current, voltage and duty cycle for each hold. */
    private static double[][] closeTheLoop(Stage stage) {
        double[][] log = new double[STEPS][];
        double[] x = {0.12, 12};
        for (int step = 0; step < STEPS; step++) {
            double u = control(stage, x, reference(step));
            log[step] = new double[] {x[0], x[1], u};
            x = new double[] {
                AD[0][0] * x[0] + AD[0][1] * x[1] + BD[0][0] * u, AD[1][0] * x[0] + AD[1][1] * x[1] + BD[1][0] * u
            };
        }
        return log;
    }

    /** Minimises the sum of (voltage - reference)^2 + 0.05 current^2 over the horizon, and returns the first input. */
    private static double control(Stage stage, double[] state, double reference) {
        var model = new ExpressionsBasedModel();
        Expression cost = model.addExpression().weight(1);
        Variable[] x = {model.addVariable().level(state[0]), model.addVariable().level(state[1])};
        var inputs = new ArrayList<Variable>();
        for (int k = 0; k < HORIZON; k++) {
            Variable u = model.addVariable();
            inputs.add(u);
            for (int i = 0; i < stage.b.length; i++) {
                // The present state is given, so a row without the input has nothing to decide about it.
                if (k > 0 || stage.hu[i][0] != 0) {
                    row(model, stage.hx[i], x, stage.hu[i], u).upper(stage.b[i] - BACK_OFF);
                }
            }
            Variable[] next = {model.addVariable(), model.addVariable()};
            for (int i = 0; i < next.length; i++) {
                row(model, AD[i], x, BD[i], u).set(next[i], -1).level(0);
            }
            x = next;
            cost.set(x[1], x[1], 1).set(x[1], -2 * reference).set(x[0], x[0], 0.05);
        }
        Optimisation.Result result = model.minimise();
        if (!result.getState().isOptimal()) {
            throw new IllegalStateException("the controller's program is " + result.getState());
        }
        return result.doubleValue(model.indexOf(inputs.get(0)));
    }

    private static Expression row(ExpressionsBasedModel model, double[] onX, Variable[] x, double[] onU, Variable u) {
        return model.addExpression().set(x[0], onX[0]).set(x[1], onX[1]).set(u, onU[0]);
    }

    private static double[] negated(double[] row) {
        return Arrays.stream(row).map(value -> -value).toArray();
    }

    private static void report(String title, double[][] log) {
        Summary summary = Verifier.prepare(PLANT, LIMITS, DT).summarize(Samples.ofRows(log), 1).summary();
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
            sum += Math.pow(log[step][1] - reference(step), 2);
        }
        return Math.sqrt(sum / STEPS);
    }

    private static void save(double[][] log, Path file) throws IOException {
        var lines = new ArrayList<>(List.of("current,voltage,duty"));
        for (double[] row : log) {
            lines.add(row[0] + "," + row[1] + "," + row[2]);
        }
        Files.write(file, lines);
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
