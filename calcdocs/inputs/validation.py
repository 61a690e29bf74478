"""Validates a table against a model, and words each error for an engineer."""

from collections.abc import Callable, Iterator, Mapping
from difflib import SequenceMatcher
from typing import Any, TypeVar, get_args

from pydantic import ValidationError
from pydantic.fields import FieldInfo
from pydantic_core import ErrorDetails

from calcdocs.inputs.fields import Findings, Model
from calcdocs.inputs.problems import InputError, KeyPath, Problem, nearest

M = TypeVar("M", bound=Model)
Locate = Callable[[KeyPath, str], Problem]

_MOST_LISTED, _MOST_LIKELY = 8, 4
_REMEDIES = {
    "bool": "this must be true or false, in lower case and without quotes",
    "int": "this must be a whole number. Type it without quotes, as in 3",
    "string": "this must be text. Put it in quotes",
    "tuple": 'this must be a list. Write {key} = ["...", "..."]',
    "model": "this must be a table. Write [{key}] above its keys, or {key} = {{ ... }}",
    "dict": "this must be a table. Write [{key}] above its keys, or {key} = {{ ... }}",
}
# Names from other programs and from the Specification. By spelling alone, M is as near to My as to Mx.
_OTHER_NAMES = {
    "p pu pa pr n axial": ("compression", "tension"),
    "m mu ma mr mz m3 mux moment": ("Mx", "M_opening", "M_closing"),
    "vu va vr v2 shear": ("V",),
    "tu torsion": ("T", "torque"),
    "l span": ("length",),
    "w udl": ("uniform",),
    "shape size": ("section",),
    "fy grade steel": ("material",),
    "name description": ("title",),
}


def validate(model: type[M], table: Mapping[str, Any], locate: Locate) -> M:
    """Raises InputError with every problem in the table."""
    try:
        value = model.model_validate(table)
    except ValidationError as error:
        findings = list(_explain_all(model, error.errors()))
    else:
        findings = list(_findings(value, ()))
    if findings:
        problems = [locate(path, message) for path, message in findings]
        raise InputError(sorted(problems, key=lambda problem: problem.line or 0))
    return value


def _findings(value: object, path: KeyPath) -> Findings:
    """Innermost first; a model is asked only when its parts are sound, so it may rely on them."""
    if isinstance(value, Model):
        inner = [
            finding
            for name, field in type(value).model_fields.items()
            if (part := getattr(value, name)) is not None
            for finding in _findings(part, (*path, field.alias or name))
        ]
        yield from inner or (((*path, *key), message) for key, message in value.findings())
    elif isinstance(value, tuple):
        for position, item in enumerate(value):
            yield from _findings(item, (*path, position))


def _explain_all(model: type[Model], errors: list[ErrorDetails]) -> Findings:
    for error in errors:
        if error["type"] != "default_factory_not_called":
            yield error["loc"], _explain(model, error)


def _explain(model: type[Model], error: ErrorDetails) -> str:
    path, kind, context = error["loc"], error["type"], error.get("ctx", {})
    key = next((part for part in reversed(path) if isinstance(part, str)), "")
    if kind == "value_error":
        return str(context["error"])
    if kind == "extra_forbidden":
        return _unknown_key(model, path, key)
    if kind == "missing":
        field = keys_at(model, path[:-1]).get(key)
        example = f"{key} = {field.examples[0]}" if field and field.examples else "it"
        return f"this key is required. Add {example}"
    if kind == "literal_error":
        options = context["expected"].replace("'", '"')
        return f"{error['input']!r} is not an option here. Type {options}"
    if kind == "too_long":
        return f"there are more than {context['max_length']:,} entries, which is the limit. Split them up"
    if kind == "tuple_type" and keys_at(model, path):
        return f"this must be a list of tables. Write [[{key}]], in double brackets, above each entry"
    remedy = _REMEDIES.get(kind.partition("_")[0])
    return remedy.format(key=key) if remedy else f"{error['msg']}. Correct the value"


def _unknown_key(model: type[Model], path: KeyPath, key: str) -> str:
    known = keys_at(model, path[:-1])
    if len(path) > 1 and key in keys_at(model, ()):
        return f"this key does not belong in [{path[0]}]. Move it above the first [table] of the file"
    spelling = key.lower().replace("_", "")
    meant = next((ours for names, ours in _OTHER_NAMES.items() if spelling in names.split()), ())
    if suggestion := " or ".join(name for name in meant if name in known) or nearest(key, known):
        return f"unknown key. Did you mean {suggestion}?"
    if len(known) <= _MOST_LISTED:
        return f"unknown key. Remove it, or use one of: {', '.join(known)}"
    likely = sorted(known, key=lambda name: -SequenceMatcher(None, key.lower(), name.lower()).ratio())
    return (
        f"unknown key. Remove it, or see `calcdocs schema` for the keys; among them are "
        f"{', '.join(likely[:_MOST_LIKELY])}"
    )


def keys_at(model: type[Model], path: KeyPath) -> dict[str, FieldInfo]:
    """The keys of the table at `path`."""
    keys = {field.alias or name: field for name, field in model.model_fields.items()}
    names = [part for part in path if isinstance(part, str)]
    if not names:
        return keys
    inner = next(_models_in(keys[names[0]].annotation), None) if names[0] in keys else None
    return keys_at(inner, tuple(names[1:])) if inner else {}


def _models_in(annotation: Any) -> Iterator[type[Model]]:
    if isinstance(annotation, type) and issubclass(annotation, Model):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
