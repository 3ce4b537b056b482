"""Compares the proved checker with the Java kernel on seeded certificates and forgeries."""
import argparse
import copy
import json
import random
import sys
from collections import Counter
from fractions import Fraction

from checkers import BAD_INPUT, PROVED, REJECTED, Java, coq, load


def problem(dice):
    """A plant of up to five states, stable or not, with bounds that may or may not hold."""
    n, m = dice.randint(1, 5), dice.randint(0, 2)

    def number(size=2):
        return Fraction(dice.randint(-10 * size, 10 * size), dice.choice([10, 10, 16, 21]))

    def matrix(rows, cols):
        return [[number() if dice.random() < 0.75 else 0 for _ in range(cols)] for _ in range(rows)]

    def box(size):
        low = [number(1) for _ in range(size)]
        return low, [end + abs(number(1)) / 4 for end in low]

    made = {"A": matrix(n, n), "dt": Fraction(dice.randint(1, 15), 10)}
    damping = dice.choice([0, 0, 2, 8])
    for i in range(n):
        made["A"][i][i] -= damping
    if m:
        made["B"] = matrix(n, m)
    for key, size in [("x0", n), ("u0", m)]:
        if size:
            low, high = box(size)
            made.update({key: low} if dice.random() < 0.5 else {key + "_min": low, key + "_max": high})
    if dice.random() < 0.35:
        size = dice.randint(1, 2)
        low, high = box(size)
        made["disturbance"] = {"B": matrix(n, size), "min": low, "max": high}
    elif m and dice.random() < 0.6:
        made["holds"] = dice.choice([2, 5, 40, "forever"] if damping == 8 else [2, 5])
        form = dice.choice([None, {"K": matrix(m, n), "N": matrix(m, 1)}, {
            "A": [[number(1) / 2]], "B": matrix(1, 1), "C": matrix(m, 1), "D": matrix(m, 1), "measures": matrix(1, n),
            "x0": [number(1)]}])
        if form:
            made["controller"] = form
            made["reference"] = dict(zip(["min", "max"], box(1)), constant=dice.random() < 0.5)
            made["noise"] = dict(zip(["min", "max"], box(n if "K" in form else 1)))
    for key in dice.sample(["x_min", "x_max", "y_min", "y_max", "b"] + ["u_max"] * (m > 0), dice.randint(1, 2)):
        size = {"x": n, "u": m}.get(key[0], 2)
        made[key] = [(1 + abs(number(3))) * (-1 if "min" in key else 1) for _ in range(size)]
        if key == "b":
            made["H"] = matrix(2, n)
        elif key[0] == "y":
            made.update({"C": matrix(2, n)} | ({"D": matrix(2, m)} if m else {}))
        elif size > 1:
            made[key][dice.randrange(size)] = None
    return load(json.dumps(made, default=str))


def places(value, path=()):
    """The path to each value within a JSON value."""
    members = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else []
    for key, member in members:
        yield path + (key,)
        yield from places(member, path + (key,))


def at(value, path):
    for key in path:
        value = value[key]
    return value


def replaced(certificate, path, value):
    forged = copy.deepcopy(certificate)
    at(forged, path[:-1])[path[-1]] = value
    return forged


def fraction(value):
    try:
        return Fraction(value)
    except (TypeError, ValueError):
        return None


def pick(dice, paths):
    """Each key is as likely as any other, however many values it has."""
    def key(path):
        return [part for part in path if isinstance(part, str)][-1]

    chosen = dice.choice(sorted({key(path) for path in paths}))
    return dice.choice([path for path in paths if key(path) == chosen])


def forgeries(dice, java, certificate):
    counts = {"bits", "degree", "exact", "repeat"}
    paths = [path for path in places(certificate) if path[0] in ("problem", "proofs", "tolerance")]
    numbers = [path for path in paths if path[-1] not in counts and fraction(at(certificate, path)) is not None]

    def moved(path, step):
        return replaced(certificate, path, str(Fraction(at(certificate, path)) + step))

    for _ in range(2):
        yield "number", moved(pick(dice, numbers), Fraction(dice.choice([-1, 1]), dice.choice([1, 10, 1000])))
    path = pick(dice, [path for path in paths if path[-1] in counts])
    yield "count", replaced(certificate, path, dice.randint(0, 4))
    path = pick(dice, [path for path in paths if isinstance(at(certificate, path), list) and at(certificate, path)])
    items = at(certificate, path)
    yield "list", replaced(certificate, path, dice.choice([items[1:], items[::-1], items + items[-1:]]))

    # Both sides of the point where the kernel changes its mind, which shows a difference in any rule.
    tight = {"x_min", "x_max", "y_min", "y_max", "b", "size", "rate", "factor", "A", "B", "min", "max"}
    for _ in range(2):
        path = pick(dice, [path for path in numbers if tight & set(path)])
        good, bad = Fraction(0), Fraction(dice.choice([-8, 8]))
        if java.check(moved(path, bad)) == PROVED:
            bad = -bad
        if java.check(moved(path, bad)) == REJECTED:
            for _ in range(43):
                middle = (good + bad) / 2
                good, bad = (middle, bad) if java.check(moved(path, middle)) == PROVED else (good, middle)
            yield "edge", moved(path, good)
            yield "edge", moved(path, bad)


def certificates(dice, java):
    while True:
        certificate = java.write(problem(dice))
        if certificate and all("size" in proof["phases"][0] for proof in certificate["proofs"]):
            yield "written", certificate
            yield from forgeries(dice, java, certificate)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    tally, differences = Counter(), 0
    with Java() as java:
        for _, (kind, certificate) in zip(range(options.count), certificates(random.Random(options.seed), java)):
            ours, theirs = coq(certificate), java.check(certificate)
            kind = kind + " loop" * ("holds" in certificate["problem"])
            tally[kind, theirs, ours] += 1
            # The kernel reads as it checks, so it may reject before it meets the malformed part.
            if ours != theirs and (theirs, ours) != (REJECTED, BAD_INPUT) or kind.startswith("written") and ours != PROVED:
                differences += 1
                print(f"Java {theirs}, Coq {ours}: {json.dumps(certificate)}")
    for (kind, theirs, ours), count in sorted(tally.items()):
        print(f"{kind:13} Java {theirs}, Coq {ours}: {count}")
    print(f"{options.count} certificates, {differences} differences")
    return differences > 0


if __name__ == "__main__":
    sys.exit(main())
