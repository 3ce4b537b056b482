package io.github.intersample.proofs.floating;

import java.util.List;

/**
 * A matrix that depends on parameters {@code e} in [-1, 1], to first order and in doubles. For every {@code e} it is
 * within {@code rest + 2^-52 magnitude} of {@code centre + sum e_j slope_j}, entry by entry.
 *
 * <p>A row {@code w_0 + sum e_j w_j} is held as its blocks side by side, and is multiplied by {@link #lifted}.
 *
 * @param magnitude at least that of the centre, and stored wherever the centre is
 */
public record Linearization(Sparse centre, Sparse magnitude, List<Sparse> slopes, Sparse rest) {
    public int blocks() {
        return slopes.size() + 1;
    }

    /** Bounds the distance of any member from the centre, apart from {@code 2^-52 magnitude}. */
    public Sparse spread() {
        var sum = new Sparse.Builder(centre.rows(), centre.cols()).add(0, 0, rest);
        slopes.forEach(slope -> sum.add(0, 0, slope.abs()));
        return sum.build().up();
    }

    /** Bounds the distance of any member from the centre. */
    public Sparse radius() {
        return spread().add(magnitude.times(0x1p-52)).up();
    }

    /** Returns the matrix that takes the blocks of a row to those of its product, without the terms of second order. */
    public Sparse lifted() {
        return lift(centre, slopes);
    }

    /** Returns the same of the magnitudes. */
    public Sparse liftedMagnitude() {
        return lift(magnitude, slopes.stream().map(Sparse::abs).toList());
    }

    private static Sparse lift(Sparse diagonal, List<Sparse> first) {
        if (first.isEmpty()) {
            return diagonal;
        }
        int rows = diagonal.rows();
        int cols = diagonal.cols();
        var lifted = new Sparse.Builder(rows * (first.size() + 1), cols * (first.size() + 1)).add(0, 0, diagonal);
        for (int b = 1; b <= first.size(); b++) {
            lifted.add(0, b * cols, first.get(b - 1)).add(b * rows, b * cols, diagonal);
        }
        return lifted.build();
    }

    /**
     * Returns the matrix that takes the magnitudes of a row's blocks to a bound on what {@link #lifted} leaves out: the
     * first block times the rest, and each other block times the spread.
     */
    public Sparse remainder() {
        Sparse spread = spread();
        var stacked = new Sparse.Builder(centre.rows() * blocks(), centre.cols()).add(0, 0, rest);
        for (int b = 1; b < blocks(); b++) {
            stacked.add(b * centre.rows(), 0, spread);
        }
        return stacked.build();
    }
}
