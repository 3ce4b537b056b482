package io.github.intersample.proofs.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverProbeTest {
    @ParameterizedTest
    @CsvSource({"none, true", "org.ojalgo., false", "org.ojalgo.optimisation.linear.LinearSolver, false"})
    void aVersionThatLacksSomethingIsNotAvailable(String missing, boolean available)
            throws IOException, ReflectiveOperationException {
        var path = new ArrayList<URL>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path.add(new File(entry).toURI().toURL());
        }
        try (var loader = new URLClassLoader(path.toArray(new URL[0]), ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (name.startsWith(missing)) {
                    throw new ClassNotFoundException(name);
                }
                return super.findClass(name);
            }
        }) {
            Class<?> program = loader.loadClass(LinearProgram.class.getName());
            assertEquals(available, program.getMethod("isAvailable").invoke(null));
        }
    }
}
