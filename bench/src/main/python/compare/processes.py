"""Runs a command as a whole process, and measures it."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

# Linux counts a process's peak in kibibytes, and macOS in bytes.
_BYTES_PER_UNIT = 1 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Cost:
    """Seconds on the clock, seconds on all processors together, and the peak of resident memory in MB."""

    elapsed: float
    processor: float
    memory: float

    @staticmethod
    def median(costs: Sequence["Cost"]) -> "Cost":
        return Cost(
            statistics.median(cost.elapsed for cost in costs),
            statistics.median(cost.processor for cost in costs),
            statistics.median(cost.memory for cost in costs),
        )


@dataclass(frozen=True)
class Command:
    """What it prints goes to a file, so that no terminal slows it down."""

    words: Sequence[object]
    printed: Path
    environment: dict[str, str] = field(default_factory=dict)

    def run(self) -> Cost:
        words = [str(word) for word in self.words]
        with self.printed.open("wb") as out:
            start = time.perf_counter()
            process = subprocess.Popen(words, stdout=out, stderr=subprocess.STDOUT, env=os.environ | self.environment)
            _, status, usage = os.wait4(process.pid, 0)
            elapsed = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != 0:
            sys.exit(f"{' '.join(words)} failed:\n{self.text()[-2000:]}")
        return Cost(elapsed, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * _BYTES_PER_UNIT / 1e6)

    def text(self) -> str:
        return self.printed.read_text(encoding="utf-8", errors="replace")
