package io.github.intersample.files.problem;

import static io.github.intersample.files.problem.Mat5Stream.require;

import io.github.intersample.files.problem.MatVariable.Content;
import io.github.intersample.interval.Rational;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One array in a MAT-file of version 7.3. HDF5 lists its sizes backwards, which leaves the entries column by column. */
final class Mat73Array {
    private static final Set<String> CLASSES = Set.of(
            "double",
            "single",
            "logical",
            "int8",
            "int16",
            "int32",
            "int64",
            "uint8",
            "uint16",
            "uint32",
            "uint64",
            "char",
            "cell",
            "canonical empty");

    private final Node node;
    private final String className;
    private final boolean sparse;
    private final long[] sizes;

    Mat73Array(Node node) {
        this.node = node;
        Attribute named = node.getAttribute("MATLAB_class");
        this.className = named == null ? "" : String.valueOf(first(named));
        this.sparse = node.isGroup() && node.getAttribute("MATLAB_sparse") != null;
        if (sparse) {
            long rows = ((Number) first(node.getAttribute("MATLAB_sparse"))).longValue();
            this.sizes = new long[] {part("jc").getSize() - 1, rows};
        } else if (node instanceof Dataset data && !isMarkedEmpty(node)) {
            this.sizes = data.getDimensionsAsLong();
        } else {
            this.sizes = new long[] {0, 0};
        }
    }

    /** The data of an empty array are its sizes. */
    private static boolean isMarkedEmpty(Node node) {
        Attribute mark = node.getAttribute("MATLAB_empty");
        return mark != null && ((Number) first(mark)).intValue() != 0;
    }

    private static Object first(Attribute attribute) {
        Object data = attribute.getData();
        return data.getClass().isArray() ? Array.get(data, 0) : data;
    }

    private Dataset part(String name) {
        return (Dataset) ((Group) node).getChild(name);
    }

    private long rows() {
        return sizes.length < 1 ? 1 : sizes[sizes.length - 1];
    }

    private long cols() {
        return sizes.length < 2 ? 1 : sizes[sizes.length - 2];
    }

    boolean isStruct() {
        return className.equals("struct");
    }

    boolean isSmallerThan(long count) {
        return (double) rows() * cols() < count;
    }

    /** Tells what the array holds; the cells are those that {@link #visit} gives. */
    Content content(Field.Cells cells) {
        if (isStruct()) {
            return MatVariable.STRUCT_ARRAY;
        }
        if (className.isEmpty() || (node.isGroup() && !sparse && CLASSES.contains(className))) {
            // Without MATLAB's label, nothing tells a matrix from its transpose.
            return new MatVariable.Unreadable("is not stored as MATLAB stores a matrix; save the file with '-v7'");
        }
        if (!CLASSES.contains(className)) {
            return new MatVariable.Instance(className);
        }
        Dataset data = sparse ? part("data") : (Dataset) node;
        if (data != null && data.isCompound()) {
            return MatVariable.complex(rows(), cols());
        }
        if (Arrays.stream(sizes).limit(Math.max(0, sizes.length - 2)).anyMatch(size -> size != 1)) {
            return MatVariable.NOT_TWO_DIMENSIONAL;
        }
        if (rows() < 0 || cols() < 0) {
            return new MatVariable.Unreadable("has a size below zero");
        }
        if (sparse) {
            return MatVariable.sparse(rows(), cols(), data == null ? 0 : data.getSize(), cells);
        }
        return className.equals("char")
                ? MatVariable.lines(rows(), cols(), cells)
                : MatVariable.entries(rows(), cols(), cells);
    }

    void visit(HdfFile hdf, String where, Field.Visitor visitor) throws IOException {
        int rows = Math.toIntExact(rows());
        int count = Math.toIntExact(sparse ? Math.min(rows * cols(), Limits.ENTRIES) : rows * cols());
        if (count == 0) {
            return;
        }
        if (sparse) {
            var pattern = new SparsePattern(
                    rows, (int) cols(), integers(part("ir"), count), integers(part("jc"), cols() + 1));
            Object values = pattern.count() == 0 ? new double[0] : flat(part("data"), count);
            pattern.visit(index -> number(values, index), visitor);
        } else if (className.equals("char")) {
            MatVariable.visitLines(integers((Dataset) node, count), rows, visitor);
        } else {
            Object values = flat((Dataset) node, count);
            for (int k = 0; k < count; k++) {
                RawEntry cell =
                        className.equals("cell") ? element(hdf, ((long[]) values)[k], where) : number(values, k);
                if (!cell.equals(RawEntry.ZERO)) {
                    visitor.accept(k % rows, k / rows, cell);
                }
            }
        }
    }

    private RawEntry element(HdfFile hdf, long address, String where) {
        var element = new Mat73Array(hdf.getNodeByAddress(address));
        Content content = element.className.equals("cell")
                ? MatVariable.NESTED_CELL
                : element.content(inner -> {
                    try {
                        element.visit(hdf, where, inner);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
        return MatVariable.element(content, element.className.equals("char"), where);
    }

    private Object flat(Dataset data, long most) throws IOException {
        require(data.getSize() <= most && data.getDataType().getSize() <= 8, "count of entries");
        // The addresses in a cell array are whole numbers too, and must not pass for entries.
        require(className.equals("cell") == (data.getDataType() instanceof Reference), "type of the entries");
        return data.getDataFlat();
    }

    private int[] integers(@Nullable Dataset data, long most) throws IOException {
        Object values = data == null ? new int[0] : flat(data, most);
        int[] integers = new int[Array.getLength(values)];
        Arrays.setAll(integers, k -> Math.toIntExact(((Number) Array.get(values, k)).longValue()));
        return integers;
    }

    private static RawEntry number(Object values, int index) {
        Number value = (Number) Array.get(values, index);
        if (value instanceof Double || value instanceof Float) {
            return RawEntry.of(value.doubleValue());
        }
        return new RawEntry.Exact(
                value instanceof BigInteger big ? Rational.of(big, BigInteger.ONE) : Rational.of(value.longValue()));
    }
}
