"""Judges a model that Plenum has edited, with IfcOpenShell and none of Plenum's code."""

import gc
from typing import Any, TypeAlias

# IfcOpenShell makes attributes from the schema at run time, so no checker can know them.
Model: TypeAlias = Any
Entity: TypeAlias = Any

# Compiling the EXPRESS rules would spend half its time looking for garbage.
gc.set_threshold(1_000_000)
