package io.github.intersample.files.log;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a time that is no plain number, in seconds: {@code 0.1 sec}, {@code 12:00:01.5} or a date with its time. */
final class TimeText {
    static final double DAY = 86_400;

    private static final int LONGEST = 80;
    private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec ";
    private static final Pattern DURATION = Pattern.compile("([-+]?[\\d.]+(?:e[-+]?\\d+)?) ?(\\p{L}+)");
    private static final Pattern INSTANT = Pattern.compile(
            "(?:(.*?)[ t_]+)??(?:(\\d{1,6}):)?(\\d{1,2}):(\\d{1,2}(?:\\.\\d*)?) ?([ap]m)? ?(?:([-+])(\\d\\d):?(\\d\\d)?|[a-z]{1,4})?");
    private static final Pattern DATE = Pattern.compile("(\\d{1,4})([-/. ])(\\d{1,2}|[a-z]{3})\\2(\\d{1,4})\\.?");
    private static final Pattern DAYS = Pattern.compile("(\\d{1,6}) days?\\.?");

    private TimeText() {}

    /** Returns the seconds in a unit of time, or NaN if the word is none. */
    static double unit(String word) {
        return switch (word.toLowerCase(Locale.ROOT)
                .replaceAll("[\\[\\]() ]", "")
                .replaceFirst("(?<=...)s$", "")) {
            case "s", "sec", "second", "sek" -> 1;
            case "ms", "msec", "milli", "millisecond" -> 1e-3;
            case "us", "\u00b5s", "\u03bcs", "usec", "micro", "microsecond" -> 1e-6;
            case "ns", "nsec", "nano", "nanosecond" -> 1e-9;
            case "min", "minute" -> 60;
            case "h", "hr", "hrs", "hour" -> 3600;
            case "day" -> DAY;
            default -> Double.NaN;
        };
    }

    /** Returns the seconds since some fixed moment, or NaN if the text is no time. */
    static double seconds(String cell) {
        if (cell.length() > LONGEST) {
            return Double.NaN;
        }
        String text = CellText.plain(cell).toLowerCase(Locale.ROOT);
        try {
            if (text.indexOf(':') < 0) {
                Matcher duration = DURATION.matcher(text);
                return duration.matches()
                        ? Double.parseDouble(duration.group(1)) * unit(duration.group(2))
                        : DAY * day(text);
            }
            Matcher time = INSTANT.matcher(text);
            if (!time.matches()) {
                return Double.NaN;
            }
            // Without a date, 12:30.5 is a spreadsheet's minutes and seconds.
            boolean noSeconds = time.group(2) == null && (time.group(1) != null || time.group(5) != null);
            double hours = number(time.group(noSeconds ? 3 : 2));
            double rest = noSeconds ? 60 * number(time.group(4)) : 60 * number(time.group(3)) + number(time.group(4));
            if (time.group(5) != null) {
                hours = hours % 12 + (time.group(5).equals("pm") ? 12 : 0);
            }
            double offset =
                    ("-".equals(time.group(6)) ? -60 : 60) * (60 * number(time.group(7)) + number(time.group(8)));
            return (time.group(1) == null ? 0 : DAY * day(time.group(1))) + 3600 * hours - offset + rest;
        } catch (NumberFormatException | DateTimeException e) {
            return Double.NaN;
        }
    }

    private static double number(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits);
    }

    private static double day(String text) {
        Matcher date = DATE.matcher(text);
        if (!date.matches()) {
            Matcher days = DAYS.matcher(text);
            return days.matches() ? number(days.group(1)) : Double.NaN;
        }
        int first = Integer.parseInt(date.group(1));
        int last = Integer.parseInt(date.group(4));
        boolean named = !CellText.isDigit(date.group(3).charAt(0));
        int middle = named ? (MONTHS.indexOf(date.group(3) + " ") + 4) / 4 : Integer.parseInt(date.group(3));
        if (date.group(1).length() == 4) {
            return (double) LocalDate.of(first, middle, last).toEpochDay();
        }
        if (named || date.group(2).equals(".")) {
            return (double) LocalDate.of(last, middle, first).toEpochDay();
        }
        // Whether day or month comes first is not known, but within a month their sum counts the days either way.
        return first + middle;
    }
}
