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
import java.util.EnumSet;
import java.util.Set;

/** Reads the keys of a JSON problem file. */
final class JsonFields {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Limits.TEXT)
                    .maxStringLength(Limits.TEXT)
                    .build())
            .build();

    private final Path file;
    private final JsonParser json;
    private final boolean sizesOnly;
    private final Fields fields;
    private final Set<Key> seen = EnumSet.noneOf(Key.class);

    private JsonFields(Path file, JsonParser json, boolean sizesOnly) {
        this.file = file;
        this.json = json;
        this.sizesOnly = sizesOnly;
        fields = new Fields(file);
    }

    /** Reads the file; with {@code sizesOnly}, the matrices come without their entries and take no memory. */
    static Fields read(Path file, InputStream in, boolean sizesOnly) throws IOException {
        try (JsonParser json = JSON.createParser(TextDecoding.open(in))) {
            try {
                return new JsonFields(file, json, sizesOnly).problem();
            } catch (JsonProcessingException e) {
                String key = json.getParsingContext().getCurrentName();
                boolean inValue =
                        key != null && String.valueOf(e.getOriginalMessage()).matches("(?s).*(token|Decimal point).*");
                throw syntax(file, json, e, inValue ? "in " + Messages.quote(key) + ", " : "");
            }
        }
    }

    private Fields problem() throws IOException {
        JsonToken first = json.nextToken();
        if (first != JsonToken.START_OBJECT) {
            throw new BadInput(file + (first == null ? ": the file is empty" : ": this is no JSON object")
                    + "; a problem looks like {\"A\": [[0, 1], [-1, 0]], \"dt\": 0.1, ...}");
        }
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String place = place(file, json);
            read(Key.of(json.currentName(), place), place);
        }
        if (json.nextToken() != null) {
            throw new BadInput(place(file, json) + ": more text follows the problem's closing brace");
        }
        return fields;
    }

    private void read(Key key, String place) throws IOException {
        if (!seen.add(key)) {
            throw new BadInput(place + ": the key \"" + key + "\" is given twice");
        }
        if (json.nextToken() == JsonToken.VALUE_NULL) {
            if (!key.mayBeNull()) {
                throw new BadInput(place + ": " + key + " is null; give its numbers or leave the key out");
            }
        } else if (key.isGroup()) {
            group(key, place);
        } else {
            fields.keys().put(key, value(key, place));
        }
    }

    private void group(Key group, String start) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw new BadInput(start + ": " + group + " must be an object, such as "
                    + switch (group) {
                        case PARAMETERS -> "{\"m\": \"[0.8, 1.2]\", \"c\": 0.2}";
                        case CONTROLLER -> "{\"K\": [[2, 1]]} or {\"model\": \"controller.mat\"}";
                        case DISTURBANCE -> "{\"B\": [[0], [1]], \"min\": [-1], \"max\": [1]}";
                        default -> "{\"min\": [-1], \"max\": [1]}";
                    });
        }
        fields.openGroup(group, start);
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String place = place(file, json);
            String name = json.currentName();
            if (group == Key.PARAMETERS) {
                json.nextToken();
                Field value = value(group, place);
                fields.addParameter(name, new Field(place, group + "." + name, value.shape(), value.cells()));
            } else {
                read(group.member(name, place), place);
            }
        }
    }

    private Field value(Key key, String place) throws IOException {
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
