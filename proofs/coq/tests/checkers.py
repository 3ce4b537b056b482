"""The two checkers, as functions from a certificate to an exit code."""
import json
import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]
PROVED, REJECTED, BAD_INPUT, NOT_COVERED = range(4)


def load(text):
    """Reads JSON, and keeps decimals exact as strings."""
    return json.loads(text, parse_float=str)


def coq(certificate):
    text = certificate if isinstance(certificate, str) else json.dumps(certificate)
    command = [HERE.parent / "target/checker", "/dev/stdin"]
    done = subprocess.run(command, input=text, capture_output=True, text=True, timeout=600)
    # An uncaught exception also ends with 2.
    assert "Fatal error" not in done.stderr, done.stderr
    return done.returncode


class Java:
    """The writer and the kernel, in one process."""

    def __enter__(self):
        subprocess.run([ROOT / "intersample", "--version"], check=True, stdout=subprocess.DEVNULL)
        command = ["java", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"]
        command += ["-cp", ROOT / "target/launcher/intersample.jar", HERE / "Kernel.java"]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
        return self

    def __exit__(self, *_):
        self.process.communicate()

    def ask(self, verb, value):
        print(verb, json.dumps(value), file=self.process.stdin, flush=True)
        return load(self.process.stdout.readline())

    def write(self, problem):
        return self.ask("write", problem)

    def check(self, certificate):
        return self.ask("check", certificate)
