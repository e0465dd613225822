"""The folder of a comparison: the commands that run in it, and the inputs, each made once and kept."""

import os
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from compare.processes import Command

ROOT = Path(__file__).resolve().parents[5]
CATALOGUE = ROOT / "test-models/catalogues/radiators.xml"
WATER = ["--state", "SupplyTemperature=55", "--state", "ReturnTemperature=45"]
_JAVA = Path(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else "java"


@dataclass(frozen=True)
class Workshop:
    folder: Path
    original: Path

    def plenum(self, *words: object, heap: str = "") -> Command:
        options = {"PLENUM_JAVA_OPTS": f"-Xmx{heap}"} if heap else {}
        jar = {"PLENUM_JAR": str(ROOT / "plugin/cli/target/plenum.jar")}
        return Command([ROOT / "distribution/bin/plenum", *words], self.folder / "plenum.txt", jar | options)

    def python(self, module: str, *words: object) -> Command:
        return Command([sys.executable, "-m", module, *words], self.folder / f"{module}.txt")

    def java(self, main: str, *words: object, options: Sequence[str] = ()) -> Command:
        start = [_JAVA, *options, "-cp", ROOT / "bench/target/bench.jar", f"org.plenum.bench.{main}"]
        return Command([*start, *words], self.folder / f"{main}.txt")

    def placing(self, model: Path, schedule: Path, out: Path, heap: str = "") -> Command:
        defaults = ["--catalogue", CATALOGUE, "--system", "Heating", *WATER]
        return self.plenum("place", model, "--schedule", schedule, *defaults, "-o", out, heap=heap)

    def model(self, megabytes: float) -> Path:
        """Returns copies of the original side by side, at least one."""
        size = round(megabytes * 1e6)
        name = f"{self.original.stem}-{size}.ifc"
        return self._kept(name, lambda out: self.java("Inputs", "model", self.original, size, out))

    def schedule(self, model: Path, rows: int, kind: str = "schedule") -> Path:
        """Returns a table of radiators with their positions; in one of the kind `states`, no two states are alike."""
        return self._kept(f"{model.stem}-{kind}-{rows}.csv", lambda out: self.java("Inputs", kind, model, rows, out))

    def heated(self, megabytes: float, radiators: int) -> Path:
        """Returns a model with radiators that Plenum has placed, each in a state of its own."""
        model = self.model(megabytes)
        schedule = self.schedule(model, radiators, "states")
        return self._kept(f"{model.stem}-heated-{radiators}.ifc", lambda out: self.placing(model, schedule, out))

    def _kept(self, name: str, maker: Callable[[Path], Command]) -> Path:
        kept = self.folder / name
        if not kept.exists():
            print(f"making {name}", file=sys.stderr)
            unfinished = kept.with_stem("unfinished")
            maker(unfinished).run()
            unfinished.rename(kept)
        return kept
