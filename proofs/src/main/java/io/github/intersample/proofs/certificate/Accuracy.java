package io.github.intersample.proofs.certificate;

import io.github.intersample.proofs.check.kernel.Setup;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How hard one attempt tries.
 *
 * @param bits all errors together are about this many binary places below the size of a quantity
 * @param fineness each step follows a disturbance four times more closely
 */
record Accuracy(int bits, int fineness) {
    /** Enough for a margin of a thousandth, which most proofs have. */
    static final Accuracy FIRST = new Accuracy(16, 0);

    /** The last reaches the verifier's own limit of some 1,200 digits. */
    private static final int MOST_BITS = 4096;

    /** Returns the accuracies after the first. Beside a disturbance the width of the cells limits the accuracy. */
    static List<Accuracy> further(Setup setup) {
        return setup.disturbanceGain.cols() > 0
                ? IntStream.rangeClosed(1, 12)
                        .mapToObj(k -> new Accuracy(16 + 3 * k, k))
                        .toList()
                : IntStream.iterate(32, bits -> bits <= MOST_BITS, bits -> 2 * bits)
                        .mapToObj(bits -> new Accuracy(bits, 0))
                        .toList();
    }
}
