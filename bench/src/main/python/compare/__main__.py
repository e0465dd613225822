"""Runs Plenum and its peers side by side, checks that their results agree, and prints what each took."""

import argparse
import os
from pathlib import Path

from compare.jobs import JOBS, Job
from compare.processes import Cost
from compare.workshop import ROOT, Workshop


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/compare", description=__doc__)
    parser.add_argument("jobs", nargs="*", metavar="JOB", help=f"any of {', '.join(JOBS)} (default: all)")
    parser.add_argument("--scale", type=float, default=1, help="a factor for the size of every input (default: 1)")
    parser.add_argument("--runs", type=int, default=1, help="how often each command runs, for a median (default: 1)")
    parser.add_argument("--folder", type=Path, default=ROOT / "bench/target/compare", help="where inputs are kept")
    parser.add_argument(
        "--model",
        type=Path,
        default=ROOT.parent / "shared/data/models/duplex-arch.ifc",
        help="the model to multiply: IFC2X3 in metres, with spaces (default: ../shared/data/models/duplex-arch.ifc)",
    )
    options = parser.parse_args()
    if unknown := [name for name in options.jobs if name not in JOBS]:
        parser.error(f"there is no job {unknown[0]}. There are {', '.join(JOBS)}.")
    if not options.model.is_file():
        parser.error(f"there is no file {options.model}. Name a --model.")
    options.folder.mkdir(parents=True, exist_ok=True)
    shop = Workshop(options.folder.resolve(), options.model.resolve())

    print("| Job | Run | Elapsed | Processor time | Peak memory | Load before |\n" + "| --- " * 6 + "|")
    for name in options.jobs or JOBS:
        _run(JOBS[name](shop, options.scale), options.runs)


def _run(job: Job, runs: int) -> None:
    """The commands take turns, so that a slow minute of the machine falls on each alike."""
    load = os.getloadavg()[0]
    rounds = [[command.run() for command in job.commands.values()] for _ in range(runs)]
    job.check()
    first, *others = (Cost.median(costs) for costs in zip(*rounds, strict=True))
    names = iter(job.commands)
    print(f"| {job.title} | {next(names)} | {_cells(first, None)} | {load:.1f} |")
    for name, cost in zip(names, others, strict=True):
        print(f"| | {name} | {_cells(cost, first)} | |", flush=True)


def _cells(cost: Cost, first: Cost | None) -> str:
    """After the first, each figure also says how many times the first's it is."""
    cells = [f"{cost.elapsed:.2f} s", f"{cost.processor:.2f} s", f"{cost.memory:,.0f} MB"]
    if first:
        ratios = [cost.elapsed / first.elapsed, cost.processor / first.processor, cost.memory / first.memory]
        cells = [f"{cell} ({ratio:.2f} times)" for cell, ratio in zip(cells, ratios, strict=True)]
    return " | ".join(cells)


if __name__ == "__main__":
    main()
