"""The unproved check: NumPy on a grid of 100 times in each hold.

    grid.py PROBLEM LOG.csv               reads and checks a log once
    grid.py PROBLEM SAMPLES.f64 SECONDS   times the check of samples in memory
    grid.py                               names the versions and the BLAS kernel
"""

import ctypes
import json
import statistics
import sys
import time

import numpy as np
from scipy.linalg import expm

TIMES = 100
BLOCK = 256


def generator(problem):
    """[[A, B], [0, 0]], which moves (x, u)."""
    top = np.hstack([problem["A"], problem["B"]])
    return np.vstack([top, np.zeros((top.shape[1] - len(top), top.shape[1]))])


class Grid:
    """For a problem with bounds on states and inputs. Samples are the columns of an array."""

    def __init__(self, problem):
        self.states = len(problem["A"])
        self.low = np.array([[-np.inf if b is None else b] for b in problem["x_min"] + problem["u_min"]])
        self.high = np.array([[np.inf if b is None else b] for b in problem["x_max"] + problem["u_max"]])
        self.bounded = np.flatnonzero((np.isfinite(self.low) | np.isfinite(self.high))[: self.states])
        step = expm(generator(problem) * problem["dt"] / (TIMES - 1))
        rows = [np.eye(len(step))[self.bounded]]
        while len(rows) < TIMES:
            rows.append(rows[-1] @ step)
        self.rows = np.vstack(rows)

    def safe(self, samples):
        # An input is constant, so it needs no grid. The two bounds of a state share their rows.
        inputs = slice(self.states, None)
        safe = ((samples[inputs] >= self.low[inputs]) & (samples[inputs] <= self.high[inputs])).all(axis=0)
        low, high = self.low[self.bounded], self.high[self.bounded]
        for start in range(0, samples.shape[1], BLOCK):
            block = slice(start, start + BLOCK)
            values = (self.rows @ samples[:, block]).reshape(TIMES, len(low), -1)
            safe[block] &= ((values.min(axis=0) >= low) & (values.max(axis=0) <= high)).all(axis=0)
        return safe


def time_in_memory(grid, samples, seconds):
    # Some builds of OpenBLAS multiply wrongly on processors newer than they are; einsum does not use it.
    block = samples[:, :BLOCK]
    np.testing.assert_allclose(grid.rows @ block, np.einsum("ij,jk", grid.rows, block), atol=1e-9)
    print("note safe", grid.safe(samples).sum())
    times = []
    while sum(times) < seconds:
        start = time.perf_counter()
        grid.safe(samples)
        times.append(time.perf_counter() - start)
    print("note seconds", statistics.median(times))


def versions():
    blas = ctypes.CDLL("libopenblas.so.0")
    blas.openblas_get_config.restype = ctypes.c_char_p
    name, version, *_, kernel, _ = blas.openblas_get_config().decode().split()
    return f"NumPy {np.__version__} on {name} {version} ({kernel} kernel)"


def main(problem_file, samples_file, seconds=None):
    with open(problem_file) as text:
        grid = Grid(json.load(text))
    if seconds is None:
        print("note safe", grid.safe(np.loadtxt(samples_file, delimiter=",", skiprows=1).T).sum())
    else:
        time_in_memory(grid, np.fromfile(samples_file).reshape(len(grid.low), -1), float(seconds))


if __name__ == "__main__":
    if len(sys.argv) > 1:
        main(*sys.argv[1:])
    else:
        print(versions())
