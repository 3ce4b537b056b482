package io.github.intersample.cli.problem;

import io.github.intersample.cli.input.BadInput;
import io.github.intersample.proofs.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a problem file says.
 *
 * @param problem the mathematics. One sample is a box of one point; a box may lack ends, and there may be no
 *     constraint. For a plant without inputs, u0 is the box of no components whenever x0 is given
 * @param name the user's title
 * @param description the user's remarks
 * @param states a name for each state: the user's, or x1, x2 and so on
 * @param inputs a name for each input, none of which is also that of a state
 * @param outputs a name for each row of C
 * @param sources every file that was read, the problem file first
 */
public record ProblemFile(
        Problem problem,
        Optional<String> name,
        Optional<String> description,
        List<String> states,
        List<String> inputs,
        List<String> outputs,
        List<Path> sources) {
    /** Makes the record from copies of the lists. */
    public ProblemFile {
        states = List.copyOf(states);
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
        sources = List.copyOf(sources);
    }

    /**
     * Reads a problem, with every number exactly as the file has it.
     *
     * @throws BadInput if the file cannot be read, is ambiguous or is past a limit
     */
    public static ProblemFile read(Path file) {
        return ProblemReader.read(file);
    }
}
