package io.github.intersample.cli.report;

import io.github.intersample.files.text.Messages;

/** The one way by which text gets into the page. */
final class Html {
    private Html() {}

    /** Returns markup that shows the text as it is, in an element or in a quoted attribute. */
    static String escape(String text) {
        var markup = new StringBuilder();
        Messages.printable(text).codePoints().forEach(c -> {
            switch (c) {
                case '&' -> markup.append("&amp;");
                case '<' -> markup.append("&lt;");
                case '>' -> markup.append("&gt;");
                case '"' -> markup.append("&quot;");
                case '\'' -> markup.append("&#39;");
                // Half a surrogate pair cannot be written as UTF-8.
                default -> markup.appendCodePoint(Character.getType(c) == Character.SURROGATE ? 0xFFFD : c);
            }
        });
        return markup.toString();
    }

    /** Returns an element that holds text; {@code start} is its name and any attributes. */
    static String text(String start, String text) {
        return element(start, escape(text));
    }

    /** Returns an element that holds markup. */
    static String element(String start, CharSequence markup) {
        return "<" + start + ">" + markup + "</" + start.split(" ", 2)[0] + ">";
    }
}
