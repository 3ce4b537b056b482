"""The measurements. Each section yields rows of the table."""

import json
import sys

from . import workloads
from .runner import GRID, OCTAVE, PEERS, ROOT, SHARED, notes, output
from .table import at_least, at_most, cost, duration, rate, row, under
from .workloads import TWO_MASSES

SAMPLES = 65536


def shares(count, safe, undecided=0):
    return f"{100 * safe / count:.1f} % safe" + (f", **{undecided:,.0f} undecided**" if undecided else "")


def outcome(process):
    counts = json.loads(process.output)["samples"]
    return f"{cost(process)} ({shares(sum(counts.values()), counts['safe'], counts['undecided'])})"


class InMemory:
    """The same samples for us and for the grid."""

    def __init__(self, run, problem, samples):
        self.run, self.count = run, samples.shape[1]
        self.files = {"problemFile": run.problem_file(problem), "samplesFile": run.doubles_file(samples)}

    def speed(self, result, threads=1):
        per_second = threads * self.count / result["seconds"]
        return per_second, f"{rate(per_second)} ({shares(self.count, result['safe'], result.get('undecided'))})"

    def ours(self, method, threads=1):
        return self.speed(self.run.jmh(f"Verdicts.{method}", threads, **self.files), threads)

    def beside_grid(self, work, goal, summary_goal=None):
        grid, grid_text = self.speed(self.run.grid(*self.files.values()))
        for method, its_goal in ("classify", goal), ("summarize", summary_goal):
            ours, text = self.ours(method)
            yield row(f"`{method}`, {work}", text, f"NumPy grid: {grid_text}", *at_least(ours / grid, its_goal))


def random_in_memory(run, problem, count=SAMPLES):
    return InMemory(run, problem, workloads.random_samples(problem, count))


def verdicts(run):
    """random samples in memory, beside a NumPy grid"""
    for plant in workloads.plants(SHARED):
        yield from random_in_memory(run, plant.problem).beside_grid(f"random samples, {plant.title}", 4)


def riding(run):
    """logs in memory that ride their bounds"""
    for plant in workloads.plants(SHARED):
        if plant.riding_log is not None:
            samples = workloads.perturbed(plant.riding_log, SAMPLES)
            work = InMemory(run, plant.problem, samples)
            yield from work.beside_grid(f"log riding its bounds, {plant.title}", 1, 1)


def threads(run):
    """two threads beside one"""
    work = random_in_memory(run, TWO_MASSES)
    # Noise only slows a run, and one slow run of one thread would give a ratio above 2.
    pairs = [[work.ours("classify", threads=count)[0] for count in (1, 2)] for _ in range(1 if run.smoke else 6)]
    one, two = map(max, zip(*pairs))
    yield row("`classify` on two threads, two masses", rate(two), f"one thread: {rate(one)}", *at_least(two / one, 1.7))


def paper(run):
    """the verifier beside the paper's plain algorithm"""
    work = random_in_memory(run, TWO_MASSES, 256)
    (ours, _), (plain, _) = work.ours("classify"), work.ours("paper")
    yield row("`classify`, 256 samples, two masses", rate(ours), f"the paper's algorithm: {rate(plain)}", ours / plain)


def log_length(run):
    """A tenth of the rows of a long log. The rest repeats them."""
    return 1000 if run.smoke else 100_000


def random_rows(run):
    samples = workloads.random_samples(TWO_MASSES, log_length(run))
    return [",".join(f"{number:.17g}" for number in sample) + "\n" for sample in samples.T.tolist()]


