package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.problem.MatVariable.Content;
import io.jhdf.HdfFile;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** Lists the variables of a MAT-file of version 7.3, which is HDF5 inside. Only such a file loads that library. */
final class Mat73File {
    private static final long SMALL = 100_000;

    private final Path file;
    private final List<MatVariable> variables = new ArrayList<>();
    private long visited;

    private Mat73File(Path file) {
        this.file = file;
    }

    static List<MatVariable> variables(Path file) {
        var reader = new Mat73File(file);
        reader.open(true, hdf -> reader.addMembers(hdf, "", 0));
        return reader.variables;
    }

    private void addMembers(Group group, String scope, int depth) {
        for (Node node : new TreeMap<>(group.getChildren()).values()) {
            String name = node.getName();
            // These hold the insides of cell arrays and objects.
            if (name.equals("#refs#") || name.equals("#subsystem#")) {
                continue;
            }
            MatFile.checkCount(file, ++visited);
            if (node.isLink()) {
                variables.add(new MatVariable(file, scope, name, new MatVariable.Unreadable("is a link")));
            } else if (node instanceof Group struct
                    && new Mat73Array(node).isStruct()
                    && depth < MatVariable.DEEPEST_STRUCT) {
                addMembers(struct, scope + name + ".", depth + 1);
            } else {
                variables.add(new MatVariable(file, scope, name, content(node, file + ": " + scope + name)));
            }
        }
    }

    private Content content(Node node, String where) {
        long address = node.getAddress();
        var array = new Mat73Array(node);
        boolean small = array.isSmallerThan(SMALL);
        return array.content(visitor ->
                open(small, hdf -> new Mat73Array(hdf.getNodeByAddress(address)).visit(hdf, where, visitor)));
    }

    private interface Reading {
        void from(HdfFile hdf) throws IOException;
    }

    /**
     * The library trusts the sizes and addresses in the file, so damage shows as any exception at all. So does a lack
     * of memory, where what is being read is known to be small.
     */
    private void open(boolean small, Reading reading) {
        try (var hdf = new HdfFile(file)) {
            reading.from(hdf);
        } catch (BadInput e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw MatFile.damaged(file, e);
        } catch (OutOfMemoryError e) {
            if (small) {
                throw MatFile.damaged(file, e);
            }
            throw e;
        }
    }
}
