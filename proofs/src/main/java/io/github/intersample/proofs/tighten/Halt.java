package io.github.intersample.proofs.tighten;

/** Ends a search early, with a result that holds no rows. */
final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Tightening result;

    Halt(Tightening result) {
        super(null, null, false, false);
        this.result = result;
    }

    static Halt undecided(String reason) {
        return new Halt(new Tightening.Undecided(reason));
    }

    static Halt outOfRange() {
        return undecided("the rows would hold numbers beyond the range of doubles; try other units or a shorter dt");
    }

    Tightening result() {
        return result;
    }
}