def csv(run):
    """a million rows as a whole process, beside numpy.loadtxt and the grid"""
    rows = random_rows(run)
    problem, log, count = run.problem_file(TWO_MASSES), run.log_file(rows, 10), 10 * len(rows)
    grid = run.process(*GRID, problem, log)
    other = f"`loadtxt` and grid: {cost(grid)} ({shares(count, notes(grid.output)['safe'])})"
    for cores, options, goal in ("all cores", (), 2), ("one thread", ("--threads", 1), None):
        ours = run.verify(problem, "--samples", log, *options)
        ratio = grid.seconds / ours.seconds
        yield row(f"CSV of {count:,} rows, {cores}", outcome(ours), other, *at_least(ratio, goal))


def resting(run):
    """a million rows that rest exactly on a bound"""
    rows = list(workloads.resting_rows(log_length(run)))
    for kind, part in ("one equilibrium", rows[:1] * len(rows)), ("a new equilibrium in each row", rows):
        ours = run.verify(run.problem_file(TWO_MASSES), "--samples", run.log_file(part, 10), runs=1)
        yield row(f"CSV of {10 * len(rows):,} rows resting on a bound, {kind}", outcome(ours))


def tenfold(work, large, small, memory_goal):
    time, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
    yield row(f"{work}: time", outcome(large), f"a tenth: {cost(small)}", *at_most(time, 10))
    other = f"a tenth: {small.megabytes:.0f} MB"
    yield row(f"{work}: memory", f"{large.megabytes:.0f} MB", other, *at_most(memory, memory_goal))


