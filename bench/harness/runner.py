"""Builds and runs the programs that are measured."""

import functools
import json
import os
import platform
import re
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
PEERS = ROOT / "bench" / "peers"
JAVA = Path(os.environ["JAVA_HOME"], "bin", "java") if os.environ.get("JAVA_HOME") else "java"
GRID = sys.executable, PEERS / "grid.py"
OCTAVE = "octave-cli", "--norc", "--no-history", PEERS / "interval_expm.m"

# Settings that pin OpenBLAS to an older processor would slow NumPy.
ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith("OPENBLAS_")}
ENVIRONMENT |= {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}


class Process(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def output(*command, codes=(0,), **variables):
    words = [str(word) for word in command]
    done = subprocess.run(words, cwd=ROOT, env=ENVIRONMENT | variables, capture_output=True, text=True, check=False)
    if done.returncode not in codes:
        sys.exit(f"bench: {' '.join(words)} ended with status {done.returncode}\n{done.stdout}{done.stderr}")
    return done.stdout


def notes(text):
    """The lines "note NAME NUMBER" by which a benchmark or a peer reports."""
    return {name: float(number) for name, number in re.findall(r"note (\w+) (\S+)", text)}


@functools.cache
def benchmarks_jar():
    output("mvn", "-B", "-q", "-Dquick", "-Dmaven.test.skip", "-Pjmh", "-pl", "bench", "-am", "package")
    return ROOT / "bench" / "target" / "jmh" / "benchmarks.jar"


class Runner:
    """Measures with its files in a scratch folder. A smoke run does too little work for its figures to mean anything."""

    def __init__(self, scratch, smoke):
        self.scratch = scratch
        self.smoke = smoke
        self.peer_seconds = 0.01 if smoke else 1

    def problem_file(self, problem):
        path = self.scratch / "problem.json"
        path.write_text(json.dumps(problem))
        return path

    def doubles_file(self, array):
        path = self.scratch / "doubles.f64"
        array.tofile(path)
        return path

    def log_file(self, rows, repeats):
        """Writes a log of four states and two inputs in place of the last one."""
        path, text = self.scratch / "log.csv", "".join(rows).encode()
        with path.open("wb") as file:
            file.write(b"x1,x2,x3,x4,u1,u2\n")
            file.writelines([text] * repeats)
            file.flush()
            os.fsync(file.fileno())  # Or the disk would be written during the measurement.
        return path

    def jmh(self, benchmark, threads=1, **parameters):
        """Returns the benchmark's notes, and as "seconds" the median time of a call in each thread."""
        result = self.scratch / "jmh.json"
        effort = "-wi 0 -i 1 -r 10ms" if self.smoke else "-wi 5 -w 500ms -i 3 -r 500ms"
        options = f"{effort} -f 1 -t {threads} -bm avgt -tu s -foe true -jvmArgs -XX:+UseSerialGC -rf json".split()
        settings = [word for name, value in parameters.items() for word in ("-p", f"{name}={value}")]
        text = output(JAVA, "-jar", benchmarks_jar(), benchmark, *options, "-rff", result, *settings)
        times = json.loads(result.read_text())[0]["primaryMetric"]["rawData"][0]
        return notes(text) | {"seconds": statistics.median(times)}

    def grid(self, problem_file, samples_file):
        return notes(output(*GRID, problem_file, samples_file, self.peer_seconds))

    @functools.cached_property
    def arb_program(self):
        program = self.scratch / "arb_exp"
        libraries = ["-lflint-arb"] if Path("/usr/include/arb_mat.h").exists() else []
        output("gcc", "-O2", "-o", program, PEERS / "arb_exp.c", *libraries, "-lflint")
        return program

    def arb(self, matrix_file, size, bits):
        return notes(output(self.arb_program, matrix_file, size, bits, self.peer_seconds))

    def process(self, *command, runs=3, **settings):
        """Returns the run of median wall time, with its peak resident memory."""
        usage, done = self.scratch / "usage", []
        for _ in range(1 if self.smoke else runs):
            start = time.perf_counter()
            text = output("/usr/bin/time", "-q", "-f", "%M", "-o", usage, *command, **settings)
            done.append(Process(time.perf_counter() - start, int(usage.read_text()) / 1024, text))
        return sorted(done)[len(done) // 2]

    def verify(self, *arguments, **settings):
        return self.process(ROOT / "intersample", "verify", *arguments, "--json", codes=(0, 1, 3), **settings)

    def machine(self):
        """Describes the hardware and the versions. Asking the launcher also builds it, before anything is timed."""
        model = re.search(r"Model name:\s*(.+)", output("lscpu", LC_ALL="C"))[1]
        memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
        system = platform.freedesktop_os_release()["PRETTY_NAME"]
        programs = (ROOT / "intersample", "--version"), (JAVA, "--version"), GRID, (self.arb_program,), OCTAVE
        load = os.getloadavg()[0]
        versions = ", ".join(output(*program).splitlines()[0] for program in programs)
        return (
            f"{model}, {len(os.sched_getaffinity(0))} cores, {memory:.0f} GiB, {system}; "
            f"load {load:.1f} at the start. {versions}."
        )
