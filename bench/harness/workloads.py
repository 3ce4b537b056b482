"""Seeded plants, samples, logs and matrices. Samples are the columns of an array."""

import json
from dataclasses import dataclass

import numpy as np
from scipy.linalg import expm

from peers.grid import Grid, generator


@dataclass
class Plant:
    title: str
    problem: dict
    riding_log: np.ndarray | None = None


def seeded():
    return np.random.default_rng(1)


def chain(masses, inputs, dt):
    """Damped masses on springs between two walls, with a force on the first few and a bound on every position."""
    one = np.eye(masses)
    springs = 20 * (np.eye(masses, k=1) + np.eye(masses, k=-1) - 2 * one)
    return {
        "A": np.block([[0 * one, one], [springs, -0.5 * one]]).tolist(),
        "B": (10 * np.eye(2 * masses, inputs, k=-masses)).tolist(),
        "dt": dt,
        "x_min": [-0.5] * masses + [None] * masses,
        "x_max": [0.5] * masses + [None] * masses,
        "u_min": [-25] * inputs,
        "u_max": [25] * inputs,
    }


def sparse_chain(states):
    """A long chain in the sparse form of a problem file, with one sample."""
    problem = chain(states // 2, 1, 0.1)
    entries = [[i + 1, j + 1, a] for i, line in enumerate(problem["A"]) for j, a in enumerate(line) if a]
    x0 = seeded().uniform(-0.4, 0.4, states).round(6).tolist()
    return problem | {"A": {"rows": states, "cols": states, "entries": entries}, "x0": x0, "u0": [1]}


TWO_MASSES = chain(2, 2, 0.05)


def riding_log():
    """100 holds of a deadbeat controller that takes the first of two masses to each of its bounds and keeps it there."""
    step = expm(generator(TWO_MASSES) * TWO_MASSES["dt"])[:4]
    x, log = np.zeros(4), []
    for k in range(1, 101):
        goal = np.clip(np.array([1.5, 0.3]) * np.sin(2 * np.pi * k / 100), -0.5 + 1e-11, 0.5 - 1e-11)
        log.append(np.append(x, np.linalg.solve(step[:2, 4:], goal - step[:2, :4] @ x)))
        x = step @ log[-1]
    return np.transpose(log)


def resting_rows(count):
    """Different equilibria of the two masses, with the first exactly on its bound."""
    for y in seeded().integers(-400_000, 400_000, count) / 1e6:
        yield f"0.5,{y:.6f},0,0,{2 - 2 * y:.6f},{4 * y - 1:.6f}\n"


def plants(shared):
    """Our own two, and those of the same sizes in the folder of public data, if it is there."""
    found = [Plant("two masses", TWO_MASSES, riding_log()), Plant("six masses", chain(6, 1, 0.1))]
    logs = shared / "cases" / "logs"
    if logs.is_dir():
        log = np.loadtxt(logs / "afti16.csv", delimiter=",", skiprows=1)[:, 1:].T
        found.append(Plant("AFTI-16", json.loads((logs / "afti16.json").read_text()), log))
        found.append(Plant("oscillating masses", json.loads((logs / "oscillating_masses.json").read_text())))
    return found


def random_samples(problem, count):
    """Uniform in the box of the bounds (-1 to 1 where there is none), scaled until the grid passes 90 %."""
    grid = Grid(problem)
    samples = seeded().uniform(-1, 1, (len(grid.high), count)) * np.nan_to_num(grid.high, posinf=1)
    low, high = 0, 2
    for _ in range(16):
        scale = (low + high) / 2
        low, high = (scale, high) if grid.safe(scale * samples[:, :16384]).mean() > 0.9 else (low, scale)
    return low * samples


def perturbed(log, count):
    """The log repeated. Each number shrinks by up to a part in 1e9, so that what was within its bound stays so."""
    return log[:, np.arange(count) % log.shape[1]] * (1 - 1e-9 * seeded().random((len(log), count)))


def gaussian(size):
    matrix = seeded().standard_normal((size, size))
    return matrix * (8 / np.linalg.norm(matrix, np.inf))
