package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads pieces off a tree of certified cells, only where they are wanted. Used once. */
final class CellReader<I extends Enclosure<I>> {
    private final IntervalMatrix<I> probes;
    private final Spans wanted;
    private final Effort effort;

    /** Takes a row for each weight. */
    CellReader(IntervalMatrix<I> probes, Spans wanted, Effort effort) {
        this.probes = probes;
        this.wanted = wanted;
        this.effort = effort;
    }

    /** Returns the largest pieces that cover what is wanted of a cell. They may offer finer ones. */
    List<Piece<I>> coarse(CertifiedCell<I> cell) {
        if (!wanted.overlap(cell.from, cell.to())) {
            return List.of();
        }
        Piece<I> unknown = Piece.unknown(probes.precision(), cell.from, cell.to(), probes.rows(), 1);
        if (effort.isSpent() || cell.isLost()) {
            return List.of(unknown);
        }
        Supplier<List<Piece<I>>> finer = () ->
                cell.halves().stream().flatMap(half -> coarse(half).stream()).toList();
        if (!cell.isNarrow() && !wanted.cover(cell.from, cell.to())) {
            return finer.get();
        }
        Optional<Expansion<I>> expansion = cell.expansion();
        effort.spend(cell.flow.costOfPiece(cell.isNarrow()) / (expansion.isPresent() ? 1 : 100));
        return List.of(new Piece<>(
                cell.from,
                cell.to(),
                expansion
                        .map(e -> Affine.constant(probes.mul(e.coefficients().transpose()), 1))
                        .orElse(unknown.coefficients()),
                expansion.filter(Expansion::converged).isPresent() ? Optional.empty() : Optional.of(finer)));
    }

    /** Returns the pieces that offer no finer ones, in order. */
    Envelope<I> fine(CertifiedCell<I> cell) {
        return Envelope.of(coarse(cell).iterator()).fine();
    }
}
