package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.text.Messages;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The keys of a problem file. One within a group is spelt after it and a dot. */
enum Key {
    A("A"),
    B("B"),
    C("C"),
    D("D"),
    MODEL("model"),
    VARIABLE("variable"),
    CONTINUOUS("continuous"),
    DT("dt"),
    X_MIN("x_min"),
    X_MAX("x_max"),
    U_MIN("u_min"),
    U_MAX("u_max"),
    Y_MIN("y_min"),
    Y_MAX("y_max"),
    H("H"),
    H_BOUND("b"),
    X0("x0"),
    U0("u0"),
    X0_MIN("x0_min"),
    X0_MAX("x0_max"),
    U0_MIN("u0_min"),
    U0_MAX("u0_max"),
    NAME("name"),
    DESCRIPTION("description"),
    STATES("states"),
    INPUTS("inputs"),
    OUTPUTS("outputs"),
    PARAMETERS("parameters"),
    HOLDS("holds"),
    DISTURBANCE("disturbance"),
    DISTURBANCE_B("disturbance.B"),
    DISTURBANCE_MIN("disturbance.min"),
    DISTURBANCE_MAX("disturbance.max"),
    CONTROLLER("controller"),
    CONTROLLER_K("controller.K"),
    CONTROLLER_N("controller.N"),
    CONTROLLER_A("controller.A"),
    CONTROLLER_B("controller.B"),
    CONTROLLER_C("controller.C"),
    CONTROLLER_D("controller.D"),
    CONTROLLER_MEASURES("controller.measures"),
    CONTROLLER_X0("controller.x0"),
    CONTROLLER_DELAY("controller.delay"),
    CONTROLLER_MODEL("controller.model"),
    CONTROLLER_VARIABLE("controller.variable"),
    REFERENCE("reference"),
    REFERENCE_MIN("reference.min"),
    REFERENCE_MAX("reference.max"),
    REFERENCE_CONSTANT("reference.constant"),
    NOISE("noise"),
    NOISE_MIN("noise.min"),
    NOISE_MAX("noise.max");

    private final String spelling;

    Key(String spelling) {
        this.spelling = spelling;
    }

    static Optional<Key> find(String name) {
        for (Key key : values()) {
            if (key.spelling.equals(name)) {
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    /** Returns the key of that name, or refuses it with the likeliest meaning. */
    static Key of(String name, String place) {
        return find(name)
                .filter(key -> !key.isMember())
                .orElseThrow(() -> new BadInput(place + ": unknown key " + Messages.quote(name) + "; " + advice(name)));
    }

    /** Returns the member of this group, or refuses it with those that the group has. */
    Key member(String name, String place) {
        return find(this + "." + name)
                .orElseThrow(() ->
                        new BadInput(place + ": unknown key " + Messages.quote(name) + " in " + this + ", which has "
                                + Arrays.stream(values())
                                        .filter(key -> key.spelling.startsWith(this + "."))
                                        .map(key -> key.spelling.substring(spelling.length() + 1))
                                        .collect(Collectors.joining(", "))));
    }

    boolean isGroup() {
        return this == PARAMETERS || this == DISTURBANCE || this == CONTROLLER || this == REFERENCE || this == NOISE;
    }

    boolean isMember() {
        return spelling.contains(".");
    }

    private static String advice(String name) {
        return switch (name) {
            case "Ts", "ts" -> "did you mean \"dt\"? A and B must be the continuous-time matrices (see d2c)";
            case "Ad", "Bd" ->
                "did you mean \"" + name.charAt(0) + "\"? It must be the continuous-time matrix (see d2c)";
            case "a", "c", "d" -> "did you mean \"" + name.toUpperCase(Locale.ROOT) + "\"?";
            case "K", "N", "delay", "measures" -> "it belongs within \"controller\"";
            case "E" -> "for a descriptor model E x' = A x + B u, give E\\A as \"A\" and E\\B as \"B\"";
            default -> "did you mean \"" + nearest(name) + "\"?";
        };
    }

    private static Key nearest(String name) {
        String typed = name.substring(0, Math.min(name.length(), 40)).toLowerCase(Locale.ROOT);
        Key best = A;
        double least = Double.POSITIVE_INFINITY;
        for (Key key : values()) {
            String known = key.spelling.toLowerCase(Locale.ROOT);
            // Relative to the length, or the one-letter keys would be near every short word.
            double distance = (double) editDistance(typed, known) / Math.max(typed.length(), known.length());
            if (distance < least && !key.isMember()) {
                least = distance;
                best = key;
            }
        }
        return best;
    }

    /** Counts the insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    private static int editDistance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }

    /**
     * Tells whether a lone null means that the key is not given. For the others it may be a NaN or an infinity, which
     * MATLAB writes as null, and a default would change the problem.
     */
    boolean mayBeNull() {
        return !isMatrix()
                && this != DT
                && this != H_BOUND
                && this != HOLDS
                && this != CONTROLLER_DELAY
                && this != CONTROLLER_X0;
    }

    boolean isFlag() {
        return this == CONTINUOUS || this == REFERENCE_CONSTANT;
    }

    boolean isMatrix() {
        return switch (this) {
            case A,
                    B,
                    C,
                    D,
                    H,
                    DISTURBANCE_B,
                    CONTROLLER_K,
                    CONTROLLER_N,
                    CONTROLLER_A,
                    CONTROLLER_B,
                    CONTROLLER_C,
                    CONTROLLER_D,
                    CONTROLLER_MEASURES -> true;
            default -> false;
        };
    }

    /** Tells whether the rows, or the entries of a vector, count outputs or constraints and not states or inputs. */
    boolean countsConstraints() {
        return switch (this) {
            case C, D, H, H_BOUND, Y_MIN, Y_MAX, OUTPUTS -> true;
            default -> false;
        };
    }

    @Override
    public String toString() {
        return spelling;
    }
}
