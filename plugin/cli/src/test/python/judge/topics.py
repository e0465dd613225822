"""Prints what bcf-client reads in a BCF 2.1 file, with the faults that it finds: `python -m judge.topics FILE`."""

import json
import sys
import warnings
import zipfile
from dataclasses import astuple
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from bcf.v2 import model
from bcf.v2.bcfxml import BcfXml
from bcf.v2.topic import TopicHandler
from bcf.xml_parser import XmlParserSerializer

KINDS = {"bcf.version": model.Version, "markup.bcf": model.Markup, "viewpoint.bcfv": model.VisualizationInfo}


def main(file: Path) -> None:
    # The reader only warns of a value that is not of its type.
    warnings.simplefilter("error")
    with BcfXml.load(file) as issues:
        topics = [_describe(topic) for topic in issues.topics.values()]
        verdict = {"version": issues.version.version_id, "topics": topics, "faults": _out_of_order(file)}
    json.dump(verdict, sys.stdout, indent=1)


def _describe(handler: TopicHandler) -> dict[str, Any]:
    (view,) = handler.viewpoints.values()
    camera = view.visualization_info.perspective_camera
    return {
        "index": handler.topic.index,
        "title": handler.topic.title,
        "description": handler.topic.description,
        "selected": view.get_selected_guids(),
        "eye": astuple(camera.camera_view_point),
        "direction": astuple(camera.camera_direction),
    }


def _out_of_order(file: Path) -> list[str]:
    """The reader's classes are generated from the schema, and so write elements in the order that it asks for."""
    handler = XmlParserSerializer()
    faults = []
    with zipfile.ZipFile(file) as archive:
        for name in (name for name in archive.namelist() if not name.endswith("/")):
            ours = archive.read(name)
            theirs = handler.serialize(handler.parse(ours, KINDS[name.rpartition("/")[2]]))
            if _outline(ours) != _outline(theirs.encode()):
                faults.append(name)
    return faults


def _outline(xml: bytes) -> list[str]:
    return [element.tag for element in ElementTree.fromstring(xml).iter()]


if __name__ == "__main__":
    main(Path(sys.argv[1]))
