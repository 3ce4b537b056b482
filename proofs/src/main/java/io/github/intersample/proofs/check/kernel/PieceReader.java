package io.github.intersample.proofs.check.kernel;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A piece of the parameters' ranges. It reads numbers, expressions and matrices as polynomials on that piece. */
public final class PieceReader {
    private static final Pattern HEXADECIMAL =
            Pattern.compile("0[xX](?=\\.?\\p{XDigit})(\\p{XDigit}*)\\.?(\\p{XDigit}*)(?:[pP]([+-]?\\d{1,5}))?");
    private static final Pattern TOKEN = Pattern.compile(HEXADECIMAL + "|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,5})?"
            + "|\\$[\\p{L}\\p{N}_.]+|[\\p{L}\\p{N}_]+|\\^ *(?:[+-]?\\d{1,4}|\\( *[+-]?\\d{1,4} *\\))|[^ ]");
    private static final Pattern DIGIT = Pattern.compile("\\.?\\d");
    private static final Matrix HALF = Matrix.number(2).inverse();

    /** Each parameter's whole range, by name, as a row of its ends. */
    public final Map<String, PolyMatrix> ranges = new TreeMap<>();

    /** The degree at which polynomials in the variables are cut. */
    public final int order;

    /** The halves that lead here: a parameter's name after "<" for a lower half, or after ">" for an upper. */
    private final List<String> path;
    /** A witness's values of the parameters, or null. */
    private final Json point;

    private final Map<String, PolyMatrix> names = new HashMap<>();
    private final List<PolyMatrix> divisors = new ArrayList<>();
    private int depth;

    public PieceReader(List<String> path, int order, Json point) {
        this.path = path;
        this.order = order;
        this.point = point;
    }

    /** Gives a name to a parameter. */
    void define(String name, Json value) {
        value.require(name.matches("[\\p{L}_][\\p{L}\\p{N}_]*"), "has no usable name");
        names.put(name, value.text().startsWith("[") ? parameter(name, value) : new PolyMatrix(number(value)));
    }

    /** Returns the parameter as its middle plus its radius times its variable, or else a witness's value of it. */
    private PolyMatrix parameter(String name, Json interval) {
        String text = interval.text();
        interval.require(text.matches("\\[[^,]*,.*]"), "is not an interval");
        Matrix lower = number(interval, text.substring(1, text.indexOf(',')));
        Matrix upper = number(interval, text.substring(text.indexOf(',') + 1, text.length() - 1));
        interval.require(lower.atMost(upper), "has its ends in the wrong order");
        ranges.put(name, new PolyMatrix(Ranges.between(lower, upper).ends()));
        if (point.exists()) {
            Matrix value = number(point.get(name));
            Denial.unless(lower.atMost(value) && value.atMost(upper), "the witness's " + name + " is out of range");
            return new PolyMatrix(value);
        }
        for (String half : path) {
            Matrix middle = lower.plus(upper).scaled(HALF);
            lower = half.equals(">" + name) ? middle : lower;
            upper = half.equals("<" + name) ? middle : upper;
        }
        return PolyMatrix.variable(name)
                .scaled(upper.minus(lower))
                .plus(new PolyMatrix(lower.plus(upper)))
                .scaled(HALF);
    }

    /** Returns this piece's part of the start. A quantity is affine in the start, so two faces stand for all between. */
    Ranges partOf(Ranges start) {
        Ranges part = start;
        for (String half : path) {
            if (half.matches(".start\\.[1-9]\\d{0,8}")) {
                part = part.on(Long.parseLong(half.substring(7)) * (half.startsWith("<") ? -1 : 1));
            }
        }
        return part;
    }

    /** Reads a number, which may be an expression without parameters. */
    public static Matrix number(Json json) {
        return number(json, json.text());
    }

    /** Reads a number from a text that stands at the given place. */
    public static Matrix number(Json place, String text) {
        place.require(!text.contains("$"), "may not hold a variable");
        return new PieceReader(List.of(), 0, place).evaluate(place, text).constant();
    }

    /** Reads a list of numbers as a column. */
    public static Matrix column(Json json, int size) {
        var entries = new ArrayList<PolyMatrix.Block>();
        json.list(size)
                .forEach(item -> entries.add(new PolyMatrix.Block(entries.size(), 0, new PolyMatrix(number(item)))));
        return PolyMatrix.assembled(size, 1, entries).constant();
    }

    /** Reads a matrix of the given sizes, where -1 stands for any. One that is left out is zero, with 0 for any. */
    public PolyMatrix matrix(Json json, int rows, int cols) {
        return matrix(json, rows, cols, "");
    }

    /** Reads a matrix of the plant, whose interval at row i and column j is the parameter {@code key.i.j}. */
    PolyMatrix matrix(Json json, int rows, int cols, String key) {
        if (!json.exists()) {
            return PolyMatrix.zero(Math.max(rows, 0), Math.max(cols, 0));
        }
        int height =
                json.isObject() ? json.get("rows").count(1 << 20) : json.list().size();
        int width = json.isObject()
                ? json.get("cols").count(1 << 20)
                : height == 0 ? 0 : json.list().get(0).list().size();
        json.require((rows < 0 || rows == height) && (cols < 0 || cols == width), "has the wrong size");
        var entries = new ArrayList<PolyMatrix.Block>();
        var seen = new HashSet<List<Integer>>();
        for (Json item : json.isObject() ? json.get("entries").list() : List.<Json>of()) {
            int i = (int) item.list(3).get(0).whole(1, height) - 1;
            int j = (int) item.list(3).get(1).whole(1, width) - 1;
            item.require(seen.add(List.of(i, j)), "repeats a position");
            entries.add(entry(item.list(3).get(2), i, j, key));
        }
        for (int k = 0; !json.isObject() && k < height; k++) {
            for (int j = 0; j < json.list().get(k).list(width).size(); j++) {
                entries.add(entry(json.list().get(k).list().get(j), k, j, key));
            }
        }
        return PolyMatrix.assembled(height, width, entries);
    }

