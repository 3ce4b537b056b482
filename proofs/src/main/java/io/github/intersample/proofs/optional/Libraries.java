package io.github.intersample.proofs.optional;

/** Finds out which optional dependencies are there. */
public final class Libraries {
    private Libraries() {}

    /** Tells whether this module can use the named class, without initialising it. */
    public static boolean has(String className) {
        try {
            Class<?> found = Class.forName(className, false, Libraries.class.getClassLoader());
            return Libraries.class.getModule().canRead(found.getModule());
        } catch (ClassNotFoundException missing) {
            return false;
        }
    }
}
