package io.github.intersample.files.problem;

import static io.github.intersample.files.problem.Problems.assertRefused;
import static io.github.intersample.files.problem.Problems.json;
import static io.github.intersample.files.problem.Problems.meaning;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Range;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonProblemTest {
    @TempDir
    Path folder;

    /** Completes the keys with dt and, unless they start with one, an A of two states. */
    private Path problem(String keys) throws IOException {
        return json(folder, "{'dt': 1, " + (keys.startsWith("'A'") ? "" : "'A': [[0, 1], [-4, 0]], ") + keys + "}");
    }

    @Test
    void readsEveryKey() throws IOException {
        Path path = json(folder, """
                {'A': [[0.1, '1/3'], ['[-4.4, -3.6]', '0x1.8p-3']], 'B': [[0], [1e-400]], 'C': [[1, 2]], 'D': [[3]],
                 'dt': 0.05, 'x_min': [null, -2], 'x_max': [1, null], 'u_max': [4], 'y_min': [-5], 'H': [[6, 7]],
                 'x0_min': [0, null], 'x0_max': [1, 2], 'u0': [0.3],
                 'name': 'N', 'description': ['a', 'b'], 'states': ['p', 'v'], 'outputs': ['p']}""");
        ProblemFile file = ProblemFile.read(path);
        Problem problem = file.problem();
        RationalMatrix b = RationalMatrix.parse("0", "1e-400");
        assertEquals(
                new Plant(
                        RationalMatrix.parse("1/10 1/3", "-4.4 3/16"),
                        RationalMatrix.parse("1/10 1/3", "-3.6 3/16"),
                        b,
                        b),
                problem.plant());
        assertEquals(Rational.parse("1/20"), problem.dt());
        assertEquals(
                List.of(
                        "x_max[1] [[1, 0, 0]] 1",
                        "x_min[2] [[0, 1, 0]] -2",
                        "u_max[1] [[0, 0, 1]] 4",
                        "y_min[1] [[1, 2, 3]] -5",
                        "H[1] [[6, 7, 0]] 1"),
                problem.constraints().on(problem.plant()).stream()
                        .map((Constraint c) -> c.name() + " " + c.row() + " " + c.bound())
                        .toList());
        assertEquals(
                List.of(Range.of(0, 1), Range.of(Double.NEGATIVE_INFINITY, 2)),
                problem.x0().orElseThrow().ranges());
        assertEquals(Optional.of(Box.point(List.of(Rational.parse("3/10")))), problem.u0());
        assertEquals(
                List.of(
                        Optional.of("N"),
                        Optional.of("a\nb"),
                        List.of("p", "v"),
                        List.of("u1"),
                        List.of("p"),
                        List.of(path)),
                List.of(file.name(), file.description(), file.states(), file.inputs(), file.outputs(), file.sources()));
    }

    @Test
    void aPlantWithoutInputsNeedsNoU0() throws IOException {
        assertEquals(
                Optional.of(Box.all(0)),
                ProblemFile.read(problem("'x0': [1, 2]")).problem().u0());
        assertEquals(
                Optional.empty(),
                ProblemFile.read(problem("'u0': []")).problem().u0());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'B': [0, 3]                                  | 'B': [[0], [3]]
            'B': []                                      | 'name': null
            'B': [[], []], 'u0': [], 'u_max': []         | 'name': ''
            'C': [1, 2], 'y_max': 8                      | 'C': [[1, 2]], 'y_max': [8]
            'H': [1, 2], 'b': 3                          | 'H': [[1, 2]], 'b': [3]
            'H': [[1, 2], [3, 4]]                        | 'H': [[1, 2], [3, 4]], 'b': [1, 1]
            'A': -2, 'B': 3, 'x0': 1, 'u0': 2            | 'A': [[-2]], 'B': [[3]], 'x0': [1], 'u0': [2]
            'A': 1, 'B': [2, 3], 'C': [4, 5], 'y_max': [1, 1] | 'A': [[1]], 'B': [[2, 3]], 'C': [[4], [5]], 'y_max': [1, 1]
            'A': 1, 'B': [2, 3], 'C': 4, 'D': [5, 6], 'y_max': 1 | 'A': 1, 'B': [2, 3], 'C': 4, 'D': [[5, 6]], 'y_max': 1
            'A': 1, 'B': 2, 'C': [3, 4], 'D': [5, 6], 'y_max': [1, 1] | 'A': 1, 'B': 2, 'C': [3, 4], 'D': [[5], [6]], 'y_max': [1, 1]
            'A': 1, 'B': [2, 3], 'C': 4, 'D': 0, 'y_max': 1 | 'A': 1, 'B': [2, 3], 'C': 4, 'y_max': 1
            'x0': [[1], [2]], 'x_max': [[3, 4]]          | 'x0': [1, 2], 'x_max': [3, 4]
            'x_max': [Infinity, 1], 'x_min': [0, -Infinity] | 'x_max': [null, 1], 'x_min': [0, null]
            'x_max': ['Inf', '1'], 'x_min': null         | 'x_max': [null, 1]
            'x_max': [1.0E+00, -0.0]                     | 'x_max': [1, 0]
            'x0_min': [1, 2], 'x0_max': [1, 2]           | 'x0': [1, 2]
            'A': '[2, 2]'                                | 'A': 2
            'B': {'entries': [[2, 1, 3]], 'cols': 1, 'rows': 2} | 'B': [0, 3]
            'B': {'rows': 2, 'cols': 1, 'entries': [2, 1, 3]} | 'B': [0, 3]
            'B': {'rows': 2.0, 'cols': 1, 'entries': [[2.0, 1.0, '[1, 2]']]} | 'B': [0, '[1,2]']
            'B': {'rows': 2, 'cols': 1, 'entries': []}   | 'B': [0, 0]
            'B': [0, 3], 'inputs': 'F', 'states': ['', ' v '] | 'B': [0, 3], 'inputs': ['F'], 'states': ['x1', 'v']
            """)
    void readsWhatToolsWrite(String written, String clean) throws IOException {
        assertEquals(meaning(problem(clean)), meaning(problem(written)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'xmax': [1, 1]                     | line 1: unknown key "xmax"; did you mean "x_max"?
            'X_MIN': [1, 1]                    | did you mean "x_min"?
            'u_mxa': 1                         | did you mean "u_max"?
            'Ts': 1                            | must be the continuous-time matrices
            'E': 1                             | descriptor
            'dt': 2                            | the key "dt" is given twice
            'x0': null, 'x0': [1, 2]           | the key "x0" is given twice
            'x_max': [1, -Infinity]            | x_max[2] is -Infinity, which no value keeps
            'x_min': [Infinity, 0]             | x_min[1] is Infinity, which no value keeps
            'x_max': [NaN, 1]                  | x_max[1] is NaN
            'x_max': 1                         | x_max is a single value, but the plant has 2 states
            'x_max': []                        | leave the key out
            'x_max': [[1, 2], [3, 4]]          | x_max must be a list
            'x_max': [true, 1]                 | x_max holds true
            'x_max': ['1,5', 1]                | in x_max[1], "1,5" is not a number
            'x_max': ['', 1]                   | is not a number
            'x_min': [0, 2], 'x_max': [1, 1]   | x_min[2] leaves no room: the minimum 2 is above the maximum 1
            'u_max': [1]                       | there is no B
            'u0': 1                            | there is no B
            'y_max': [1]                       | there is no C
            'B': [0, 1], 'D': 1                | D is given, but there is no C
            'C': [0, 1], 'D': 1                | there is no B
            'B': [0, 1], 'C': [0, 1], 'D': [1, 2] | D is a list of 2 entries, but C has 1 row and the plant has 1 input
            'b': [1]                           | there is no H
            'H': [1, 2], 'b': null             | b is null
            'H': [1, 2], 'b': [NaN]            | b is NaN, where a finite number is needed
            'x0': [1, null]                    | x0[2] is null
            'x0': [1, 2], 'x0_min': [0, 0]     | x0 stands beside x0_min
            'x0': ['[1, 2]', 0]                | only an entry of A, B, C, D or disturbance.B may be an interval
            'B': [[0, 1]]                      | B is 1 by 2, but needs a row for each state
            'B': [0, 1, 2, 3]                  | needs a row for each state
            'C': [[0], [1]]                    | needs a column for each state
            'A': [1, 2, 3, 4]                  | A must be a square matrix
            'A': []                            | A must be a square matrix
            'A': [[1, 2], [3]]                 | A has 1 entries in row 2, but 2 in row 1
            'A': [[1, 2], 3]                   | mixes rows with single entries
            'A': [[[1, 2]]]                    | an interval is written as text
            'A': [[1, null], [3, 4]]           | A(1, 2) is null
            'A': '[2, 1]'                      | lower end is above
            'A': '[1, Inf]'                    | where a finite number is needed
            'A': '[1,5, 2,5]'                  | an interval is written like
            'A': '1/0'                         | A(1, 1): the divisor 0 is zero
            'A': {'rows': 1, 'cols': 1, 'entries': [[1, 1, 0], [1, 1, 2]]} | entry (1, 1) is given twice
            'x0': {'rows': 2, 'cols': 1, 'entries': [[1, 1, 0], [1, 1, 2]]} | x0[1] is given twice
            'A': {'rows': 1, 'cols': 1, 'entries': [[0, 0, 1]]} | indices start at 1
            'A': {'rows': 1, 'cols': 1, 'entries': [[1, 2, 1]]} | outside its 1 rows and 1 columns
            'A': {'rows': 1, 'cols': 1, 'entries': [[1, 1.5, 1]]} | where a whole number is needed
            'A': {'rows': 1, 'cols': 1, 'entries': [[1, 1]]} | [row, column, value]
            'A': {'rows': 1, 'cols': 1}        | needs all of rows, cols and entries
            'A': {'rows': 1, 'rows': 1}        | twice
            'A': {'shape': 1}                  | has the key "shape"
            'states': ['a', 'a']               | holds the name "a" twice
            'states': ['a', 0]                 | states[2] must be text
            'states': ['a']                    | the plant has 2 states
            'B': [0, 1], 'states': ['a', 'u1'] | "u1" names both a state and an input
            'model': 'absent.mat'              | the model "absent.mat" is not at
            'model': 'p.json'                  | this file is no MAT-file
            'x\\u001b[2J': 1                   | "x\\u001b[2J"
            'x0': [1, 2,]                      | line 1, column 47: in x0, this is not valid JSON
            'x0': [1, 2] /* rest */            | JSON has no comments
            'x0': [1, 2]} {                    | more text follows
            'A': 1e5001                        | limit of 5,000 on a decimal exponent
            'A': {'rows': 200001, 'cols': 200001, 'entries': []} | limit of 200,000 states
            'A': {'rows': 1e30, 'cols': 1, 'entries': []} | limit of 200,000 states
            'B': {'rows': 2, 'cols': 200001, 'entries': []} | B is past the limit of 200,000 states or inputs
            'H': {'rows': 10001, 'cols': 2, 'entries': []} | limit of 10,000 constraints
            'H': {'rows': 10000, 'cols': 2, 'entries': []}, 'x_max': [1, null] | 10001 bounds are past the limit
            """)
    void refusesWithTheCause(String keys, String cause) throws IOException {
        assertRefused(problem(keys), cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                    | the file is empty
            [1]                   | no JSON object
            {'A': [[1             | ends in the middle
            {'A': 1}              | dt is missing
            {'dt': 1}             | A is missing
            {'A': 1, 'dt': 0}     | dt must be above 0
            {'A': 1, 'dt': [1, 2]} | must be one number
            """)
    void refusesWhatIsNoProblem(String text, String cause) throws IOException {
        assertRefused(json(folder, text), cause);
    }

    @Test
    void namesAFileThatCannotBeRead() throws IOException {
        assertRefused(folder.resolve("absent.json"), "no such file");
        assertRefused(Files.createDirectory(folder.resolve("inner")), "folder");
    }

    @Test
    void theLimitsThemselvesAreAllowed() throws IOException {
        String longest = "0." + "3".repeat(1998);
        assertEquals(
                RationalMatrix.parse(longest),
                ProblemFile.read(problem("'A': " + longest)).problem().plant().aMin());
        assertRefused(problem("'A': " + longest + "3"), "2,000 characters");
        assertRefused(problem("'A': " + longest + "3".repeat(200_000)), "2,000 characters");
        Problem largest = ProblemFile.read(problem("'B': {'rows': 2, 'cols': 1998, 'entries': [[1, 1, 1e-5000]]},"
                        + "'H': {'rows': 10000, 'cols': 2, 'entries': []}"))
                .problem();
        assertEquals(10_000, largest.constraints().on(largest.plant()).size());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsEveryEncoding(String charset, boolean mark) throws IOException {
        Path path = folder.resolve("encoded.json");
        Files.writeString(
                path, (mark ? "\ufeff" : "") + Problems.SPRING.replace("\n", "\r\n"), Charset.forName(charset));
        assertEquals(meaning(json(folder, Problems.SPRING)), meaning(path));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Infinity", "'_Inf_'", "'inf'"})
    void anInfiniteBoundOfAPolytopeIsNone(String infinity) throws IOException {
        ProblemFile file =
                ProblemFile.read(problem("'H': [[1, 0], [0, 1]], 'b': [" + infinity + ", 2], 'x_min': ['-_Inf_', 0]"));
        assertEquals(
                List.of("x_min[2]", "H[2]"),
                file.problem().constraints().on(file.problem().plant()).stream()
                        .filter(file::asksFor)
                        .map(Constraint::name)
                        .toList());
        assertRefused(problem("'H': [1, 0], 'b': '-_Inf_'"), "b is -Infinity");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[ 0.   1. ]\n [-4.  -0.2]]",
                "[[0 1]\n [2 3]]",
                "array([[0., 1.]])",
                "np.array([[0, 1]])",
                "'[[ 0.  1.] [-4. -0.2]]'",
                "'[0 1; 2 3]'",
                "['[0. 1.]', '[2. 3.]']"
            })
    void namesAMatrixThatWasPastedAsItIsPrinted(String matrix) throws IOException {
        Path path = json(folder, "{'dt': 1, 'B': [0, 1], 'x0': [1, 2], 'A': " + matrix + "}");
        String message =
                assertThrows(BadInput.class, () -> ProblemFile.read(path)).getMessage();
        assertTrue(message.matches(".*(in |: )\"?A\\b.*tolist\\(\\).*"), message);
    }
}
