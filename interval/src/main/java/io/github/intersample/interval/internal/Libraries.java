package io.github.intersample.interval.internal;

/** Finds out which optional dependencies are there. */
public final class Libraries {
    private Libraries() {}

    /** Tells whether the module of one class can use the named class, without initialising it. */
    public static boolean has(Class<?> user, String className) {
        try {
            Class<?> found = Class.forName(className, false, user.getClassLoader());
            return user.getModule().canRead(found.getModule());
        } catch (ClassNotFoundException missing) {
            return false;
        }
    }
}
