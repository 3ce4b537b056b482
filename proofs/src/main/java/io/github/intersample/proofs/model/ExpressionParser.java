package io.github.intersample.proofs.model;

import io.github.intersample.interval.Rational;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers, names, {@code + - * /}, whole powers and round brackets. Used once. */
final class ExpressionParser {
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern EXPONENT = Pattern.compile("([+-]?\\d{1,9})(?![\\w.])|\\(\\s*([+-]?\\d{1,9})\\s*\\)");

    // The limits of the problem-file format. That on powers keeps exact values below a million digits.
    private static final int MOST_CHARACTERS = 2000;
    private static final int MOST_LEVELS = 100;
    private static final int HIGHEST_POWER = 100;

    private final String text;
    private final Function<String, Expression> names;
    private final BiConsumer<Expression, String> divisors;
    private int at;
    private int level;

    /** The highest product of nested exponents in what has been read of the present bracket. */
    private long power = 1;

    private ExpressionParser(String text, Function<String, Expression> names, BiConsumer<Expression, String> divisors) {
        this.text = text;
        this.names = names;
        this.divisors = divisors;
    }

    /**
     * Reads one expression.
     *
     * @param divisors is shown each divisor and its text, and throws if it can be zero
     * @throws IllegalArgumentException with the cause, if the text is no expression
     */
    static Expression parse(String text, Function<String, Expression> names, BiConsumer<Expression, String> divisors) {
        if (text.length() > MOST_CHARACTERS) {
            throw new IllegalArgumentException("the expression is past the limit of 2,000 characters");
        }
        var parser = new ExpressionParser(text, names, divisors);
        Expression value = parser.sum();
        if (parser.at < text.length()) {
            throw parser.expected("+, -, *, / or ^");
        }
        return value;
    }

    private Expression sum() {
        Expression sum = product();
        while (peek() == '+' || peek() == '-') {
            sum = sum.add(product());
        }
        return sum;
    }

    private Expression product() {
        Expression product = signed();
        while (peek() == '*' || peek() == '/') {
            boolean divides = text.charAt(at++) == '/';
            int start = at;
            Expression factor = signed();
            product = product.mul(divides ? raise(factor, -1, start) : factor);
        }
        return product;
    }

    private Expression signed() {
        boolean negative = false;
        while (peek() == '+' || peek() == '-') {
            negative ^= text.charAt(at++) == '-';
        }
        Expression value = power();
        return negative ? value.times(Rational.ONE.neg()) : value;
    }

    private Expression power() {
        int start = at;
        long outer = power;
        power = 1;
        Expression value = operand();
        if (take('^')) {
            Matcher whole = match(EXPONENT).orElseThrow(() -> expected("a whole exponent"));
            int exponent = Integer.parseInt(whole.group(whole.group(1) == null ? 2 : 1));
            power *= Math.max(1, Math.abs(exponent));
            if (power > HIGHEST_POWER) {
                throw new IllegalArgumentException("the power is past the limit of " + HIGHEST_POWER);
            }
            value = raise(value, exponent, start);
        }
        power = Math.max(power, outer);
        return value;
    }

    private Expression raise(Expression base, int exponent, int start) {
        if (exponent < 0) {
            divisors.accept(base, text.substring(start, at).strip());
        }
        return base.pow(exponent);
    }

    private Expression operand() {
        if (take('(')) {
            if (++level > MOST_LEVELS) {
                throw new IllegalArgumentException("the expression is past the limit of 100 levels of brackets");
            }
            Expression inner = sum();
            level--;
            if (!take(')')) {
                throw expected("a closing bracket");
            }
            return inner;
        }
        return match(NUMBER)
                .map(number -> Expression.of(Rational.parse(number.group())))
                .or(() -> match(NAME).map(name -> names.apply(name.group())))
                .orElseThrow(() -> expected("a number, a name or an opening bracket"));
    }

    private Optional<Matcher> match(Pattern pattern) {
        skipSpaces();
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher);
    }

    private boolean take(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private char peek() {
        skipSpaces();
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private void skipSpaces() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private IllegalArgumentException expected(String what) {
        return new IllegalArgumentException(
                "expected " + what + (at < text.length() ? " at character " + (at + 1) : " at the end"));
    }
}
