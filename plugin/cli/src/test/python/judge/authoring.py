"""Prints the one heat output, and edits the system state: `python -m judge.authoring MODEL [NAME=NUMBER...]`."""

import sys

import ifcopenshell
import ifcopenshell.api.pset
from ifcopenshell.util.element import get_pset


def main(file: str, *settings: str) -> None:
    model = ifcopenshell.open(file)
    outputs = (get_pset(element, "Plenum_Performance", "HeatOutput") for element in model.by_type("IfcElement"))
    (output,) = (watts for watts in outputs if watts is not None)
    print(output)
    if settings:
        (state,) = filter(None, (get_pset(system, "Plenum_SystemState") for system in model.by_type("IfcSystem")))
        values = {name: float(number) for name, number in (setting.split("=") for setting in settings)}
        ifcopenshell.api.pset.edit_pset(model, pset=model.by_id(state["id"]), properties=values)
        model.write(file)


if __name__ == "__main__":
    main(*sys.argv[1:])
