"""Checks the bytes: an edit may add records and add to lists of references, and nothing else."""

import re
import zipfile
from pathlib import Path

RECORD = re.compile(rb"(#(\d+)\s*=(?:[^';]++|'[^']*+')*+;)(\r?\n)?")


def faults(before: Path, after: Path) -> list[str]:
    original = _model_bytes(before)
    records = {match[2]: match[1] for match in RECORD.finditer(original)}
    changed = []

    def undo(match: re.Match[bytes]) -> bytes:
        old = records.get(match[2])
        if old is None:
            return b""
        if match[1] != old and not _only_gained(old, match[1], records):
            changed.append(f"#{match[2].decode()} was changed")
        return old + (match[3] or b"")

    restored = RECORD.sub(undo, _model_bytes(after))
    return changed + ([] if restored == original else ["records were lost or moved, or the text around them changed"])


def records(file: Path) -> dict[int, bytes]:
    return {int(match[2]): match[1] for match in RECORD.finditer(_model_bytes(file))}


def dangling(numbered: dict[int, bytes]) -> list[str]:
    """Returns the references to records that are not there."""
    return [
        f"#{number} refers to #{target.decode()}"
        for number, record in numbered.items()
        for target in re.findall(rb"'[^']*'|#(\d+)", record)
        if target and int(target) not in numbered
    ]


def _only_gained(old: bytes, new: bytes, records: dict[bytes, bytes]) -> bool:
    without_new = re.sub(rb",#(\d+)", lambda reference: reference[0] if reference[1] in records else b"", new)
    return without_new != new and _squeezed(without_new) == _squeezed(old)


def _squeezed(record: bytes) -> bytes:
    return re.sub(rb"('[^']*')|\s+", lambda match: match[1] or b"", record)


def _model_bytes(file: Path) -> bytes:
    if not zipfile.is_zipfile(file):
        return file.read_bytes()
    with zipfile.ZipFile(file) as archive:
        return archive.read(next(name for name in archive.namelist() if name.lower().endswith(".ifc")))
