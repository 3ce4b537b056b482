package io.github.intersample.files.problem;

import io.github.intersample.files.Warning;
import io.github.intersample.proofs.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a problem file says; {@link io.github.intersample.files.ProblemFile} describes the parts. */
public record Contents(
        Model model,
        Set<String> keys,
        Set<Integer> openRows,
        Optional<String> name,
        Optional<String> description,
        List<String> states,
        List<String> inputs,
        List<String> outputs,
        List<Path> sources,
        List<Warning> warnings) {
    /** Makes the record from copies of the lists. */
    public Contents {
        keys = Set.copyOf(keys);
        openRows = Set.copyOf(openRows);
        states = List.copyOf(states);
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
        sources = List.copyOf(sources);
        warnings = List.copyOf(warnings);
    }
}
