package io.github.intersample.interval;

import java.util.Locale;

/** What is certain of every operation behind a {@link DecoratedInterval} on all its operands' members, least first. */
public enum Decoration {
    /** Ill-formed: the result of an invalid construction, or of any operation on one. */
    ILL,
    /** Trivial: nothing is certain. Some members may have been outside a domain. */
    TRV,
    /** Defined. */
    DEF,
    /** Defined, and continuous on the operands. This is what a fixed-point theorem needs. */
    DAC,
    /** Common: defined, continuous at every member, and with bounded operands and results. */
    COM;

    /** Tells whether this promises all that the other does. */
    public boolean isAtLeast(Decoration other) {
        return compareTo(other) >= 0;
    }

    Decoration min(Decoration other) {
        return isAtLeast(other) ? other : this;
    }

    /** Returns the standard's name, in lower case. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
