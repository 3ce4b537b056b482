package io.github.intersample.files.problem;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import io.github.intersample.files.BadInput;
import io.github.intersample.files.text.Messages;
import io.github.intersample.files.text.TextDecoding;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The rows of a set, as the commands that find one write them.
 *
 * @param rows each row's coefficients, and then its right-hand side
 * @param doubles whether the file can hold only doubles
 */
public record RowsFile(List<List<Rational>> rows, boolean doubles) {
    /** Reads JSON, CSV or a MAT-file, by the end of its name, or throws {@link BadInput}. */
    public static RowsFile read(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".mat")) {
            MatFile file = MatFile.read(path);
            return new RowsFile(
                    joined(
                            path,
                            (key, rows) ->
                                    file.find("", key).map(variable -> Matrices.asGiven(variable.as(Key.H), rows))),
                    true);
        }
        try (InputStream bytes = Files.newInputStream(path);
                Reader in = TextDecoding.open(bytes)) {
            return new RowsFile(name.endsWith(".csv") ? csv(in) : json(path, in), false);
        } catch (JsonProcessingException | CsvParseException | NumberFormatException e) {
            throw new BadInput(path + ": these are not rows as tighten or invariant writes them", e);
        } catch (IOException e) {
            throw Messages.unreadable(path, e);
        }
    }

    private static List<List<Rational>> csv(Reader in) throws IOException {
        try (var lines = CsvReader.builder().ofCsvRecord(in)) {
            return lines.stream()
                    .skip(1)
                    .map(line -> line.getFields().stream().map(Rational::parse).toList())
                    .toList();
        }
    }

    private static List<List<Rational>> json(Path path, Reader in) throws IOException {
        Map<String, Field> fields = new HashMap<>();
        try (JsonParser json =
                new JsonFactory().createParser(in).enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)) {
            for (json.nextToken(); json.nextToken() == JsonToken.FIELD_NAME; json.skipChildren()) {
                String key = json.currentName();
                json.nextToken();
                if (List.of("H", "Hx", "Hu", "b").contains(key)) {
                    fields.put(key, new JsonValue(path, json, Key.H, false).read(path.toString()));
                }
            }
        }
        return joined(
                path, (key, rows) -> Optional.ofNullable(fields.get(key)).map(field -> Matrices.asGiven(field, rows)));
    }

    /** Sets H, or Hx and Hu, beside b. A matrix is asked for by its name and the rows that it should have. */
    private static List<List<Rational>> joined(
            Path path, BiFunction<String, Integer, Optional<RationalMatrix>> matrices) {
        int count = matrices.apply("b", 0)
                .orElseThrow(() -> new BadInput(path + ": b is missing"))
                .rows();
        List<List<Rational>> rows = IntStream.range(0, count)
                .<List<Rational>>mapToObj(i -> new ArrayList<>())
                .toList();
        for (String key : List.of("H", "Hx", "Hu", "b")) {
            matrices.apply(key, count).filter(part -> part.cols() > 0).ifPresent(part -> {
                if (part.rows() != count) {
                    throw new BadInput(path + ": " + key + " has " + part.rows() + " rows, but b has " + count);
                }
                IntStream.range(0, count * part.cols())
                        .forEach(k -> rows.get(k / part.cols()).add(part.get(k / part.cols(), k % part.cols())));
            });
        }
        return rows;
    }
}
