package io.github.intersample.cli.report;

/** The text of an inline drawing, to a tenth of a pixel. */
final class Svg {
    private final StringBuilder text = new StringBuilder();

    Svg(int width, int height, String label) {
        text.append("<svg viewBox=\"0 0 %s %s\" role=\"img\" aria-label=\"%s\">"
                .formatted(width, height, Html.escape(label)));
    }

    static String number(double pixels) {
        long tenths = Math.round(pixels * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    static String point(double x, double y) {
        return number(x) + " " + number(y);
    }

    void raw(String markup) {
        text.append(markup);
    }

    void path(String style, CharSequence steps, String attributes) {
        if (!steps.isEmpty()) {
            text.append("<path class=\"%s\" d=\"%s\"%s/>".formatted(style, steps, attributes));
        }
    }

    void line(String style, double x1, double y1, double x2, double y2) {
        path(style, "M" + point(x1, y1) + " " + point(x2, y2), "");
    }

    void ring(String style, double x, double y) {
        text.append("<circle class=\"%s\" cx=\"%s\" cy=\"%s\" r=\"5.5\"/>".formatted(style, number(x), number(y)));
    }

    void text(String style, double x, double y, String words) {
        text.append("<text class=\"%s\" x=\"%s\" y=\"%s\">%s</text>"
                .formatted(style, number(x), number(y), Html.escape(words)));
    }

    @Override
    public String toString() {
        return text + "</svg>";
    }
}
