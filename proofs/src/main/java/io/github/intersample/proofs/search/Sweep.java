package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Precision;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Envelope;
import io.github.intersample.proofs.envelope.Piece;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;

/** The walk over the pieces of a hold, which all open inquiries share. */
final class Sweep {
    /** Work after which the user is told of the progress: some tenth of a second. */
    private static final long PROGRESS_STEP = 100_000_000;

    /** Dearer exponentials take minutes, which only a verdict is worth, and not more digits of a worst value. */
    private static final long MOST_FOR_DIGITS = Effort.USUAL / 8;

    /** A search, and the weights of a piece that are its own. */
    record Reader<I extends Enclosure<I>>(TimeSearch<I> search, UnaryOperator<Piece<I>> own) {}

    private Sweep() {}

    static void inBinary64(Question question) {
        at(question, Precision.binary64(), Arithmetic.BINARY64, question.effort());
    }

    static void reruns(Question question) {
        Inquiry.rerun(question.inquiries(), (precision, by) -> {
            if (question.undecided().isEmpty() && question.quantity().costOfRerun(precision) > MOST_FOR_DIGITS) {
                question.open().forEach(inquiry -> inquiry.halt(Stop.BUDGET));
            }
            at(question, precision, by, new Effort(Effort.USUAL));
        });
    }

    private static <I extends Enclosure<I>> void at(
            Question question, Precision<I> precision, Arithmetic by, Effort effort) {
        List<Inquiry> open = question.open();
        if (open.isEmpty()) {
            return;
        }
        // Each inquiry has its own doubts, and certified cells are kept for the next.
        for (List<Inquiry> together :
                precision.bits() > 53 ? open.stream().map(List::of).toList() : List.of(open)) {
            Envelope<I> envelope = question.quantity()
                    .envelope(
                            precision,
                            question.parameters(),
                            question.start().probes(),
                            together.get(0).doubts(),
                            effort);
            List<Reader<I>> readers = together.stream()
                    .map(inquiry -> new Reader<>(
                            new TimeSearch<>(
                                    precision,
                                    inquiry,
                                    new BoxReadout<>(
                                            precision,
                                            inquiry.constraint,
                                            question.start(),
                                            question.samples(),
                                            effort),
                                    question.parameters(),
                                    effort),
                            UnaryOperator.identity()))
                    .toList();
            walk(
                    envelope,
                    readers,
                    by,
                    effort,
                    together.get(0).constraint.settings().progress());
        }
    }

    static <I extends Enclosure<I>> void walk(
            Envelope<I> envelope, List<Reader<I>> readers, Arithmetic by, Effort effort, DoubleConsumer progress) {
        long shown = effort.spent();
        // A tail is tried after ever more pieces, so that the tries cost a share of the walk and lose a share of the
        // gain.
        for (long count = 1, nextTail = 1; envelope.hasNext(); count++) {
            Piece<I> piece = envelope.next();
            offer(piece, readers);
            if (readers.stream().allMatch(reader -> reader.search.isDone())) {
                break;
            }
            if (count == nextTail) {
                nextTail += 1 + count / 4;
                Optional<Piece<I>> tail = envelope.tail()
                        .filter(rest ->
                                readers.stream().allMatch(reader -> reader.search.accepts(reader.own.apply(rest))));
                if (tail.isPresent()) {
                    offer(tail.get(), readers);
                    break;
                }
            }
            if (effort.spent() - shown > PROGRESS_STEP) {
                shown = effort.spent();
                progress.accept(piece.to().toDoubleDown());
            }
        }
        readers.forEach(reader -> reader.search.finish(envelope.switchings(), by));
    }

    private static <I extends Enclosure<I>> void offer(Piece<I> piece, List<Reader<I>> readers) {
        for (Reader<I> reader : readers) {
            reader.search.offer(reader.own.apply(piece), readers.size());
        }
    }
}
