package io.github.intersample.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.github.intersample.files.Warning;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Range;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;

/** The one style of every command's JSON: an indented object in ASCII. */
public final class Json {
    /** Writes the members of an object. */
    public interface Members {
        /** Writes them to the open object. */
        void writeTo(JsonGenerator json) throws IOException;
    }

    private Json() {}

    /** Prints an object and a line end. */
    public static void print(Writer out, Members members) {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .build();
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                    .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));
            json.writeStartObject();
            members.writeTo(json);
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the members of a result, followed by its warnings. */
    public static Members withWarnings(Members members, List<Warning> warnings) {
        return json -> {
            members.writeTo(json);
            json.writeArrayFieldStart("warnings");
            for (Warning warning : warnings) {
                json.writeStartObject();
                json.writeStringField("code", warning.code());
                json.writeStringField("message", warning.message());
                json.writeEndObject();
            }
            json.writeEndArray();
        };
    }

    /** Writes both ends exactly, as strings. */
    static void write(JsonGenerator json, Range range) throws IOException {
        json.writeStartArray();
        json.writeString(lower(range));
        json.writeString(upper(range));
        json.writeEndArray();
    }

    static String lower(Range range) {
        return range.min().map(Rational::toString).orElse("-Infinity");
    }

    static String upper(Range range) {
        return range.max().map(Rational::toString).orElse("Infinity");
    }
}
