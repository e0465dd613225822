"""Keeps the compiled EXPRESS rules on disk. IfcOpenShell would spend seconds compiling them for each validation."""

import ast
import hashlib
import marshal
import os
import sys
from pathlib import Path
from types import CodeType, SimpleNamespace

import ifcopenshell.express.rule_executor
from _pytest.assertion.rewrite import rewrite_asserts


class _Unparsed(ast.Module):
    """Stands for a source until it must be compiled. Being empty, it gives the assertion rewriter nothing to do."""

    def __init__(self, source: str) -> None:
        super().__init__(body=[], type_ignores=[])
        self.source = source


def keep() -> None:
    """Makes IfcOpenShell parse and compile its rules through this module."""
    vars(ifcopenshell.express.rule_executor).update(ast=SimpleNamespace(parse=_Unparsed), compile=_compile)


def _compile(rules: _Unparsed, name: str, mode: str) -> CodeType:
    source = rules.source.encode()
    kept = Path(sys.prefix, f"rules-{hashlib.sha256(source + sys.version.encode()).hexdigest()}")
    if not kept.exists():
        tree = ast.parse(source)
        rewrite_asserts(tree, source)
        unfinished = kept.with_suffix(f".{os.getpid()}")
        unfinished.write_bytes(marshal.dumps(compile(tree, name, mode)))
        unfinished.replace(kept)
    code: CodeType = marshal.loads(kept.read_bytes())
    return code