def scaling(run):
    """time and memory at ten times the rows and ten times the states"""
    rows, problem = random_rows(run), run.problem_file(TWO_MASSES)
    small = run.verify(problem, "--samples", run.log_file(rows, 10), JAVA_OPTS="-Xmx256m")
    large = run.verify(problem, "--samples", run.log_file(rows, 100), JAVA_OPTS="-Xmx256m", runs=1)
    yield from tenfold(f"CSV of {100 * len(rows):,} rows in a 256 MB heap", large, small, 1.5)
    states = 100 if run.smoke else 1000
    small, large = (run.verify(run.problem_file(workloads.sparse_chain(n))) for n in (states // 10, states))
    yield from tenfold(f"Sparse chain of {states:,} states", large, small, 10)


def exponential(run, size, digits, bits, goal=None, rounded=False):
    """Returns the row for the speed, our width, and the file of the matrix."""
    entries = workloads.gaussian(size)
    # Multiples of 2^-16 are exact in 17 digits, as every double is in Arb's 53 bits.
    matrix = run.doubles_file((entries * 65536).round() / 65536 if rounded else entries)
    ours = run.jmh("Exponentials.exp", matrixFile=matrix, size=size, digits=digits)
    arb = run.arb(matrix, size, bits)
    ours_text, arb_text = (f"{duration(one['seconds'])}, width {one['width']:.1e}" for one in (ours, arb))
    work = f"`exp(A)`, n = {size}, {f'{digits} digits' if digits else 'binary64'}{', exact entries' if rounded else ''}"
    ratio = arb["seconds"] / ours["seconds"]
    return row(work, ours_text, f"Arb, {bits} bits: {arb_text}", *at_least(ratio, goal)), ours["width"], matrix


def expm(run):
    """the exponential in binary64: speed beside Arb, width beside Octave"""
    for size, goal in (4, 3), (12, 8), (48, 15), (200, 8):
        speed, width, matrix = exponential(run, size, 0, 53, goal)
        yield speed
        if size <= 48:
            octave = notes(output(*OCTAVE, matrix, size))["width"]
            yield row(f"Its width, n = {size}", f"{width:.1e}", f"Octave: {octave:.1e}", *at_most(width / octave, 1))


def digits(run):
    """the exponential at 77 and at 17 digits, beside Arb"""
    for size, goal in (4, 0.33), (12, 1), (48, 1):
        yield exponential(run, size, 77, 256, goal)[0]
    for size in 12, 48:
        for rounded in True, False:
            yield exponential(run, size, 17, 53, 1, rounded)[0]


def startup(run):
    """the paper's Example 3 as a whole process"""
    ours = run.verify(ROOT / "examples" / "oscillator.json", runs=9)
    yield row("The paper's Example 3, whole process", cost(ours), "", *under(ours.seconds, 0.4))


def case_files(problem):
    log = problem.with_suffix(".csv")
    return [problem, *(["--samples", log] if log.exists() else [])]


def cases(run):
    """the slowest case of each group in ../shared, without and with a certificate"""
    goals = {"paper": 0.7, "plants": 5, "logs": 5, "stubborn": 3, "parameters": 10, "holds": 2}
    for group in sorted(SHARED.glob("cases/*/")):
        problems = sorted(path for path in group.glob("*.json") if ".expected" not in path.name)
        done = {path: run.verify(*case_files(path), runs=1) for path in problems[: 1 if run.smoke else None]}
        slowest = max(done, key=done.get)
        ours = done[slowest]
        certified = run.verify(*case_files(slowest), "--certificate", run.scratch / "certificate.json", runs=1)
        yield row(
            f"Slowest in `{group.name}`: {slowest.stem}",
            f"{cost(ours)} ({json.loads(ours.output)['verdict']})",
            f"with `--certificate`: {cost(certified)}",
            *under(ours.seconds, goals.get(group.name)),
        )


def beside_peer(run, problem, peer, name, goal, runs=3):
    """One whole process of ours beside one of an unproved peer, which gets at most five minutes."""
    ours = run.verify(problem, runs=runs)
    other = run.process("timeout", 300, sys.executable, PEERS / peer, problem, runs=1, codes=(0, 124))
    text = f"{name}: {cost(other)}" if other.output else f"{name}: over 300 s"
    verdict = json.loads(ours.output)["verdict"]
    work = f"`{problem.parent.name}/{problem.stem}`".replace(f"{run.scratch.name}/", "")
    return row(work, f"{cost(ours)} ({verdict})", text, other.seconds / ours.seconds, *under(ours.seconds, goal)[1:])


def large(run):
    """the heat and bar problems of ARCH-COMP, beside SciPy on a grid of 2,000 times"""
    goals = {"heat-10": 1, "heat-20": 3, "bar-100-constant": 1, "bar-500-constant": 10, "bar-1000-constant": 40}
    goals |= {"bar-100-varying": 1, "bar-500-varying": 10, "bar-1000-varying": 60}
    yield from arch(run, goals)


def huge(run):
    """the heat problem of 125,000 states, likewise"""
    yield from arch(run, {} if run.smoke else {"heat-50": 120})


def arch(run, goals):
    for name in list(goals)[: 1 if run.smoke else None] if SHARED.exists() else []:
        output(sys.executable, SHARED / "make-arch", run.scratch, name)
        yield beside_peer(run, run.scratch / f"{name}.json", "action.py", "SciPy", goals[name], runs=1)


def loops(run):
    """closed loops, beside a NumPy sum of the same supports at 20 times a hold"""
    goals = {"ripple": 1, "afti16": 1, "masses": 1, "ten-kilohertz": 3, "building": 5, "iss": 10}
    for name in list(goals)[: 1 if run.smoke else None] if SHARED.exists() else []:
        yield beside_peer(run, SHARED / "cases" / "loops" / f"{name}.json", "supports.py", "NumPy", goals[name])
    if SHARED.exists() and not run.smoke:
        # A hundred times slower, this loop does not settle in either number of holds.
        problem = json.loads((SHARED / "cases" / "loops" / "ten-kilohertz.json").read_text())
        problem["controller"]["B"] = [[1e-6]]
        small, big = (run.verify(run.problem_file(problem | {"holds": holds}), runs=1) for holds in (10**5, 10**6))
        yield from tenfold("A loop of 1,000,000 holds", big, small, 1.5)


SECTIONS = {
    section.__name__: section
    for section in (verdicts, riding, threads, paper, csv, resting, scaling, large, huge, loops)
    + (expm, digits, startup, cases)
}
