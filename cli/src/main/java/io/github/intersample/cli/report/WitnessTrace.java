package io.github.intersample.cli.report;

import io.github.intersample.cli.output.Signal;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;

/** One signal along a violation's trajectory, over the time in holds since its start. */
final class WitnessTrace {
    /** The holds before the witness that are kept in full. */
    static final int LAST_HOLDS = 4;

    private static final int POINTS = 200_000;
    private static final int MOST_IN_A_HOLD = 100;
    private static final int IN_A_LONE_HOLD = 4000;

    private final DoubleStream.Builder times = DoubleStream.builder();
    private final DoubleStream.Builder values = DoubleStream.builder();
    private final List<Polyline> instants = new ArrayList<>();
    private final Polyline curve;
    private double[] input = new double[0];
    private long hold;

    WitnessTrace(Scenario scenario, Signal signal) {
        Model member = scenario.member();
        ToDoubleBiFunction<double[], double[]> reader = signal.reader(member);
        double dt = member.dt().toDoubleUp();
        long holds = member.holds().equals(OptionalLong.of(1))
                ? 1
                : scenario.witness().sample();
        long stride = 1 + holds / POINTS;
        int each = holds == 1 ? IN_A_LONE_HOLD : (int) Math.max(LAST_HOLDS, Math.min(MOST_IN_A_HOLD, POINTS / holds));
        scenario.simulate(each, point -> {
            if ((point.sample() - 1) % stride == 0 || point.sample() > holds - LAST_HOLDS) {
                double time = point.time() / dt;
                double value = reader.applyAsDouble(point.x(), point.u());
                // The input jumps.
                if (hold > 0 && !Arrays.equals(input, point.u())) {
                    add(time, reader.applyAsDouble(point.x(), input));
                }
                add(time, value);
                if (point.sample() > hold && point.sample() > holds - BandFigures.MOST_INSTANTS) {
                    instants.add(Polyline.point(time, value));
                }
            }
            input = point.u();
            hold = point.sample();
        });
        curve = new Polyline(times.build().toArray(), values.build().toArray());
    }

    private void add(double time, double value) {
        times.add(time);
        values.add(value);
    }

    Polyline curve() {
        return curve;
    }

    /** Returns the values at the last sampling instants, from some time on. */
    List<Polyline> instants(double from) {
        return instants.stream().filter(point -> point.times()[0] >= from).toList();
    }
}
