package io.github.intersample.files.problem;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.github.intersample.files.BadInput;
import io.github.intersample.files.text.Messages;
import io.github.intersample.files.text.TextDecoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;

/** Reads the keys of a JSON problem file. */
final class JsonFields {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Limits.TEXT)
                    .maxStringLength(Limits.TEXT)
                    .build())
            .build();

    private JsonFields() {}

    /** Reads the file; with {@code sizesOnly}, the matrices come without their entries and take no memory. */
    static Map<Key, Field> read(Path file, InputStream in, boolean sizesOnly) throws IOException {
        try (JsonParser json = JSON.createParser(TextDecoding.open(in))) {
            try {
                return object(file, json, sizesOnly);
            } catch (JsonProcessingException e) {
                String key = json.getParsingContext().getCurrentName();
                boolean inValue =
                        key != null && String.valueOf(e.getOriginalMessage()).matches("(?s).*(token|Decimal point).*");
                throw syntax(file, json, e, inValue ? "in " + Messages.quote(key) + ", " : "");
            }
        }
    }

    private static Map<Key, Field> object(Path file, JsonParser json, boolean sizesOnly) throws IOException {
        JsonToken first = json.nextToken();
        if (first != JsonToken.START_OBJECT) {
            throw new BadInput(file + (first == null ? ": the file is empty" : ": this is no JSON object")
                    + "; a problem looks like {\"A\": [[0, 1], [-1, 0]], \"dt\": 0.1, ...}");
        }
        var fields = new EnumMap<Key, Field>(Key.class);
        var seen = EnumSet.noneOf(Key.class);
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String place = place(file, json);
            Key key = Key.of(json.currentName(), place);
            if (!seen.add(key)) {
                throw new BadInput(place + ": the key \"" + key + "\" is given twice");
            }
            if (json.nextToken() != JsonToken.VALUE_NULL) {
                fields.put(key, value(file, json, key, sizesOnly, place));
            } else if (!key.mayBeNull()) {
                throw new BadInput(place + ": " + key + " is null; give its numbers or leave the key out");
            }
        }
        if (json.nextToken() != null) {
            throw new BadInput(place(file, json) + ": more text follows the problem's closing brace");
        }
        return fields;
    }

    private static Field value(Path file, JsonParser json, Key key, boolean sizesOnly, String place)
            throws IOException {
        try {
            return new JsonValue(file, json, key, sizesOnly).read(place);
        } catch (JsonProcessingException e) {
            throw syntax(file, json, e, "in " + key + ", ");
        }
    }

    private static BadInput syntax(Path file, JsonParser json, JsonProcessingException e, String within) {
        JsonLocation at = e.getLocation() == null ? json.currentLocation() : e.getLocation();
        return new BadInput(
                file + ", line " + at.getLineNr() + ", column " + at.getColumnNr() + ": " + within + cause(e), e);
    }

    static String place(Path file, JsonParser json) {
        return file + ", line " + json.currentTokenLocation().getLineNr();
    }

    /** Jackson's own words, without its advice to programmers. */
    private static String cause(JsonProcessingException e) {
        String message = String.valueOf(e.getOriginalMessage());
        if (e instanceof StreamConstraintsException) {
            return "this is past the limit of 2,000 characters for a number, or of 100,000 for a text";
        }
        if (e instanceof JsonEOFException || message.contains("end-of-input")) {
            return "the file ends in the middle of the JSON";
        }
        if (message.contains("comment")) {
            return "JSON has no comments; put remarks under \"description\"";
        }
        if (message.matches("(?s).*(comma to separate Array|Decimal point|token '(np|array|matrix)).*")) {
            return "this is not valid JSON, whose lists have commas and whose numbers do not end in a point; NumPy's"
                    + " tolist() and MATLAB's jsonencode write it so, and with all digits";
        }
        return "this is not valid JSON: "
                + message.replaceAll(
                                "(?s)(: enable `|(: was expecting)? \\(JSON String| \\(for \\w+ starting at).*", "")
                        .replaceAll(" \\(code \\d+[^)]*\\)", "");
    }
}
