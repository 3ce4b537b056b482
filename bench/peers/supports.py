"""The extremes of a closed loop without delay at 20 times a hold, as sums of supports in NumPy. It proves nothing."""

import json
import sys

import numpy as np
from scipy.linalg import expm

TIMES = 20
FADED = 1e-8


def matrix(given):
    if not isinstance(given, dict):
        return np.array(given, float)
    dense = np.zeros((given["rows"], given["cols"]))
    for row, col, value in given["entries"]:
        dense[row - 1, col - 1] = value
    return dense


def signal(key, size):
    given = problem.get(key, {"min": [0] * size, "max": [0] * size})
    return np.array([given["min"], given["max"]], float)


def support(rows, box):
    return rows @ box.mean(0) + np.abs(rows) @ (np.ptp(box, axis=0) / 2)


with open(sys.argv[1]) as file:
    problem = json.load(file)
a, b, controller = matrix(problem["A"]), matrix(problem["B"]), problem["controller"]
n, m = b.shape
c = matrix(problem["C"]) if "C" in problem else np.zeros((0, n))
e = matrix(problem["disturbance"]["B"]) if "disturbance" in problem else np.zeros((n, 0))

# The controller takes (x, q, r, noise) to (u, q).
if "K" in controller:
    gain, forward = matrix(controller["K"]), matrix(controller.get("N", [[]] * m))
    law, memory, references = np.hstack([-gain, forward, -gain]), 0, forward.shape[1]
else:
    memory, references = len(controller.get("A", [])), len(c)
    on_error = np.vstack([matrix(controller[key]) for key in "DB" if key in controller])
    on_state = np.vstack([matrix(controller[key]) for key in "CA"]) if memory else np.zeros((m, 0))
    law = np.hstack([-on_error @ c, on_state, on_error, -on_error])
signals = np.hstack([signal("reference", references), signal("noise", law.shape[1] - n - memory - references)])
constants = references if problem.get("reference", {}).get("constant") else 0
states = n + memory + constants
start = [problem.get("x0", problem.get(f"x0_{end}")) for end in ("min", "max")]
start, signals = np.hstack([start, np.zeros((2, memory)), signals[:, :constants]]), signals[:, constants:]

generator = np.vstack([np.hstack([a, b, e]), np.zeros((m + e.shape[1], n + m + e.shape[1]))])
part = expm(generator * problem["dt"] / TIMES)
flows = [np.eye(len(part))]
for _ in range(TIMES):
    flows.append(flows[-1] @ part)
sample = np.vstack([np.eye(n, law.shape[1]), law[:m]])
step = np.vstack([flows[-1][:n, : n + m] @ sample, law[m:], np.eye(constants, law.shape[1], n + memory)])
pushes = np.diff([flow[:, n + m :] for flow in flows], axis=0)[:, : n + m].transpose(1, 0, 2).reshape(n + m, -1)
pushed = np.tile(signal("disturbance", e.shape[1]), TIMES)

quantities = {"x": np.eye(n, n + m), "u": np.eye(m, n + m, n), "y": np.hstack([c, np.zeros((len(c), m))])}
bounded = np.array(
    [
        sign * rows[i]
        for key, rows in quantities.items()
        for end, sign in (("min", -1), ("max", 1))
        for i, bound in enumerate(problem.get(f"{key}_{end}", []))
        if bound is not None
    ]
)
rows = np.vstack([bounded @ flow[: n + m, : n + m] @ sample for flow in flows[:-1]])
own = [support(bounded @ pushes[:, : k * e.shape[1]], pushed[:, : k * e.shape[1]]) for k in range(TIMES)]
past, worst, size = np.concatenate(own), -np.inf, np.abs(rows[:, : n + memory]).max()
for _ in range(problem.get("holds", 10**9)):
    past += support(rows[:, states:], signals)
    worst = np.maximum(worst, past + support(rows[:, :states], start))
    if np.abs(rows[:, : n + memory]).max() < FADED * size:
        break
    past += support(rows[:, :n] @ pushes[:n], pushed)
    rows = rows[:, :states] @ step
print("note worst", *worst.reshape(TIMES, -1).max(0))
