package io.github.intersample.files.problem;

import static io.github.intersample.files.problem.Mat5Stream.require;

import io.github.intersample.files.problem.MatVariable.Content;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lists the variables of a file in Octave's text format, which is what its plain {@code save} writes. */
final class OctaveFile {
    private static final int DEEPEST = 100;
    private static final Content NO_TEXT = MatVariable.lines(0, 0, visitor -> {});

    private final Path file;
    private final OctaveLines in;

    private OctaveFile(Path file, OctaveLines in) {
        this.file = file;
        this.in = in;
    }

    static List<MatVariable> variables(Path file) {
        var variables = new ArrayList<MatVariable>();
        try (var in = new OctaveLines(file, 0)) {
            var reader = new OctaveFile(file, in);
            while (in.toComment()) {
                Map.Entry<String, String> keyword = in.keyword();
                if (keyword.getKey().equals("name")) {
                    reader.read("", keyword.getValue(), 0, variables);
                }
            }
        } catch (IOException | NumberFormatException e) {
            throw MatFile.damaged(file, e);
        }
        return variables;
    }

    /** Reads the value that follows a name, and lists it or its members. */
    private void read(String scope, String name, int depth, List<MatVariable> into) throws IOException {
        require(depth < DEEPEST, "depth of nesting");
        String type = in.value("type").replaceFirst("^global ", "");
        if (type.equals("cell")) {
            into.add(new MatVariable(file, scope, name, cellArray(scope + name, depth)));
        } else if (type.endsWith("struct") || type.equals("class")) {
            members(type, scope, name, depth, into);
        } else {
            into.add(new MatVariable(file, scope, name, leaf(type, depth)));
        }
        MatFile.checkCount(file, into.size());
    }

    /** The members of an array of structs or objects are cell arrays, even if it has one element. */
    private void members(String type, String scope, String name, int depth, List<MatVariable> into) throws IOException {
        Map.Entry<String, String> keyword = in.keyword();
        boolean single = true;
        if (keyword.getKey().equals("classname")) {
            into.add(new MatVariable(file, scope, name, new MatVariable.Instance(keyword.getValue())));
            single = MatVariable.isModelClass(keyword.getValue());
            keyword = in.keyword();
        } else if (keyword.getKey().equals("ndims")) {
            single = OctaveMatrix.size(in, keyword).count() == 1;
            if (!single) {
                into.add(new MatVariable(file, scope, name, MatVariable.STRUCT_ARRAY));
            }
            keyword = in.keyword();
        }
        List<MatVariable> members = single ? into : new ArrayList<>();
        for (int left = Integer.parseInt(keyword.getValue()); left > 0; left--) {
            String member = in.value("name");
            long elements = 1;
            if (!type.equals("scalar struct")) {
                in.value("type");
                elements = OctaveMatrix.size(in, in.keyword()).count();
            }
            for (long k = 0; k < elements; k++) {
                if (!type.equals("scalar struct")) {
                    in.value("name");
                }
                read(scope + name + ".", member, depth + 1, elements == 1 ? members : new ArrayList<>());
            }
        }
    }

    private Content cellArray(String label, int depth) throws IOException {
        OctaveMatrix.Size size = OctaveMatrix.size(in, in.keyword());
        var elements = new ArrayList<Content>();
        for (long k = 0; k < size.count(); k++) {
            var found = new ArrayList<MatVariable>();
            read("", in.value("name"), depth + 1, found);
            boolean plain = found.size() == 1 && found.get(0).scope().isEmpty();
            elements.add(plain ? found.get(0).content() : MatVariable.STRUCT_ARRAY);
        }
        return size.content(visitor -> {
            for (int k = 0; k < elements.size(); k++) {
                Content element = elements.get(k);
                RawEntry cell = MatVariable.element(element, element.equals(NO_TEXT), file + ": " + label);
                visitor.accept(k % size.rows(), k / size.rows(), cell);
            }
        });
    }

    private Content leaf(String type, int depth) throws IOException {
        if (type.endsWith("string")) {
            return text();
        }
        if (type.equals("function handle")) {
            skipCapturedVariables(depth);
        }
        return OctaveMatrix.read(file, in, type);
    }

    /** An anonymous function is followed by the variables that it uses, which are none of the file's. */
    private void skipCapturedVariables(int depth) throws IOException {
        while (in.atComment()) {
            in.line();
        }
        if (in.line().equals("@<anonymous>")) {
            in.line();
            // A blank line ends the value, so only a count can follow at once.
            String count = in.line();
            for (int left = count.isEmpty() ? 0 : Integer.parseInt(count.replaceFirst("\\D*", "")); left > 0; left--) {
                read("", in.value("name"), depth + 1, new ArrayList<>());
            }
        }
    }

    private Content text() throws IOException {
        Map.Entry<String, String> keyword = in.keyword();
        if (!keyword.getKey().equals("elements")) {
            in.text(OctaveMatrix.size(in, keyword).count());
            return MatVariable.NOT_TWO_DIMENSIONAL;
        }
        var lines = new ArrayList<String>();
        long longest = 0;
        for (int left = Integer.parseInt(keyword.getValue()); left > 0; left--) {
            long length = Long.parseLong(in.value("length"));
            longest = Math.max(longest, length);
            lines.add(in.text(length).stripTrailing());
        }
        if (longest == 0) {
            return NO_TEXT;
        }
        return MatVariable.lines(lines.size(), longest, visitor -> {
            for (int row = 0; row < lines.size(); row++) {
                visitor.accept(row, 0, new RawEntry.Text(lines.get(row)));
            }
        });
    }
}
