package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.check.kernel.Json;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.Monomial;
import io.github.intersample.proofs.check.kernel.PolyMatrix;
import io.github.intersample.proofs.check.kernel.Ranges;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds a JSON object in ASCII. A value is anything whose {@code toString} is JSON, such as a list of such. */
final class JsonText {
    private static final int ALWAYS_DENSE = 64;

    private final Map<String, Object> members = new LinkedHashMap<>();
    private final boolean lines;

    /** Starts an object on one line, or with a line for each member. */
    JsonText(boolean lines) {
        this.lines = lines;
    }

    JsonText put(String key, Object json) {
        members.put(key, json);
        return this;
    }

    JsonText putAll(JsonText other) {
        members.putAll(other.members);
        return this;
    }

    /** Returns this object as the checker will read it. */
    Json parsed() {
        return Json.parse("hint", toString());
    }

    /** Writes a string. Numbers are strings too, as a tool that reads JSON numbers into doubles would change them. */
    static String quote(Object value) {
        var text = new StringBuilder("\"");
        value.toString().chars().forEach(c -> {
            boolean plain = c >= ' ' && c <= '~' && c != '"' && c != '\\';
            text.append(
                    plain
                            ? Character.toString(c)
                            : "\\u" + Integer.toHexString(0x10000 | c).substring(1));
        });
        return text.append('"').toString();
    }

    static String number(Matrix number) {
        return quote(Exact.at(number, 0, 0));
    }

    static List<String> column(Matrix column) {
        return IntStream.range(0, column.rows)
                .mapToObj(i -> quote(Exact.at(column, i, 0)))
                .toList();
    }

    static JsonText box(Ranges box) {
        return new JsonText(false).put("min", column(box.lower())).put("max", column(box.upper()));
    }

    /** Writes a matrix whose entries are polynomials in the variables. */
    static Object matrix(PolyMatrix matrix) {
        List<Monomial> monomials = matrix.terms().keySet().stream().sorted().toList();
        Matrix sizes = matrix.magnitude();
        return matrix(
                matrix.rows(),
                matrix.cols(),
                i -> IntStream.of(sizes.support(i)).boxed().toList(),
                (i, j) -> {
                    var text = new StringBuilder(brief(Exact.at(matrix.constant(), i, j)));
                    for (Monomial monomial : monomials) {
                        Rational coefficient = Exact.at(matrix.terms().getOrDefault(monomial, sizes), i, j);
                        if (coefficient.signum() != 0) {
                            text.append(coefficient.signum() > 0 ? "+" : "").append(brief(coefficient));
                            monomial.names().forEach(name -> text.append("*$").append(name));
                        }
                    }
                    return text.toString();
                });
    }

    /** Writes a matrix as a list of rows, or by its entries if most are zero. */
    static Object matrix(
            int rows, int cols, Function<Integer, List<Integer>> support, BiFunction<Integer, Integer, String> entry) {
        long size = (long) rows * cols;
        long filled =
                IntStream.range(0, rows).mapToLong(i -> support.apply(i).size()).sum();
        if (size > 0 && (size <= ALWAYS_DENSE || 3 * filled > size)) {
            return IntStream.range(0, rows)
                    .mapToObj(i -> IntStream.range(0, cols)
                            .mapToObj(j -> entry.apply(i, j))
                            .map(text -> text.equals("0") ? text : quote(text))
                            .toList())
                    .toList();
        }
        var entries = new ArrayList<List<Object>>();
        for (int i = 0; i < rows; i++) {
            for (int j : support.apply(i)) {
                entries.add(List.of(i + 1, j + 1, quote(entry.apply(i, j))));
            }
        }
        return new JsonText(false).put("rows", rows).put("cols", cols).put("entries", entries);
    }

    /** A binary fraction of few digits is shorter as a quotient than as a decimal. */
    private static String brief(Rational value) {
        String quotient = value.numerator() + "/" + value.denominator();
        return value.denominator().bitCount() == 1
                        && quotient.length() < value.denominator().bitLength()
                ? quotient
                : value.toString();
    }

    static String lines(Collection<?> items) {
        return items.size() < 2
                ? items.toString()
                : items.stream().map(Object::toString).collect(Collectors.joining(",\n", "[\n", "]"));
    }

    @Override
    public String toString() {
        return members.entrySet().stream()
                .map(member -> quote(member.getKey()) + ": " + member.getValue())
                .collect(Collectors.joining(lines ? ",\n" : ", ", lines ? "{\n" : "{", lines ? "\n}" : "}"));
    }
}
