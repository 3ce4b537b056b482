package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Looks through a whole model file for signs that its matrices do not mean {@code x' = A x + B u}: a sample time, a
 * descriptor or mass matrix, or a delay. Plain evidence is refused, and what is only likely gets a warning.
 */
final class OtherDynamics {
    // Names are compared in lower case and without underscores.
    private static final Pattern SAMPLE_TIME =
            Pattern.compile("ts|tsam(p|ple|pling)?|sampl(e|ing)(time|period|interval)s?|(is)?discrete(time)?|isdt");
    private static final Pattern TIME_STEP = Pattern.compile(
            "[ht]|dt.*|.*dt|ts.*|t[0ade]|tau|deltat?|.*(period|step|stepsize)|.*sampl.*|.*abtast.*|f[as]|rate");
    private static final Pattern CONTINUOUS_A = Pattern.compile("a(c|ct|cont|continuous)");
    private static final Pattern DESCRIPTOR = Pattern.compile("[em]{1,2}(mat|matrix|sys|c|0)?|.*(mass|desc|inertia).*");
    private static final Pattern DELAY = Pattern.compile(
            ".*(delay|deadtime|latency|totzeit).*|(time|transport|input)?lag|t(d|dead|del|t)|tau(d|u|in)?");
    private static final List<String> PLAIN_DELAYS = List.of("inputdelay", "outputdelay", "internaldelay", "iodelay");

    /** Each candidate for the same plant in other time costs an exponential for each time step. */
    private static final int MOST_CANDIDATES = 12;

    private static final String SETTLE =
            "; if x' = A x + B u is the plant as it stands, add \"continuous\": true to the problem";

    private final MatFile file;
    private final SavedSystem system;
    private final long states;
    private final Optional<RoughMatrix> a;
    private final Map<String, Warning> warnings = new LinkedHashMap<>();

    OtherDynamics(MatFile file, SavedSystem system, long states) {
        this.file = file;
        this.system = system;
        this.states = states;
        a = Optional.ofNullable(system.matrices().get(Key.A)).flatMap(variable -> RoughMatrix.of(variable, states));
    }

    /** Refuses what an object says of itself, which no key can overrule. */
    void checkObject(MatVariable object) {
        checkObject(object, true);
    }

    /** Does the same for a plant, or for a controller, whose sample time is judged elsewhere. */
    void checkObject(MatVariable object, boolean continuous) {
        for (MatVariable property : file.variables()) {
            if (!property.isWithin(object) || !SavedSystem.isNoUserData(property)) {
                continue;
            }
            String start = file.path() + ": " + object.label();
            String path = property.label().substring(object.label().length()).toLowerCase(Locale.ROOT);
            if (continuous && path.matches(".*\\.(ts|tsam)") && !property.isZero()) {
                throw new BadInput(start + " is a discrete-time model; save the continuous-time one (see d2c)");
            }
            if (path.endsWith(".e") && isDescriptor(property)) {
                throw new BadInput(start + " is a descriptor model, E x' = A x + B u; save ss(" + object.label()
                        + ", 'explicit')");
            }
            // An internal delay adds rows and columns to the matrices even while it is 0.
            if ((path.contains("delay") && !property.isZero())
                    || (path.endsWith(".internal")
                            && property.shape().filter(Shape::isEmpty).isEmpty())) {
                throw new BadInput(
                        start + " has delays, which are not read; model them with states (see pade or absorbDelay),"
                                + " or give an input delay as the controller's \"delay\"");
            }
            if (path.contains("offset") && !property.isZero()) {
                throw new BadInput(start + " has offsets, which are not read; save it without them");
            }
            if (path.contains("timeunit") && !property.isZero() && !isSeconds(property)) {
                warn("time_unit", object, "does not count time in seconds, so dt must be in its TimeUnit too");
            }
        }
    }

    private static boolean isSeconds(MatVariable unit) {
        return unit.content() instanceof MatVariable.Entries
                && Texts.text(unit.as(Key.NAME)).filter("seconds"::equals).isPresent();
    }

    /** Looks at everything else in the file, given the problem's hold time. */
    void checkRest(OptionalDouble dt) {
        var others = new ArrayList<>(file.variables());
        others.removeAll(system.matrices().values());
        // What a controller in the same file says of its own time and delay is not about the plant.
        others.removeIf(variable ->
                variable.scope().startsWith("controller.") && !system.scope().startsWith("controller."));
        if (system.object().isPresent()) {
            // An object states its own sample time and E, but a delay is often kept apart from it.
            others.removeIf(variable -> variable.isWithin(system.object().get()));
        } else {
            boolean stated = checkObjectsOfSameMatrix();
            if (!stated) {
                checkSampling(others, dt);
            }
            others.forEach(this::checkDescriptor);
        }
        others.forEach(this::checkDelay);
    }

    List<Warning> warnings() {
        return List.copyOf(warnings.values());
    }

    /** After ssdata, the object that the matrices came from tells what they mean. Returns whether there is one. */
    private boolean checkObjectsOfSameMatrix() {
        List<MatVariable> sources = file.variables().stream()
                .filter(variable ->
                        variable.name().equals("a") && file.owner(variable).isPresent())
                .filter(variable -> a.flatMap(
                                own -> RoughMatrix.of(variable, states).filter(own::isSame))
                        .isPresent())
                .map(variable -> file.owner(variable).orElseThrow())
                .toList();
        for (MatVariable object : sources) {
            try {
                checkObject(object);
            } catch (BadInput e) {
                throw new BadInput(e.getMessage() + ". A is its matrix" + SETTLE, e);
            }
        }
        return !sources.isEmpty();
    }

    private void checkSampling(List<MatVariable> others, OptionalDouble dt) {
        List<MatVariable> signs = others.stream()
                .filter(variable -> is(SAMPLE_TIME, variable) || (is(TIME_STEP, variable) && isScalar(variable)))
                .toList();
        double[] steps = DoubleStream.concat(
                        dt.stream(), signs.stream().flatMapToDouble(sign -> RoughMatrix.scalar(sign).stream()))
                .filter(step -> step > 0)
                .distinct()
                .limit(MOST_CANDIDATES)
                .toArray();
        if (isPairedWithSampledMatrix(others, steps)) {
            return;
        }
        boolean stated = false;
        for (MatVariable sign : signs) {
            boolean own = sign.scope().equals(system.scope());
            if (sign.isZero()) {
                stated |= own && (is(SAMPLE_TIME, sign) || sign.name().equals("dt"));
            } else if (own && sign.name().equalsIgnoreCase("Ts")) {
                throw refusal(
                        sign,
                        "is not 0, so A and B may be discrete-time matrices, but the continuous-time ones are needed (see d2c)");
            } else if ((is(SAMPLE_TIME, sign) && file.owner(sign).isEmpty()) || !looksContinuous()) {
                warnOfSampling(sign, "may be a sample time");
            }
        }
        for (MatVariable other : others) {
            if (is(CONTINUOUS_A, other) && isSquare(other) && !looksContinuous()) {
                warnOfSampling(other, "may be the continuous-time matrix");
            }
        }
        if (!stated && a.filter(RoughMatrix::looksDiscrete).isPresent()) {
            warnOfSampling(Objects.requireNonNull(system.matrices().get(Key.A)), "has its poles near 1");
        }
    }

    private boolean looksContinuous() {
        return a.filter(RoughMatrix::looksContinuous).isPresent();
    }

    /** Refuses an A that is another matrix of the file sampled, and tells whether another is A sampled. */
    private boolean isPairedWithSampledMatrix(List<MatVariable> others, double[] steps) {
        List<MatVariable> candidates = others.stream()
                .filter(other -> a.isPresent()
                        && isSquare(other)
                        && (states > 1 || plain(other).startsWith("a")))
                .sorted(Comparator.comparing(other -> !plain(other).startsWith("a")))
                .limit(MOST_CANDIDATES)
                .toList();
        boolean paired = false;
        for (MatVariable other : candidates) {
            for (RoughMatrix matrix : RoughMatrix.of(other, states).stream().toList()) {
                for (double step : steps) {
                    if (a.orElseThrow().isSampled(matrix, step)) {
                        throw refusal(
                                other,
                                "sampled at " + step + " gives A, so A and B are discrete-time matrices; save"
                                        + " the continuous-time ones under those names");
                    }
                    paired |= matrix.isSampled(a.get(), step);
                }
            }
        }
        return paired;
    }

    private void checkDescriptor(MatVariable variable) {
        // For one state, a scalar m or mass is far more often a parameter.
        boolean named = states > 1 ? is(DESCRIPTOR, variable) : variable.name().matches("[eEM]");
        if (!named || file.owner(variable).isPresent() || !isDescriptor(variable)) {
            return;
        }
        String name = variable.name();
        String remedy = "; save " + name + "\\A and " + name + "\\B as A and B";
        if (name.equalsIgnoreCase("E") && variable.scope().equals(system.scope())) {
            throw refusal(variable, "makes this a descriptor model, E x' = A x + B u" + remedy);
        }
        warn("descriptor", variable, "may be a descriptor or mass matrix, " + name + " x' = A x + B u" + remedy);
    }

    private boolean isDescriptor(MatVariable variable) {
        return isSquare(variable)
                && RoughMatrix.of(variable, states)
                        .filter(RoughMatrix::isIdentity)
                        .isEmpty();
    }

    private void checkDelay(MatVariable variable) {
        boolean named =
                is(DELAY, variable) || variable.scope().toLowerCase(Locale.ROOT).contains("delay");
        if (!named || variable.isZero() || hasAnotherMeaning(variable)) {
            return;
        }
        if (PLAIN_DELAYS.contains(plain(variable)) && variable.scope().equals(system.scope())) {
            throw refusal(
                    variable,
                    "is not 0, but a plant may have no delays; model them with states (see pade), or"
                            + " give an input delay as the controller's \"delay\"");
        }
        warn("delay", variable, "may be a delay, which the result does not cover");
    }

    /** Tells a time constant tau and a PID's Td from delays of those names. */
    private boolean hasAnotherMeaning(MatVariable variable) {
        if (plain(variable).equals("td")) {
            return file.find(variable.scope(), "Ti")
                    .or(() -> file.find(variable.scope(), "Kp"))
                    .isPresent();
        }
        OptionalDouble time = RoughMatrix.scalar(variable);
        return plain(variable).startsWith("tau")
                && (!isScalar(variable)
                        || (time.isPresent()
                                && a.filter(own -> own.hasRate(time.getAsDouble()))
                                        .isPresent()));
    }

    private boolean isSquare(MatVariable variable) {
        return variable.shape().filter(shape -> shape.isSquare(states)).isPresent();
    }

    private static boolean isScalar(MatVariable variable) {
        return variable.shape().map(Shape::isScalar).orElse(true);
    }

    private static boolean is(Pattern names, MatVariable variable) {
        return names.matcher(plain(variable)).matches();
    }

    private static String plain(MatVariable variable) {
        return variable.name().toLowerCase(Locale.ROOT).replace("_", "");
    }

    private void warnOfSampling(MatVariable sign, String predicate) {
        warn(
                "discrete_time",
                sign,
                predicate
                        + ", so A and B may be discrete-time matrices, but the continuous-time ones are needed (see d2c)");
    }

    private void warn(String code, MatVariable sign, String predicate) {
        warnings.putIfAbsent(code, new Warning(code, file.path() + ": " + sign.label() + " " + predicate + SETTLE));
    }

    private BadInput refusal(MatVariable sign, String predicate) {
        return new BadInput(file.path() + ": " + sign.label() + " " + predicate + SETTLE);
    }
}
