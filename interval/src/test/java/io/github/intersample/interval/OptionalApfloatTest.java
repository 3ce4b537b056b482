package io.github.intersample.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs small programs in JVMs of their own, with and without apfloat. */
class OptionalApfloatTest {
    static final class WithoutApfloat {
        private WithoutApfloat() {}

        public static void main(String[] arguments) {
            Interval x = Precision.binary64().parse("[1, 4]");
            Interval waves =
                    x.sin().add(x.cos()).add(x.tan()).add(x.atan()).add(x.exp().log());
            System.out.println(x.sqrt().pown(3).fma(x, x.recip()).scaleB(2).intersection(waves));
            System.out.println(Precision.isHighPrecisionAvailable());
            try {
                System.out.println(Precision.digits(30));
            } catch (UnsupportedOperationException missing) {
                System.out.println(missing.getMessage().contains("org.apfloat:apfloat"));
            }
        }
    }

    static final class AtTheLimits {
        private AtTheLimits() {}

        public static void main(String[] arguments) {
            Precision<BigInterval> p = Precision.digits(Precision.MAX_DIGITS);
            BigInterval third = p.parse("1/3");
            BigInterval large = p.enclose(10).pown(199_999).mul(third);
            var sum = new ProductSum(p);
            sum.add(large, third);
            sum.add(large.recip(), third);
            sum.add(third, third);
            System.out.println(sum.result().add(large.recip()).sqrt().toString(3));
        }
    }

    static final class Interrupted {
        private Interrupted() {}

        public static void main(String[] arguments) {
            Thread.currentThread().interrupt();
            Precision<BigInterval> p = Precision.digits(5);
            System.out.println(Thread.interrupted());
            System.out.println(p.enclose(2).sqrt());
        }
    }

    @Test
    void anInterruptAtStartUpDoesNoLastingHarm(@TempDir Path folder) throws Exception {
        assertEquals(
                List.of("true", "[1.4142, 1.4143]"), run(Interrupted.class, folder, Interval.class, Apfloat.class));
    }

    @Test
    void binary64WorksWithoutApfloat(@TempDir Path folder) throws Exception {
        assertEquals(List.of("[5, 132]", "false", "true"), run(WithoutApfloat.class, folder, Interval.class));
    }

    @Test
    void apfloatWritesNoFileAndLetsTheJvmEnd(@TempDir Path folder) throws Exception {
        assertEquals(
                List.of("[1.05e99999, 1.06e99999]"), run(AtTheLimits.class, folder, Interval.class, Apfloat.class));
    }

    /** A small heap gives apfloat its lowest threshold for files, and the missing folder makes any attempt fail. */
    private static List<String> run(Class<?> program, Path folder, Class<?>... libraries) throws Exception {
        var classPath = new StringBuilder(location(program));
        for (Class<?> library : libraries) {
            classPath.append(File.pathSeparator).append(location(library));
        }
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx32m",
                        "-Dapfloat.filePath=" + folder.resolve("missing") + File.separator,
                        "-cp",
                        classPath.toString(),
                        program.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), "the JVM did not end");
        } finally {
            process.destroyForcibly();
        }
        assertEquals(0, process.exitValue());
        return Files.readAllLines(output);
    }

    private static String location(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }
}
