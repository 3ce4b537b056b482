"""Measures intersample beside its peers, and prints a Markdown table."""

import argparse
import tempfile
from pathlib import Path

from .runner import Runner
from .sections import SECTIONS
from .table import HEAD

parser = argparse.ArgumentParser(
    prog="bench/run",
    description=__doc__,
    epilog="sections:\n" + "\n".join(f"  {name:10}{section.__doc__}" for name, section in SECTIONS.items()),
    formatter_class=argparse.RawDescriptionHelpFormatter,
)
parser.add_argument("sections", nargs="*", metavar="SECTION", help="all of them if none is named")
parser.add_argument("--smoke", action="store_true", help="only see that everything runs; the figures mean nothing")
options = parser.parse_args()
for name in options.sections:
    if name not in SECTIONS:
        parser.error(f"there is no section {name}; choose from {', '.join(SECTIONS)}")

with tempfile.TemporaryDirectory(prefix="intersample-bench-") as scratch:
    run = Runner(Path(scratch), options.smoke)
    warning = "A smoke run: the figures mean nothing. " if options.smoke else ""
    print(f"{warning}{run.machine()}\n\n{HEAD}", flush=True)
    for name in options.sections or SECTIONS:
        for line in SECTIONS[name](run):
            print(line, flush=True)
