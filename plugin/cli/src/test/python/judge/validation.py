"""The schema with its EXPRESS rules."""

from collections import Counter

import ifcopenshell.validate

from judge import Model, compiled_rules

compiled_rules.keep()


def new_errors(before: Model, after: Model) -> list[str]:
    """Returns the errors of the edited model that the original does not have."""
    errors = _errors(after)
    known = _errors(before) if errors else {}
    return [f"{key}: {message}" for key, message in errors.items() if key not in known]


def all_errors(model: Model) -> list[str]:
    return [f"{key}: {message}" for key, message in _errors(model).items()]


def _errors(model: Model) -> dict[str, str]:
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(model, log, express_rules=True)
    seen: Counter[str] = Counter()
    errors = {}
    for statement in log.statements:
        # A global rule's statement still carries the instance that was looked at last.
        instance = statement.get("instance") if statement.get("type") != "global_rule" else None
        place = f"#{instance.id()}" if hasattr(instance, "id") and instance is not None else "file"
        key = f"{place} {statement.get('attribute')}"
        seen[key] += 1
        errors[f"{key} ({seen[key]})"] = str(statement["message"])
    return errors
