"""Places a schedule's radiators with IfcOpenShell's API: `python -m peers.place MODEL SCHEDULE OUT`.

Each gets its type's body, two ports, two brackets, its state and its results. Relationships are made in bulk, the fast
way. It does less than Plenum: the body is a box, nothing is checked against its room, and no series is stored.
"""

import csv
import sys
from collections import defaultdict
from typing import Any

import ifcopenshell
import ifcopenshell.util.representation
import numpy
from ifcopenshell.api import aggregate, geometry, owner, pset, root, spatial, system
from ifcopenshell.api import type as types
from ifcopenshell.api.owner import settings

from peers import radiators

SUPPLY, RETURN = 55.0, 45.0


class Placing:
    def __init__(self, model: Any) -> None:
        self.model = model
        self.context = ifcopenshell.util.representation.get_context(model, "Model")
        self.types: dict[str, Any] = {}
        self.by_type: dict[Any, list[Any]] = defaultdict(list)
        self.by_room: dict[Any, list[Any]] = defaultdict(list)
        user, application = model.by_type("IfcPersonAndOrganization")[0], owner.add_application(model)
        settings.get_user = lambda _: user
        settings.get_application = lambda _: application

    def add(self, number: int, row: dict[str, str]) -> None:
        room = self.model.by_guid(row["Room"])
        kind, height, length = row["Type"], int(row["Height"]), int(row["Length"])
        floor = float(row["Note"])
        origin = numpy.array([float(row["X"]), float(row["Y"]), floor + float(row["Z"])])
        radiator = root.create_entity(self.model, "IfcEnergyConversionDevice", name=f"Panel radiator {number}")
        self.by_room[room].append(radiator)
        self.by_type[self._radiator_type(kind, height, length)].append(radiator)
        self._put(radiator, origin)

        per_metre, exponent = radiators.RATINGS[kind][height]
        state = {"SupplyTemperature": SUPPLY, "ReturnTemperature": RETURN}
        state["RoomTemperature"] = float(row["RoomTemperature"])
        self._describe(radiator, "Plenum_State", state)
        results = radiators.performance(per_metre * length / 1000, exponent, *state.values())
        self._describe(radiator, "Plenum_Performance", results)

        for name, flow, z in (("Supply", "SINK", height - 27), ("Return", "SOURCE", 27)):
            port = system.add_port(self.model, element=radiator)
            port.Name, port.FlowDirection = name, flow
            self._put(port, origin + numpy.array([-length / 2000, radiators.DEPTHS[kind] / 2, z / 1000]))
            self._describe(port, "Plenum_Port", {"Kind": "PIPE", "Function": name.lower(), "Size": 0.015})

        brackets = [root.create_entity(self.model, "IfcDiscreteAccessory", name="Wall bracket") for _ in range(2)]
        aggregate.assign_object(self.model, products=brackets, relating_object=radiator)
        for bracket, side in zip(brackets, (-1, 1), strict=True):
            self._put(bracket, origin + numpy.array([side * (length / 2000 - 0.1), -0.04, 0]))
            self._describe(bracket, "Plenum_Accessory", {"Article.1.Number": f"WB-{height}", "Quantity": 1})

    def finish(self) -> None:
        for kind, products in self.by_type.items():
            types.assign_type(self.model, related_objects=products, relating_type=kind)
        for room, products in self.by_room.items():
            spatial.assign_container(self.model, products=products, relating_structure=room)
        heating = system.add_system(self.model)
        heating.Name = "Heating"
        everything = [product for products in self.by_room.values() for product in products]
        system.assign_system(self.model, products=everything, system=heating)

    def _radiator_type(self, kind: str, height: int, length: int) -> Any:
        name = f"Panel radiator type {kind}, {height} x {length}"
        if name not in self.types:
            made = self.types[name] = root.create_entity(self.model, "IfcSpaceHeaterType", name=name)
            body = geometry.add_wall_representation(
                self.model, self.context, length=length / 1000, height=height / 1000, thickness=radiators.DEPTHS[kind]
            )
            geometry.assign_representation(self.model, product=made, representation=body)
            self._describe(made, "Pset_ManufacturerTypeInformation", {"Manufacturer": "Example Heating"})
        return self.types[name]

    def _put(self, product: object, origin: Any) -> None:
        matrix = numpy.eye(4)
        matrix[:3, 3] = origin
        geometry.edit_object_placement(self.model, product=product, matrix=matrix)

    def _describe(self, product: object, name: str, values: dict[str, Any]) -> None:
        pset.edit_pset(self.model, pset=pset.add_pset(self.model, product=product, name=name), properties=values)


def main(source: str, schedule: str, target: str) -> None:
    model = ifcopenshell.open(source)
    placing = Placing(model)
    with open(schedule, newline="") as rows:
        for number, row in enumerate(csv.DictReader(rows), 1):
            placing.add(number, row)
    placing.finish()
    model.write(target)


if __name__ == "__main__":
    main(*sys.argv[1:])
