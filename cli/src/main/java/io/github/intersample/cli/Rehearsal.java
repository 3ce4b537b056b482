package io.github.intersample.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** Runs the everyday commands once, so that the launcher's archive of classes holds what they load. */
final class Rehearsal {
    private Rehearsal() {}

    /** Takes the folder of examples and a folder to write in. */
    public static void main(String[] args) {
        String oscillator = Path.of(args[0], "oscillator.json").toString();
        String crane = Path.of(args[0], "crane.json").toString();
        String log = Path.of(args[0], "crane.csv").toString();
        String verdicts = Path.of(args[1], "verdicts.csv").toString();
        String proof = Path.of(args[1], "proof.json").toString();
        Launcher.followParent();
        var terminal = new Terminal(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, Launcher.errorIsTerminal());
        for (List<String> words : List.of(
                List.of("verify", oscillator, "--json", "--certificate", proof),
                List.of("check", proof),
                List.of("verify", Path.of(args[0], "servo.json").toString(), "--json"),
                List.of("verify", Path.of(args[0], "spring.json").toString()),
                List.of("discretize", oscillator, "--digits", "20"),
                List.of("verify", crane, "--samples", log, "--verdicts", verdicts))) {
            Main.run(Main.commands(), words, terminal);
        }
    }
}
