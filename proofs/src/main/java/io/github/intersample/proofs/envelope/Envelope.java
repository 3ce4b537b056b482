package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Enclosure;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * The pieces of a quantity's weights, in order from the start of the hold to its end. Where the budget or the range of
 * the numbers runs out, the last piece is unbounded. Used once.
 */
public interface Envelope<I extends Enclosure<I>> extends Iterator<Piece<I>> {
    /** Returns one piece for all that is still to come, where that is much and the plant has an equilibrium. */
    default Optional<Piece<I>> tail() {
        return Optional.empty();
    }

    /** Returns the worst disturbance for the pieces so far, if they have a weight for it. */
    default List<Switching> switchings() {
        return List.of();
    }

    /** Returns the finest pieces that these offer, in order. */
    default Envelope<I> fine() {
        Envelope<I> coarse = this;
        var waiting = new ArrayDeque<Piece<I>>();
        return new Envelope<>() {
            @Override
            public boolean hasNext() {
                return !waiting.isEmpty() || coarse.hasNext();
            }

            @Override
            public Piece<I> next() {
                Piece<I> piece = waiting.isEmpty() ? coarse.next() : waiting.pop();
                while (piece.finer().isPresent()) {
                    List<Piece<I>> parts = piece.finer().orElseThrow().get();
                    for (int k = parts.size() - 1; k > 0; k--) {
                        waiting.push(parts.get(k));
                    }
                    piece = parts.get(0);
                }
                return piece;
            }

            @Override
            public List<Switching> switchings() {
                return coarse.switchings();
            }
        };
    }

    static <I extends Enclosure<I>> Envelope<I> of(Iterator<Piece<I>> pieces) {
        return new Envelope<>() {
            @Override
            public boolean hasNext() {
                return pieces.hasNext();
            }

            @Override
            public Piece<I> next() {
                return pieces.next();
            }
        };
    }
}
