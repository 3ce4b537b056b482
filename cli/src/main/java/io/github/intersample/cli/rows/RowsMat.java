package io.github.intersample.cli.rows;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.intersample.proofs.tighten.Tightening.Tightened;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The rows as a MAT-file of version 5: the matrices, b and gap, as doubles. It holds no date, so its bytes repeat. */
final class RowsMat {
    private static final String TITLE = "MATLAB 5.0 MAT-file, written by intersample: ";
    private static final int TITLE_BYTES = 116;
    private static final int HEADER_BYTES = 128;
    private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;
    private static final short VERSION = 0x0100;
    private static final short BYTE_ORDER_MARK = 'M' << 8 | 'I';

    private static final int INT8 = 1;
    private static final int INT32 = 5;
    private static final int UINT32 = 6;
    private static final int DOUBLE = 9;
    private static final int MATRIX = 14;
    private static final int DOUBLE_CLASS = 6;

    /** The tags of the four parts of a matrix, its flags, its sizes and a name of at most 8 bytes. */
    private static final int MATRIX_OVERHEAD = 7 * 8;

    private RowsMat() {}

    static byte[] bytes(RowTable rows) {
        String title = TITLE + rows.relation();
        var file = new ByteArrayOutputStream();
        file.writeBytes(ByteBuffer.allocate(HEADER_BYTES)
                .order(ORDER)
                .put((title + " ".repeat(TITLE_BYTES - title.length())).getBytes(US_ASCII))
                .putLong(0)
                .putShort(VERSION)
                .putShort(BYTE_ORDER_MARK)
                .array());
        rows.matrices()
                .forEach((name, matrix) -> file.writeBytes(matrix(name, Tightened.nearest(matrix), matrix.cols())));
        file.writeBytes(column("b", Tightened.nearest(rows.b())));
        file.writeBytes(column("gap", rows.gap().toDoubleUp()));
        return file.toByteArray();
    }

    private static byte[] column(String name, double... values) {
        return matrix(
                name, Arrays.stream(values).mapToObj(x -> new double[] {x}).toArray(double[][]::new), 1);
    }

    private static byte[] matrix(String name, double[][] rows, int cols) {
        int data = Double.BYTES * rows.length * cols;
        ByteBuffer out = ByteBuffer.allocate(8 + MATRIX_OVERHEAD + data);
        out.order(ORDER);
        out.putInt(MATRIX).putInt(MATRIX_OVERHEAD + data);
        out.putInt(UINT32).putInt(8).putInt(DOUBLE_CLASS).putInt(0);
        out.putInt(INT32).putInt(8).putInt(rows.length).putInt(cols);
        out.putInt(INT8).putInt(name.length()).put(Arrays.copyOf(name.getBytes(US_ASCII), 8));
        out.putInt(DOUBLE).putInt(data);
        for (int j = 0; j < cols; j++) {
            for (double[] row : rows) {
                out.putDouble(row[j]);
            }
        }
        return out.array();
    }
}
