"""Exports COBie as ifcfm's command line does: `python -m peers.cobie MODEL OUT`.

It leaves out the sheet Coordinate, on which ifcfm 0.9.0 fails with IfcOpenShell 0.9.0.
"""

import sys

import ifcfm
import ifcopenshell


def main(source: str, target: str) -> None:
    parser = ifcfm.Parser(preset="cobie24")
    del parser.config["categories"]["Coordinate"]
    parser.parse(ifcopenshell.open(source))
    writer = ifcfm.Writer(parser)
    writer.write()
    writer.write_xlsx(target)


if __name__ == "__main__":
    main(*sys.argv[1:])
