package io.github.intersample.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The program's side of the {@code intersample} script.
 *
 * <p>A JVM that cannot start, or dies for want of native memory, exits with 1, which here means "violated". So the
 * script stays as the parent and accepts only exit codes with an offset, which no JVM gives of itself.
 */
final class Launcher {
    private static final int OFFSET = Integer.getInteger("intersample.exitOffset", 0);
    private static final long SCRIPT = Long.getLong("intersample.launcher", 0);
    private static final long WATCH_MILLIS = 100;

    private Launcher() {}

    static int status(ExitCode code) {
        return OFFSET + code.number;
    }

    /** Ends this process when the script is killed, which is all that a caller's time limit does. */
    static void followParent() {
        if (SCRIPT != 0) {
            var watch = new Thread(Launcher::watch, "intersample-parent");
            watch.setDaemon(true);
            watch.start();
        }
    }

    private static void watch() {
        try {
            do {
                Thread.sleep(WATCH_MILLIS);
            } while (descendsFromScript());
            System.exit(status(ExitCode.FAILURE));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The script gives its own number, as it may be gone before this JVM can ask who its parent is. */
    private static boolean descendsFromScript() {
        Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
        while (ancestor.isPresent() && ancestor.get().pid() != SCRIPT) {
            ancestor = ancestor.get().parent();
        }
        return ancestor.isPresent();
    }

    /** Tells whether standard error is a terminal, which Java cannot ask: the script says, and so does Linux. */
    static boolean errorIsTerminal() {
        String told = System.getProperty("intersample.terminal");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException e) {
            return false;
        }
    }
}
