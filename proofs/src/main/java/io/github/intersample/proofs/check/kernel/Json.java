package io.github.intersample.proofs.check.kernel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A JSON value that knows its place, and whether it was read. Numbers stay text. Of the escapes, only those by code are decoded. */
public final class Json {
    private static final Pattern TOKEN = Pattern.compile("\\G[ \t\r\n]*+([\\[\\]{},:]|true|false|null|\\z"
            + "|-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][+-]?\\d++)?|\"(?:[^\"\\\\\\x00-\\x1f]++|\\\\.)*+\")");

    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    private final @Nullable Json parent;
    private final String key;
    /** The first token: a bracket, a brace or the whole value. */
    private final String token;

    private Map<String, Json> members = Map.of();
    private List<Json> items = List.of();
    private boolean read;

    private Json(@Nullable Json parent, String key, String token) {
        this.parent = parent;
        this.key = key;
        this.token = token;
    }

    public static Json parse(String name, String text) {
        Matcher tokens = TOKEN.matcher(text);
        var root = new Json(null, name, tokens.find() ? tokens.group(1) : "");
        root.readRest(tokens, 0);
        root.require(root.next(tokens).isEmpty(), "is followed by more text");
        return root;
    }

    private String next(Matcher tokens) {
        require(tokens.find(), "is not valid JSON");
        return tokens.group(1);
    }

    private void readRest(Matcher tokens, int depth) {
        require(!"]},:".contains(token) && depth < 500, "is not valid JSON, or is past the limit of 500 on nesting");
        if (!isObject() && !token.equals("[")) {
            return;
        }
        members = new LinkedHashMap<>();
        items = new ArrayList<>();
        for (String next = next(tokens); !next.equals(isObject() ? "}" : "]"); next = next(tokens)) {
            require(items.isEmpty() || next.equals(","), "is not valid JSON: a comma is missing");
            next = items.isEmpty() ? next : next(tokens);
            require(!isObject() || (next.startsWith("\"") && next(tokens).equals(":")), "is not valid JSON");
            var item = isObject()
                    ? new Json(this, "." + unquoted(next), next(tokens))
                    : new Json(this, "[" + (items.size() + 1) + "]", next);
            item.require(!isObject() || members.put(unquoted(next), item) == null, "is given twice");
            item.readRest(tokens, depth + 1);
            items.add(item);
        }
    }

    private static String unquoted(String token) {
        String text = token.startsWith("\"") ? token.substring(1, token.length() - 1) : token;
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    public String place() {
        return parent == null ? key : parent.place() + key;
    }

    /** Refuses the text as bad input unless the condition holds. */
    public void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new Denial(true, place() + " " + (exists() ? otherwise : "is missing"));
        }
    }

    public boolean exists() {
        return !token.equals("null");
    }

    public boolean isObject() {
        return token.equals("{");
    }

    /** Returns a member. One that is left out reads as null, and so does each member of null. */
    public Json get(String name) {
        Json member = keys().contains(name) ? members.get(name) : null;
        member = member == null ? new Json(this, "." + name, "null") : member;
        member.read = true;
        return member;
    }

    public Set<String> keys() {
        require(isObject() || !exists(), "must be an object");
        return members.keySet();
    }

    /** Returns the items of a list. Null has none. */
    public List<Json> list() {
        require(token.equals("[") || !exists(), "must be a list");
        return items;
    }

    public List<Json> list(int size) {
        require(list().size() == size, "must have a length of " + size);
        return items;
    }

    public String text() {
        require(exists() && !"[{".contains(token), "must be a number or a string");
        return unquoted(token);
    }

    public long whole(long least, long most) {
        boolean fits = text().matches("-?\\d{1,18}|[1-8]\\d{18}") && Long.parseLong(text()) >= least;
        require(fits && Long.parseLong(text()) <= most, "must be a whole number from " + least + " to " + most);
        return Long.parseLong(text());
    }

    /** Returns a whole number from 0, which is 0 if left out. */
    public int count(int most) {
        return exists() ? (int) whole(0, most) : 0;
    }

    /** Refuses any key within this value that nothing has asked for. */
    void requireAllRead() {
        members.values()
                .forEach(member -> member.require(member.read || !member.exists(), "is an unknown or unused key"));
        items.forEach(Json::requireAllRead);
    }
}
