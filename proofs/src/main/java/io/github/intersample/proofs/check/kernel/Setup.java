package io.github.intersample.proofs.check.kernel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A problem on a piece of its parameters. The state z is the plant's state, the input that acts, the input that waits for
 * a delay, the controller's state and a constant reference. A hold is one or two phases: in each, z first jumps and then
 * follows {@code z' = M z + E w}.
 */
public final class Setup {
    public static final long FOREVER = Long.MAX_VALUE;

    public final PieceReader piece;
    public final int states;
    public final int inputs;
    public final int size;
    public final long holds;
    public final Matrix dt;
    public final boolean controlled;
    /** M. */
    public final PolyMatrix generator;
    /** E. */
    public final PolyMatrix disturbanceGain;

    public final Ranges disturbance;
    public final List<Step> jumps = new ArrayList<>();
    public final List<Matrix> lengths = new ArrayList<>();
    /** For each name, the excess over the widened bound, which must not be positive. */
    public final Map<String, Quantities> constraints = new LinkedHashMap<>();
    /** Picks the columns of a polytope or an invariant set out of z. */
    public final PolyMatrix columns;

    /** The box of z just before the first sample, or zero if the claim has starts of its own. */
    public final Ranges start;

    private final Json json;
    private final Matrix tolerance;
    private final PolyMatrix x;
    private final PolyMatrix u;
    private final PolyMatrix q;
    private final PolyMatrix r;

    public Setup(Json json, Matrix tolerance, PieceReader piece, boolean withStart) {
        this.json = json;
        this.tolerance = tolerance;
        this.piece = piece;
        List.of("name", "description", "states", "inputs", "outputs").forEach(json::get);
        Json parameters = json.get("parameters");
        parameters.keys().forEach(name -> piece.define(name, parameters.get(name)));
        PolyMatrix a = piece.matrix(json.get("A"), -1, -1, "A");
        states = a.rows();
        json.get("A").require(states > 0 && a.cols() == states, "must be square");
        PolyMatrix b = piece.matrix(json.get("B"), states, -1, "B");
        inputs = b.cols();
        PolyMatrix c = piece.matrix(json.get("C"), -1, states, "C");
        PolyMatrix d = piece.matrix(json.get("D"), c.rows(), inputs, "D");

        Json controller = json.get("controller");
        controlled = controller.exists();
        dt = PieceReader.number(json.get("dt"));
        Json given = controller.get("delay");
        Matrix delay = given.exists() ? PieceReader.number(given) : Matrix.number(0);
        json.get("dt").require(dt.signum() > 0, "must be above 0");
        given.require(delay.signum() >= 0 && delay.atMost(dt), "must be from 0 to dt");
        Json count = json.get("holds");
        boolean forever = count.exists() ? count.text().equals("forever") : controlled;
        holds = forever ? FOREVER : count.exists() ? count.whole(1, FOREVER) : 1;

        int waiting = delay.signum() * inputs;
        int memory = controller.get("K").exists()
                ? 0
                : piece.matrix(controller.get("A"), -1, -1, "A.").rows();
        Json reference = controlled ? json.get("reference") : controller;
        Json flag = reference.get("constant");
        flag.require(!flag.exists() || flag.text().matches("true|false"), "must be true or false");
        boolean constant = flag.exists() && flag.text().equals("true");
        int fixed = constant ? reference.get("min").list().size() : 0;
        size = states + inputs + waiting + memory + fixed;
        x = picker(0, states);
        u = picker(states, inputs);
        q = picker(states + inputs + waiting, memory);
        r = picker(size - fixed, fixed);
        columns = PolyMatrix.stacked(controlled ? List.of(x, q, picker(states, waiting), r) : List.of(x, u));

        generator = x.transposed().times(a.times(x).plus(b.times(u)));
        PolyMatrix e = piece.matrix(json.get("disturbance").get("B"), states, -1, "E");
        disturbanceGain = x.transposed().times(e);
        disturbance = box(json.get("disturbance"), "", e.cols(), true);
        if (controlled) {
            addController(controller, c, picker(states + waiting, inputs + memory));
        } else if (holds > 1) {
            addJump(u, PolyMatrix.zero(inputs, size), PolyMatrix.identity(inputs), box(json, "u0", inputs, true));
        } else {
            addJump(u, u, PolyMatrix.zero(inputs, 0), Ranges.zero(0));
        }
        if (delay.signum() > 0) {
            lengths.add(delay);
            addJump(u, picker(states + inputs, inputs), PolyMatrix.zero(inputs, 0), Ranges.zero(0));
        }
        lengths.add(dt.minus(delay));
        readConstraints(c.times(x).plus(d.times(u)));
        if (!withStart) {
            List.of("x0", "x0_min", "x0_max", "u0", "u0_min", "u0_max").forEach(json::get);
            controller.get("x0");
        }
        start = withStart ? readStart() : Ranges.zero(size);
    }

    private PolyMatrix picker(int first, int count) {
        return new PolyMatrix(Matrix.picker(first, count, size));
    }

    /** Adds the jump that sets some components to {@code value z + gain v}, for any v in a box, and keeps the others. */
    private void addJump(PolyMatrix target, PolyMatrix value, PolyMatrix gain, Ranges signal) {
        PolyMatrix map = PolyMatrix.identity(size).plus(target.transposed().times(value.minus(target)));
        jumps.add(new Step(map, target.transposed().times(gain), signal, Ranges.zero(size)));
    }

    /** Both forms set the new input and the new q to {@code onState q + onReference r - onMeasure (measures x + noise)}. */
    private void addController(Json controller, PolyMatrix c, PolyMatrix target) {
        PolyMatrix measures = PolyMatrix.identity(states);
        PolyMatrix onState = PolyMatrix.zero(inputs, 0);
        PolyMatrix onMeasure = piece.matrix(controller.get("K"), inputs, states, "K");
        PolyMatrix onReference;
        if (controller.get("K").exists()) {
            onReference = piece.matrix(controller.get("N"), inputs, -1, "N");
        } else {
            Json given = controller.get("measures");
            given.require(given.exists() || !json.get("D").exists(), "is needed");
            measures = given.exists() ? piece.matrix(given, -1, states, "measures") : c;
            onState = column(controller, "C", "A", q.rows());
            onMeasure = column(controller, "D", "B", measures.rows());
            onReference = onMeasure;
        }
        PolyMatrix value = onState.times(q).minus(onMeasure.times(measures).times(x));
        Ranges noise = signal(json.get("noise"), measures.rows());
        Ranges reference = signal(json.get("reference"), onReference.cols());
        if (r.rows() > 0) {
            addJump(target, value.plus(onReference.times(r)), onMeasure.negated(), noise);
        } else {
            PolyMatrix gain = PolyMatrix.stacked(List.of(onMeasure.negated().transposed(), onReference.transposed()));
            PolyMatrix ends = PolyMatrix.stacked(List.of(noise.asMatrix(), reference.asMatrix()));
            addJump(target, value, gain.transposed(), new Ranges(ends.constant()));
        }
    }

    private static Ranges signal(Json json, int size) {
        return box(json, "", size, json.exists());
    }

    /** Returns a matrix that gives the input, above one that gives the next q. */
    private PolyMatrix column(Json controller, String upper, String lower, int cols) {
        return PolyMatrix.stacked(List.of(
                piece.matrix(controller.get(upper), inputs, cols, upper + "."),
                piece.matrix(controller.get(lower), q.rows(), cols, lower + ".")));
    }

    private void readConstraints(PolyMatrix y) {
        for (String signal : List.of("x", "u", "y")) {
            PolyMatrix rows = signal.equals("x") ? x : signal.equals("u") ? u : y;
            addConstraints(signal + "_min", json.get(signal + "_min"), rows, -1);
            addConstraints(signal + "_max", json.get(signal + "_max"), rows, 1);
        }
        PolyMatrix h = piece.matrix(json.get("H"), -1, states, "H").times(x);
        String ones = IntStream.range(0, h.rows()).mapToObj(i -> 1).toList().toString();
        addConstraints("H", json.get("b").exists() ? json.get("b") : Json.parse("b", ones), h, 1);
        json.require(!constraints.isEmpty(), "has no constraint");
    }

    private void addConstraints(String key, Json limits, PolyMatrix rows, int sign) {
        for (int i = 0; limits.exists() && i < limits.list(rows.rows()).size(); i++) {
            Json limit = limits.list().get(i);
            if (limit.exists() || key.equals("H")) {
                Matrix side = Matrix.number(sign);
                PolyMatrix row = rows.map(Matrix.picker(i, 1, rows.rows()).scaled(side)::times);
                Matrix widened = PieceReader.number(limit).scaled(side).plus(tolerance);
                constraints.put(key + "[" + (i + 1) + "]", Quantities.excess(row, widened));
            }
        }
    }

    /** Returns the excess of a constraint over its widened bound. */
    public Quantities constraint(String name) {
        return Optional.ofNullable(constraints.get(name))
                .orElseThrow(() -> new Denial(false, name + " is no constraint"));
    }

    /** Returns the phase at a time of the hold. At the delay it is the later one, unless that has no length. */
    public int phaseAt(Matrix time) {
        return lengths.get(0).atMost(time) && !dt.atMost(lengths.get(0)) ? 1 : 0;
    }

    /** Is true of every constraint that reads no input. A remainder can hide a zero, as in {@code k/k - 1}. */
    public boolean ignoresInputs(String name) {
        PolyMatrix read = constraint(name).rows().times(u.transposed());
        boolean hidden = read.terms().keySet().stream().anyMatch(Monomial::hasRemainder);
        return read.isZero() || (hidden && read.constant().isZero());
    }

    private Ranges readStart() {
        Ranges reference = r.rows() == 0 ? Ranges.zero(0) : box(json.get("reference"), "", r.rows(), true);
        return box(json, "x0", states, true)
                .image(x.transposed())
                .plus(box(json, "u0", inputs, !controlled).image(u.transposed()))
                .plus(box(json.get("controller"), "x0", q.rows(), false).image(q.transposed()))
                .plus(reference.image(r.transposed()));
    }

    /** Reads the point {@code key}, or the box from {@code key_min} to {@code key_max}. Unless needed, none is 0. */
    public static Ranges box(Json json, String key, int size, boolean needed) {
        boolean point = !key.isEmpty() && json.get(key).exists();
        Json min = json.get(point ? key : key.isEmpty() ? "min" : key + "_min");
        Json max = json.get(point ? key : key.isEmpty() ? "max" : key + "_max");
        if (!needed && !min.exists() && !max.exists()) {
            return Ranges.zero(size);
        }
        Ranges box = Ranges.between(PieceReader.column(min, size), PieceReader.column(max, size));
        min.require(box.lower().atMost(box.upper()), "is above the maximum");
        return box;
    }

    /** Tells whether another problem has the same polynomials here, so that a proof for one is a proof for the other. */
    boolean sameAs(Setup other) {
        List<PolyMatrix> own = parts();
        List<PolyMatrix> others = other.parts();
        return holds == other.holds
                && controlled == other.controlled
                && states == other.states
                && constraints.keySet().equals(other.constraints.keySet())
                && own.size() == others.size()
                && IntStream.range(0, own.size()).allMatch(i -> own.get(i).sameAs(others.get(i)));
    }

    private List<PolyMatrix> parts() {
        var parts = new ArrayList<>(List.of(generator, disturbanceGain, disturbance.asMatrix(), start.asMatrix()));
        parts.addAll(piece.ranges.values());
        parts.add(columns);
        for (Step jump : jumps) {
            parts.addAll(List.of(jump.map(), jump.gain(), jump.signal().asMatrix()));
        }
        lengths.forEach(length -> parts.add(new PolyMatrix(length)));
        for (Quantities excess : constraints.values()) {
            parts.addAll(List.of(excess.rows(), excess.offset().asMatrix()));
        }
        return parts;
    }
}
