"""The rows of the Markdown table, and the figures in them."""

HEAD = "| Work | intersample | Compared with | Ratio | Target | Result |\n|---|---|---|---|---|---|"


def row(work, ours, other="", ratio=None, target="", met=None):
    result = {None: "", True: "met", False: "**missed**"}[met]
    return f"| {work} | {ours} | {other} | {'' if ratio is None else figure(ratio) + 'x'} | {target} | {result} |"


def at_least(ratio, goal):
    """The last three arguments of a row, for a ratio that should be high. The goal may be None."""
    return (ratio,) if goal is None else (ratio, f"at least {goal:g}x", bool(ratio >= goal))


def at_most(ratio, goal):
    return ratio, f"at most {goal:g}x", bool(ratio <= goal)


def under(seconds, goal):
    return () if goal is None else (None, f"under {goal:g} s", seconds < goal)


def figure(number):
    """Three significant digits."""
    return f"{float(f'{number:.3g}'):,g}"


def duration(seconds):
    scale, unit = (1, "s") if seconds >= 0.1 else (1e3, "ms") if seconds >= 1e-4 else (1e6, "µs")
    return f"{figure(seconds * scale)} {unit}"


def rate(per_second):
    return f"{figure(per_second / 1e6)} million/s" if per_second >= 1e5 else f"{figure(per_second)}/s"


def cost(process):
    return f"{duration(process.seconds)}, {process.megabytes:.0f} MB"
