package io.github.intersample.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.github.intersample.files.BadInput;
import io.github.intersample.files.log.Signals;
import io.github.intersample.interval.Rational;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Keeps the names of the signals in a certificate's problem, so that its log can be read without the problem file. */
final class CertificateNames {
    private static final String PROBLEM = "\"problem\": {";

    private final List<String> states = new ArrayList<>();
    private final List<String> inputs = new ArrayList<>();
    private int stateCount;
    private int inputCount;

    private CertificateNames() {}

    /** Adds the names to a certificate as the library writes it. */
    static String add(String certificate, Signals signals) {
        int at = certificate.indexOf(PROBLEM);
        if (at < 0) {
            throw new IllegalStateException("the certificate has no problem");
        }
        String names = member("states", signals.states()) + member("inputs", signals.inputs());
        return new StringBuilder(certificate)
                .insert(at + PROBLEM.length(), names)
                .toString();
    }

    private static String member(String key, List<String> names) {
        return names.isEmpty()
                ? ""
                : names.stream()
                        .map(name -> new String(JsonStringEncoder.getInstance().quoteAsString(name)))
                        .collect(Collectors.joining("\", \"", "\n\"" + key + "\": [\"", "\"],"));
    }

    /** Returns the names in a certificate whose problem the checker has accepted. */
    static Signals read(String certificate, String file) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNumberLength(Integer.MAX_VALUE)
                        .build())
                .build();
        var found = new CertificateNames();
        try (JsonParser json = factory.createParser(certificate)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                boolean isProblem = json.currentName().equals("problem");
                json.nextToken();
                while (isProblem && json.nextToken() == JsonToken.FIELD_NAME) {
                    found.readMember(json);
                }
                json.skipChildren();
            }
        } catch (IOException e) {
            throw new BadInput(file + ": the names of the signals cannot be read; give --problem too", e);
        }
        return new Signals(
                names(found.states, found.stateCount, "x", file), names(found.inputs, found.inputCount, "u", file));
    }

    private void readMember(JsonParser json) throws IOException {
        String key = json.currentName();
        json.nextToken();
        switch (key) {
            case "A" -> stateCount = columns(json);
            case "B" -> inputCount = columns(json);
            case "states" -> readList(json, states);
            case "inputs" -> readList(json, inputs);
            default -> json.skipChildren();
        }
    }

    private static int columns(JsonParser json) throws IOException {
        int columns = 0;
        if (json.isExpectedStartObjectToken()) {
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                boolean isCount = json.currentName().equals("cols");
                json.nextToken();
                columns = isCount ? Rational.parse(json.getText()).numerator().intValue() : columns;
                json.skipChildren();
            }
        } else if (json.isExpectedStartArrayToken()) {
            while (json.nextToken() == JsonToken.START_ARRAY) {
                var row = new ArrayList<String>();
                readList(json, row);
                columns = row.size();
            }
        }
        return columns;
    }

    private static void readList(JsonParser json, List<String> into) throws IOException {
        if (!json.isExpectedStartArrayToken()) {
            if (json.currentToken() == JsonToken.VALUE_STRING) {
                into.add(json.getText());
            }
            json.skipChildren();
            return;
        }
        while (json.nextToken() != JsonToken.END_ARRAY) {
            into.add(json.getText());
            json.skipChildren();
        }
    }

    private static List<String> names(List<String> given, int count, String prefix, String file) {
        if (!given.isEmpty() && given.size() != count) {
            throw new BadInput(file + ": the problem has " + given.size() + " names for " + count + " signals");
        }
        return IntStream.range(0, count)
                .mapToObj(i -> given.isEmpty() || given.get(i).isEmpty() ? prefix + (i + 1) : given.get(i))
                .toList();
    }
}
