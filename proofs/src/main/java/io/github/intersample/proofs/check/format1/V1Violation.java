package io.github.intersample.proofs.check.format1;

import io.github.intersample.proofs.check.format1.V1Dynamics.Settings;
import io.github.intersample.proofs.check.format1.V1Setting.Bound;
import java.util.List;
import java.util.stream.Stream;

/** A witness: a constraint, a sample, a time and perhaps a plant at which the bound is passed. */
public final class V1Violation {
    /** The number of the sample, from 1. */
    public final long sample;

    private final V1Json json;
    private final V1Setting setting;
    private final Settings settings;
    private final Bound bound;
    private final V1Fraction time;
    private final List<V1Fraction> values;

    public V1Violation(V1Json json, V1Setting setting) {
        this.json = json.only("constraint sample time x0 u0 A B bits matrices");
        this.setting = setting;
        sample = json.get("sample").whole(1, Long.MAX_VALUE);
        settings = Settings.read(json, true);
        time = json.get("time").number();
        List<V1Json> x0 = json.get("x0").list(0, V1Setting.MAX_SIZE);
        values = Stream.concat(x0.stream(), json.get("u0").list(0, V1Setting.MAX_SIZE).stream())
                .map(V1Json::number)
                .toList();
        Bound named = setting.bounds.get(json.get("constraint").text());
        if (named == null) {
            throw Refusal.rejected(json.place() + " names a constraint that the problem does not have");
        }
        bound = named;
        require(x0.size() == setting.states, "does not fit the plant");
        require(time.signum() >= 0 && time.atMost(setting.dt), "lies outside the hold");
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw Refusal.rejected("the witness for " + bound.name() + " " + otherwise);
        }
    }

    /** Confirms the witness as one of the given samples, which may be a log's last state without an input. */
    public void confirm(V1Ball samples, boolean lastState, V1Dynamics dynamics) {
        require(values.size() == (lastState ? setting.states : setting.size), "does not fit its sample");
        require(
                !lastState || (time.signum() == 0 && setting.ignoresInputs(bound)),
                "needs an input that the log lacks");
        V1Ball z = setting.units.sample(V1Ball.row(values).columns(0, setting.size));
        require(samples.contains(z), "is not a sample that the claim is about");
        V1Dynamics own = json.get("A").exists() || json.get("B").exists()
                ? new V1Dynamics(setting.member(json), dynamics.work)
                : dynamics;
        require(
                passes(own.flow(settings).advance(z, time.over(setting.dt)), bound, dynamics.work),
                "is not shown to violate it");
    }

    /** Tells whether every sample in the ball is strictly beyond the bound. */
    public static boolean passes(V1Ball z, Bound bound, V1Work work) {
        return !V1Goal.highest(z, -bound.sign(), bound.row(), work).negate().atMost(bound.limit());
    }

    /** Says what the witness shows. */
    public String describe(boolean inLog) {
        return bound.name() + " is violated at t = " + json.get("time").text().strip()
                + (inLog ? " of sample " + sample : "");
    }
}
