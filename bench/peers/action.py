"""The highest output of a sparse plant on a grid of 2,000 times, by SciPy's expm_multiply. It proves nothing."""

import json
import sys

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import expm_multiply

TIMES = 2000


def matrix(given):
    rows, cols, values = np.array(given["entries"]).T
    return sparse.csr_matrix((values, (rows.astype(int) - 1, cols.astype(int) - 1)), (given["rows"], given["cols"]))


def box(problem, key):
    return (np.array(problem.get(key, problem.get(f"{key}_{end}", [])), float) for end in ("min", "max"))


with open(sys.argv[1]) as file:
    problem = json.load(file)
a, varying = matrix(problem["A"]), problem.get("disturbance")
b = matrix(varying["B"] if varying else problem["B"]) if varying or "B" in problem else sparse.csr_matrix((a.shape[0], 0))
n, m = b.shape
generator = sparse.vstack([sparse.hstack([a, b]), sparse.csr_matrix((m, n + m))]).T.tocsc()
start = np.append(matrix(problem["C"]).toarray()[0], np.zeros(m))
rows = expm_multiply(generator, start, start=0, stop=problem["dt"], num=TIMES)

low, high = box(problem, "x0")
worst = np.maximum(rows[:, :n] * low, rows[:, :n] * high).sum(1)
if varying:
    steps = np.diff(rows[:, n:], axis=0, prepend=0)
    worst += np.maximum(steps * varying["min"], steps * varying["max"]).sum(1).cumsum()
else:
    low, high = box(problem, "u0")
    worst += np.maximum(rows[:, n:] * low, rows[:, n:] * high).sum(1)
print("note worst", worst.max())
