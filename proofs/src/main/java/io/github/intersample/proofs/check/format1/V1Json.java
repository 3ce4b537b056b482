package io.github.intersample.proofs.check.format1;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value, the place where it stands, and the meter that pays for reading its text. Numbers stay text, and a missing
 * key reads as null.
 */
public record V1Json(String place, @Nullable Object value, V1Work work) {
    private static final int MAX_PLACE = 120;

    public V1Json {
        place = place.length() > MAX_PLACE ? "..." + place.substring(place.length() - MAX_PLACE) : place;
    }

    public static V1Json parse(String name, String text) {
        var reader = new Reader(name, text);
        V1Json root = new V1Json(name, reader.value(0), new V1Work(V1Work.allowance(text)));
        reader.skipSpace();
        reader.require(reader.at == text.length(), "text follows the end");
        return root;
    }

    public boolean exists() {
        return value != null;
    }

    public Refusal bad(String why) {
        return Refusal.badInput(place + " " + why);
    }

    private <T> T as(Class<T> type, String name) {
        if (value == null || !type.isInstance(value)) {
            throw bad(exists() ? "must be " + name : "is missing");
        }
        return type.cast(value);
    }

    /** Returns this object, unless it has a key that is not among the given ones, which blanks separate. */
    public V1Json only(String keys) {
        for (Object key : as(Map.class, "an object").keySet()) {
            if (!List.of(keys.split(" ", -1)).contains(key)) {
                throw bad("has the unknown key \"" + key + '"');
            }
        }
        return this;
    }

    public V1Json get(String key) {
        return new V1Json(place + "." + key, as(Map.class, "an object").get(key), work);
    }

    public List<V1Json> list(int least, int most) {
        List<?> items = as(List.class, "a list");
        if (items.size() < least || items.size() > most) {
            throw bad("must have " + (least == most ? "" : least + " to ") + most + " entries, not " + items.size());
        }
        var all = new ArrayList<V1Json>();
        items.forEach(item -> all.add(new V1Json(place + "[" + (all.size() + 1) + "]", item, work)));
        return all;
    }

    public String text() {
        return as(String.class, "a number or a string");
    }

    public boolean flag() {
        return exists() && as(Boolean.class, "true or false");
    }

    public V1Fraction number() {
        try {
            // A few characters can stand for thousands of digits.
            V1Fraction number = V1Fraction.parse(text());
            work.charge(32, number.bitLength(), number.bitLength());
            return number;
        } catch (NumberFormatException e) {
            throw bad("is not a usable number" + (e.getMessage() == null ? "" : ": " + e.getMessage()));
        }
    }

    public long whole(long least, long most) {
        String digits = text().endsWith(".0") ? text().substring(0, text().length() - 2) : text();
        if (!digits.matches("-?\\d{1,18}") || Long.parseLong(digits) < least || Long.parseLong(digits) > most) {
            throw bad("must be a whole number within the limits " + least + " and " + most);
        }
        return Long.parseLong(digits);
    }

    /** Refuses the shorter forms of a problem file, so that there is just one way to read a certificate. */
    V1Json inFull(boolean holds) {
        if (!holds) {
            throw Refusal.rejected(place + " is not written out in full, as a certificate needs it");
        }
        return this;
    }

    /** Tells whether this is a list whose entries all are lists or, if not nested, none is. */
    boolean isList(boolean nested) {
        return value instanceof List<?> items && items.stream().allMatch(item -> item instanceof List == nested);
    }

    public int integer(int least, int most) {
        return (int) whole(least, most);
    }

    private static final class Reader {
        private static final int MAX_NESTING = 500;
        private static final Pattern LITERAL =
                Pattern.compile("true|false|null|-?Infinity|-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][+-]?\\d++)?");
        private static final Pattern ESCAPE = Pattern.compile("[\"\\\\/bfnrt]|u\\p{XDigit}{4}");
        private final String name;
        private final String text;
        private int at;

        Reader(String name, String text) {
            this.name = name;
            this.text = text;
        }

        @Nullable
        Object value(int nesting) {
            require(nesting < MAX_NESTING, "it is past the limit of " + MAX_NESTING + " on nesting");
            if (take('{')) {
                var map = new LinkedHashMap<String, @Nullable Object>();
                while (!take('}')) {
                    require((map.isEmpty() || take(',')) && take('"'), "expected a key or }");
                    String key = string();
                    require(take(':') && !map.containsKey(key), "a duplicate key, or no colon after it");
                    map.put(key, value(nesting + 1));
                }
                return map;
            }
            if (take('[')) {
                var list = new ArrayList<@Nullable Object>();
                while (!take(']')) {
                    require(list.isEmpty() || take(','), "expected a comma or ]");
                    list.add(value(nesting + 1));
                }
                return list;
            }
            if (take('"')) {
                return string();
            }
            String literal = match(LITERAL, "expected a value");
            return switch (literal) {
                case "null" -> null;
                case "true", "false" -> Boolean.valueOf(literal);
                default -> literal;
            };
        }

        private String string() {
            var out = new StringBuilder();
            while (true) {
                require(at < text.length() && text.charAt(at) >= ' ', "a string does not end");
                char c = text.charAt(at++);
                if (c == '"') {
                    return out.toString();
                }
                if (c == '\\') {
                    String code = match(ESCAPE, "an unknown escape");
                    c = code.length() > 1
                            ? (char) Integer.parseInt(code.substring(1), 16)
                            : "\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(code));
                }
                out.append(c);
            }
        }

        private String match(Pattern pattern, String otherwise) {
            Matcher matcher = pattern.matcher(text).region(at, text.length());
            require(matcher.lookingAt(), otherwise);
            at = matcher.end();
            return matcher.group();
        }

        private boolean take(char c) {
            skipSpace();
            boolean found = at < text.length() && text.charAt(at) == c;
            at += found ? 1 : 0;
            return found;
        }

        void skipSpace() {
            while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
                at++;
            }
        }

        void require(boolean holds, String why) {
            if (!holds) {
                throw Refusal.badInput("the " + name + " is not valid JSON at character " + (at + 1) + ": " + why);
            }
        }
    }
}