    private PolyMatrix.Block entry(Json json, int i, int j, String key) {
        json.require(!json.text().contains("$") || (key.isEmpty() && !point.exists()), "may not hold a variable");
        boolean interval = !key.isEmpty() && json.text().startsWith("[");
        String name = key + "." + (i + 1) + "." + (j + 1);
        return new PolyMatrix.Block(i, j, interval ? parameter(name, json) : evaluate(json, json.text()));
    }

    private PolyMatrix evaluate(Json json, String text) {
        json.require(text.length() <= 100_000, "is past the limit of 100000 characters");
        // A text can be read once for each repeat of a cell, and for each piece.
        Meter.charge(8L * text.length(), 0, 0);
        var tokens = new ArrayDeque<String>();
        TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
        tokens.add("");
        return sum(json, tokens, "");
    }

    private static boolean isSign(String token) {
        return token.equals("+") || token.equals("-");
    }

    /** Reads a sum, and then the token that ends it. */
    private PolyMatrix sum(Json json, Deque<String> tokens, String end) {
        PolyMatrix sum = product(json, tokens);
        while (isSign(tokens.element())) {
            sum = sum.plus(product(json, tokens));
        }
        json.require(tokens.remove().equals(end), "is not a number or an expression");
        return sum;
    }

    private PolyMatrix product(Json json, Deque<String> tokens) {
        PolyMatrix product = power(json, tokens);
        while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
            boolean divide = tokens.remove().equals("/");
            product = product.times(divide ? reciprocal(power(json, tokens)) : power(json, tokens));
        }
        return product;
    }

    private PolyMatrix power(Json json, Deque<String> tokens) {
        boolean negative = false;
        while (isSign(tokens.element())) {
            negative ^= tokens.remove().equals("-");
        }
        String token = tokens.remove();
        json.require(++depth <= 200, "is past the limit of 200 levels of brackets");
        PolyMatrix base = token.equals("(") ? sum(json, tokens, ")") : atom(json, token);
        depth--;
        boolean raised = tokens.element().startsWith("^") && tokens.element().length() > 1;
        int exponent = raised ? Integer.parseInt(tokens.remove().replaceAll("[^-\\d]", "")) : 1;
        base = exponent < 0 ? reciprocal(base) : base;
        PolyMatrix power = exponent == 0 ? PolyMatrix.identity(1) : base;
        for (int k = 1; k < Math.abs(exponent); k++) {
            power = power.times(base);
        }
        return negative ? power.negated() : power;
    }

    private PolyMatrix atom(Json json, String token) {
        if (token.length() > 1 && token.startsWith("$")) {
            return PolyMatrix.variable(token.substring(1));
        }
        if (names.containsKey(token)) {
            return names.get(token);
        }
        json.require(DIGIT.matcher(token).lookingAt(), "is not a number, or has an unknown name");
        Matcher hex = HEXADECIMAL.matcher(token);
        if (hex.matches()) {
            int exponent = (hex.group(3) == null ? 0 : Integer.parseInt(hex.group(3)))
                    - 4 * hex.group(2).length();
            return scientific(new BigInteger(hex.group(1) + hex.group(2), 16), BigInteger.TWO, exponent);
        }
        var decimal = new BigDecimal(token);
        return scientific(decimal.unscaledValue(), BigInteger.TEN, -decimal.scale());
    }

    private static PolyMatrix scientific(BigInteger digits, BigInteger radix, int exponent) {
        Meter.charge(1, 4 * Math.abs(exponent), 4 * Math.abs(exponent));
        return new PolyMatrix(
                Matrix.number(digits.multiply(radix.pow(Math.max(exponent, 0))), radix.pow(Math.max(-exponent, 0))));
    }

    /**
     * Returns 1/q. For any g with {@code |1 - q g| <= e < 1}, it is within {@code |g| e / (1 - e)} of g, so it is g plus
     * that much times a further variable. Equal divisors share theirs, which lets terms cancel.
     */
    private PolyMatrix reciprocal(PolyMatrix q) {
        Denial.unless(q.constant().signum() != 0, "a divisor is not shown to differ from zero");
        PolyMatrix g = new PolyMatrix(q.constant().inverse());
        if (q.terms().isEmpty()) {
            return g;
        }
        PolyMatrix one = PolyMatrix.identity(1);
        PolyMatrix ratio = one.minus(q.times(g));
        for (int k = 0; k < order; k++) {
            g = new PolyMatrix(q.constant().inverse()).plus(g.times(ratio)).truncated(order);
        }
        Matrix e = one.minus(q.times(g)).magnitude();
        Denial.unless(!one.constant().atMost(e), "a divisor is not shown to differ from zero");
        divisors.add(q);
        long index = divisors.stream().takeWhile(divisor -> !divisor.sameAs(q)).count();
        Matrix radius = g.magnitude().times(e).times(one.constant().minus(e).inverse());
        return g.plus(PolyMatrix.variable("?" + index).scaled(radius));
    }
}
