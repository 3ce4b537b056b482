package io.github.intersample.files;

import io.github.intersample.files.problem.Contents;
import io.github.intersample.files.problem.ProblemReader;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a problem file says, be it JSON or a MAT-file. Immutable. */
public final class ProblemFile {
    private final Contents contents;

    private ProblemFile(Contents contents) {
        this.contents = contents;
    }

    /**
     * Reads a problem and the model that it names, with every number exactly as the file has it.
     *
     * @throws BadInput if a file cannot be read, is ambiguous or is past a limit
     */
    public static ProblemFile read(Path file) {
        return new ProblemFile(ProblemReader.read(file));
    }

    /**
     * Reads a problem from JSON that names no other file, such as the problem of a certificate.
     *
     * @param name what messages call the text
     * @throws BadInput if the text is no such problem
     */
    public static ProblemFile parse(Path name, String json) {
        return new ProblemFile(ProblemReader.parse(name, json));
    }

    /**
     * Returns the mathematics. One sample is a box of one point; a box may lack ends, and there may be no constraint.
     * For a plant without inputs, u0 is the box of no components whenever x0 is given.
     */
    public Model model() {
        return contents.model();
    }

    /**
     * Returns the model as a problem of one hold.
     *
     * @throws BadInput naming the key that a {@link Problem} cannot express
     */
    public Problem problem() {
        return model().asProblem()
                .orElseThrow(() -> new BadInput(sources().get(0) + ": "
                        + Stream.of("controller", "holds", "disturbance", "parameters")
                                .filter(this::has)
                                .findFirst()
                                .orElse("an interval in C or D")
                        + " does not fit a plain problem of one hold"));
    }

    /** Tells whether the file or its model gives a key, such as {@code holds} or {@code controller.delay}. */
    public boolean has(String key) {
        return contents.keys().contains(key);
    }

    /**
     * Tells whether the file asks for this constraint of the problem. It does for all but a row of H whose b is infinite,
     * which stays as {@code 0 <= 1} so that the other rows keep their numbers.
     */
    public boolean asksFor(Constraint constraint) {
        return constraint.signal() != Constraint.Signal.POLYTOPE
                || !contents.openRows().contains(constraint.index());
    }

    /** Returns the user's title. */
    public Optional<String> name() {
        return contents.name();
    }

    /** Returns the user's remarks. */
    public Optional<String> description() {
        return contents.description();
    }

    /** Returns a name for each state: the user's, or x1, x2 and so on. */
    public List<String> states() {
        return contents.states();
    }

    /** Returns a name for each input, none of which is also that of a state. */
    public List<String> inputs() {
        return contents.inputs();
    }

    /** Returns a name for each row of C. */
    public List<String> outputs() {
        return contents.outputs();
    }

    /** Returns the doubts about the file: signs that it may mean another problem than the one that was read. */
    public List<Warning> warnings() {
        return contents.warnings();
    }

    /** Returns every file that was read, the problem file first. */
    public List<Path> sources() {
        return contents.sources();
    }
}
