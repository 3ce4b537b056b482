"""The proved checker must accept each safe one-hold reference case, and reject it with any bound past the worst value."""
import argparse
import copy
import re
import subprocess
import sys
import tempfile
import time
from fractions import Fraction
from pathlib import Path

from checkers import NOT_COVERED, PROVED, REJECTED, ROOT, coq, load


def bound(problem, name):
    """The list that holds a constraint's bound, and its index there."""
    key, index = re.fullmatch(r"(\w+)\[(\d+)]", name).groups()
    return problem["b" if key == "H" else key], int(index) - 1


def forgeries(certificate, expected):
    """Moves each bound past the worst value, by ten times the reference's own error."""
    for name, reference in expected["constraints"].items():
        forged = copy.deepcopy(certificate)
        bounds, i = bound(forged["problem"], name)
        worst = Fraction(reference["worst"])
        step = (max(abs(worst), abs(Fraction(bounds[i]))) or 1) * Fraction(10) ** (1 - expected["digits"])
        bounds[i] = str(worst + step if "_min" in name else worst - step)
        yield forged


def has_margin(problem, expected):
    for name, reference in expected["constraints"].items():
        bounds, i = bound(problem, name)
        limit = Fraction(bounds[i])
        if abs(Fraction(reference["worst"]) - limit) <= abs(limit) * Fraction(10) ** -expected["digits"]:
            return False
    return True


def size(matrix):
    return matrix["rows"] if isinstance(matrix, dict) else len(matrix)


def one_exact_hold(file):
    problem = load(file.read_text())
    entries = str([problem.get(key) for key in "ABCD"])
    others = problem.keys() & {"controller", "parameters"} or problem.get("holds", 1) != 1
    return not others and "'[" not in entries and problem.keys() & {"x0", "x0_min"}


def run(file, expected, states):
    """Returns whether the case passes, or None if it has too many states."""
    if size(load(file.read_text()).get("A", [])) > states:
        return None
    with tempfile.TemporaryDirectory() as folder:
        written = Path(folder, "certificate.json")
        subprocess.run([ROOT / "intersample", "verify", file, "--certificate", written], capture_output=True)
        certificate = load(written.read_text()) if written.exists() else None
    name = f"{file.parent.name}/{file.stem}"
    if certificate is None:
        print(f"{name:40} no certificate")
        return file.parent.name == "ties"
    if size(certificate["problem"]["A"]) > states:
        return None
    began = time.monotonic()
    code = coq(certificate)
    seconds = time.monotonic() - began
    if code == NOT_COVERED and not has_margin(certificate["problem"], expected):
        print(f"{name:40} a tie, not covered")
        return True
    codes = [coq(forged) for forged in forgeries(certificate, expected)]
    print(f"{name:40} exit {code} in {seconds:.2f} s, {codes.count(REJECTED)} of {len(codes)} forgeries rejected")
    return code == PROVED and set(codes) == {REJECTED}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--states", type=int, default=12)
    options = parser.parse_args()
    results = []
    for reference in sorted(file for folder in options.folders for file in folder.glob("*.expected.json")):
        expected, file = load(reference.read_text()), Path(str(reference).replace(".expected", ""))
        if expected["verdict"] == "safe" and one_exact_hold(file):
            results.append(run(file, expected, options.states))
    print(f"{results.count(True)} cases passed, {results.count(False)} failed")
    return False in results or True not in results


if __name__ == "__main__":
    sys.exit(main())
