"""Prints the facility data that ifcfm, another COBie tool, finds in a model."""

import json
import sys

import ifcopenshell
from ifcfm import cobie24

from judge import Model


def sheets(model: Model) -> dict[str, list[dict[str, object]]]:
    return {
        "contacts": [cobie24.get_contact_data(model, actor) for actor in cobie24.get_contacts(model)],
        "types": [cobie24.get_type_data(model, kind) for kind in cobie24.get_types(model)],
        "jobs": [cobie24.get_job_data(model, task) for task in cobie24.get_jobs(model)],
        "spares": [cobie24.get_spare_data(model, spare) for spare in cobie24.get_spares(model)],
        "documents": [cobie24.get_document_data(model, link) for link in cobie24.get_documents(model)],
    }


if __name__ == "__main__":
    print(json.dumps(sheets(ifcopenshell.open(sys.argv[1])), default=str))
