"""The jobs. Each takes a scale by which its inputs shrink, and returns what is to be run and checked."""

import csv
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from compare.processes import Command
from compare.workshop import CATALOGUE, ROOT, WATER, Workshop

# Of the building alone. With 100,000 radiators, that makes a model of 1 GB.
_RADIATORS_PER_MEGABYTE = 300


@dataclass(frozen=True)
class Job:
    """Plenum's command comes first, and each other one is set against it. The check ends the program if it fails."""

    title: str
    commands: dict[str, Command]
    check: Callable[[], None]


def place(shop: Workshop, scale: float) -> Job:
    model, rows = shop.model(100 * scale), round(10_000 * scale)
    schedule = shop.schedule(model, rows)
    ours, theirs = _results(shop, ".ifc")
    commands = {
        "Plenum": shop.placing(model, schedule, ours),
        "IfcOpenShell": shop.python("peers.place", model, schedule, theirs),
    }
    return Job(f"Place {rows:,} in {_size(model)}", commands, lambda: _agree(shop, "models", ours, theirs, rows))


def place_one(shop: Workshop, scale: float) -> Job:
    model = shop.model(100 * scale)
    schedule = shop.schedule(model, 1)
    (row,) = csv.DictReader(schedule.read_text().splitlines())
    choices = [f"--set={name}={row[name]}" for name in ("Type", "Height", "Length")]
    where = ["--space", row["Room"], f"--at={row['X']},{row['Y']},{row['Z']}", "--system", "Heating"]
    state = [*WATER, f"--state=RoomTemperature={row['RoomTemperature']}"]
    ours, theirs = _results(shop, ".ifc")
    commands = {
        "Plenum": shop.plenum("place", model, "--catalogue", CATALOGUE, *choices, *where, *state, "-o", ours),
        "IfcOpenShell": shop.python("peers.place", model, schedule, theirs),
    }
    return Job(f"Place one in {_size(model)}", commands, lambda: _agree(shop, "models", ours, theirs, 1))


def recalc(shop: Workshop, scale: float) -> Job:
    count = round(100_000 * scale)
    model = shop.heated(count / _RADIATORS_PER_MEGABYTE, count)
    ours, theirs = _results(shop, ".ifc")
    commands = {
        "Plenum": _recalculating(shop, model, ours),
        "IfcOpenShell": shop.python("peers.recalc", model, 45, theirs),
    }
    title = f"Recalculate {count:,} in {_size(model)}"
    return Job(title, commands, lambda: _agree(shop, "models", ours, theirs, count))


def cobie(shop: Workshop, scale: float) -> Job:
    count = round(20_000 * scale)
    # A radiator and its two brackets are three components.
    model = shop.heated(0, count // 3 + 1)
    ours, theirs = _results(shop, ".xlsx")
    commands = {
        "Plenum": shop.plenum("handover", model, "-o", ours),
        "ifcfm": shop.python("peers.cobie", model, theirs),
    }
    title = f"COBie for {count:,} components in {_size(model)}"
    return Job(title, commands, lambda: _agree(shop, "workbooks", ours, theirs, count))


def cold_eval(shop: Workshop, _scale: float) -> Job:
    ours = shop.plenum("eval", CATALOGUE, "--article=PR-11-300-1600-WS", *WATER, "--state=RoomTemperature=20")
    bare = shop.java("BareGraalJs")
    options = [f"@{ROOT / 'distribution/bin/jvm.options'}"]
    classes = shop.folder / "bare.jsa"
    shop.java("BareGraalJs", options=[*options, f"-XX:ArchiveClassesAtExit={classes}"]).run()
    tuned = shop.java("BareGraalJs", options=[*options, f"-XX:SharedArchiveFile={classes}"])
    commands = {"Plenum": ours, "GraalJS": bare, "GraalJS, tuned as Plenum is": tuned}
    return Job("`eval` from cold", commands, lambda: _printed({"469.4 W": ours, "2": bare}))


def place_tenfold(shop: Workshop, scale: float) -> Job:
    commands = {}
    for rows in (round(10_000 * scale), round(100_000 * scale)):
        model = shop.model(rows / 100)
        placing = shop.placing(model, shop.schedule(model, rows), _results(shop, ".ifc")[0], heap="1g")
        commands[f"{rows:,} in {_size(model)}"] = placing
    return Job("Place, in a heap of 1 GB", commands, lambda: _printed({f"{rows} added": placing}))


def recalc_tenfold(shop: Workshop, scale: float) -> Job:
    commands = {}
    for count in (round(10_000 * scale), round(100_000 * scale)):
        model = shop.heated(count / _RADIATORS_PER_MEGABYTE, count)
        recalculating = _recalculating(shop, model, _results(shop, ".ifc")[0], heap="1g")
        commands[f"{count:,} in {_size(model)}"] = recalculating
    return Job(
        "Recalculate, in a heap of 1 GB", commands, lambda: _printed({f"Panel radiator {count} ": recalculating})
    )


JOBS = {
    "place": place,
    "place-one": place_one,
    "recalc": recalc,
    "cobie": cobie,
    "eval": cold_eval,
    "place-tenfold": place_tenfold,
    "recalc-tenfold": recalc_tenfold,
}


def _recalculating(shop: Workshop, model: Path, out: Path, heap: str = "") -> Command:
    return shop.plenum("recalc", model, "--state=SupplyTemperature=45", "-o", out, heap=heap)


def _results(shop: Workshop, suffix: str) -> tuple[Path, Path]:
    return shop.folder / f"result-plenum{suffix}", shop.folder / f"result-peer{suffix}"


def _size(file: Path) -> str:
    return f"{file.stat().st_size / 1e6:,.0f} MB"


def _agree(shop: Workshop, kind: str, ours: Path, theirs: Path, least: int) -> None:
    comparison = shop.python("compare.agreement", kind, ours, theirs)
    comparison.run()
    if (found := int(comparison.text().split()[-1])) < least:
        sys.exit(f"the {kind} have {found} products, but should have {least}")


def _printed(expected: dict[str, Command]) -> None:
    for text, command in expected.items():
        if text not in command.text():
            sys.exit(f"{command.printed} lacks '{text}'")
