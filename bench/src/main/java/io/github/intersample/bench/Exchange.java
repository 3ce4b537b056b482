package io.github.intersample.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** What passes between {@code bench/run} and a benchmark. */
final class Exchange {
    private Exchange() {}

    /** Reads a matrix of raw doubles in the machine's byte order, one row after another. */
    static double[][] matrix(String file, int rows) throws IOException {
        DoubleBuffer values = ByteBuffer.wrap(Files.readAllBytes(Path.of(file)))
                .order(ByteOrder.nativeOrder())
                .asDoubleBuffer();
        double[][] matrix = new double[rows][values.remaining() / rows];
        for (double[] row : matrix) {
            values.get(row);
        }
        return matrix;
    }

    /** Reports something about the result, to stand beside its time. */
    static void note(String name, double value) {
        System.out.println("note " + name + " " + value);
    }
}
