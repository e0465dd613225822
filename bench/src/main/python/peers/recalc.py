"""Recalculates the radiators with IfcOpenShell's API: `python -m peers.recalc MODEL SUPPLY_TEMPERATURE OUT`.

It does less than Plenum: it knows the formula and the units, checks no requirement, and reports nothing.
"""

import sys
from typing import Any

import ifcopenshell
import ifcopenshell.util.element
from ifcopenshell.api import pset

from peers import radiators


def main(source: str, supply: str, target: str) -> None:
    model: Any = ifcopenshell.open(source)
    for kind in model.by_type("IfcSpaceHeaterType"):
        rating = ifcopenshell.util.element.get_pset(kind, "Plenum_Technical")
        for radiator in ifcopenshell.util.element.get_types(kind):
            sets = ifcopenshell.util.element.get_psets(radiator, should_inherit=False)
            state = sets["Plenum_State"]
            temperatures = float(supply), state["ReturnTemperature"], state["RoomTemperature"]
            results = radiators.performance(rating["NominalOutput"], rating["Exponent"], *temperatures)
            pset.edit_pset(model, pset=model.by_id(state["id"]), properties={"SupplyTemperature": float(supply)})
            pset.edit_pset(model, pset=model.by_id(sets["Plenum_Performance"]["id"]), properties=results)
    model.write(target)


if __name__ == "__main__":
    main(*sys.argv[1:])
