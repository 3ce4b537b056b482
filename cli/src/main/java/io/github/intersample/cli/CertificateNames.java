package io.github.intersample.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.github.intersample.files.BadInput;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.log.Signals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Keeps the names of the signals in a certificate's problem, so that its log can be read without the problem file. */
final class CertificateNames {
    private static final String PROBLEM = "\"problem\": {";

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

    /** Reads the problem of a certificate, whose JSON the checker has accepted. */
    static ProblemFile problem(String certificate, Path file) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNumberLength(Integer.MAX_VALUE)
                        .build())
                .build();
        try (JsonParser json = factory.createParser(certificate.toCharArray())) {
            for (json.nextToken(); json.nextToken() == JsonToken.FIELD_NAME; ) {
                boolean isProblem = json.currentName().equals("problem");
                json.nextToken();
                int start = (int) json.currentTokenLocation().getCharOffset();
                json.skipChildren();
                if (isProblem) {
                    return ProblemFile.parse(file, certificate.substring(start, (int)
                            json.currentLocation().getCharOffset()));
                }
            }
            throw new BadInput(file + ": it holds no problem");
        } catch (IOException e) {
            throw new BadInput(file + ": the names of the signals cannot be read; give --problem too", e);
        }
    }
}
