"""Every input key has an entry in a table of keys, and every entry is of a key that exists.

A table of keys is headed `| Key | Meaning |`, or "Key of `[slab]`" if its keys belong to that table.
A row is the entry of the keys in its first cell, and of any of their own keys that its meaning names.
"""

import re
from functools import cache

import pytest
from support import ROOT

from calcdocs.inputs.kinds import KINDS
from calcdocs.inputs.schema import member_schema, project_schema

OWN_PAGES = {
    "project": ["inputs.md"],
    "straight": ["methods/straight.md", "methods/tees-and-angles.md", "methods/details.md", "columns.md"],
    "arch": ["methods/arches.md"],
    "curved-beam": ["methods/curved-beams.md"],
    "collector": ["methods/collectors.md"],
    "shear-connection": ["methods/connections.md"],
    "bolt-group": ["methods/connections.md"],
    "weld-group": ["methods/connections.md"],
    "base-plate": ["methods/base-plates.md"],
    "custom": ["custom-equations.md"],
}
# Tables whose keys are described apart from the file that holds them.
TABLE_PAGES = {
    **dict.fromkeys(["inputs", "steps", "checks"], ("custom-equations.md",)),
    **dict.fromkeys(["slab", "studs"], ("methods/composite.md", "methods/collectors.md")),
    **dict.fromkeys(["areas", "criteria"], ("criteria.md",)),
    **dict.fromkeys(["groups", "appendices"], ("package.md",)),
    "loads": ("load-paths.md", "columns.md", "methods/details.md", "methods/arches.md"),
    "forces_from": ("force-tables.md",),
}
PAGES = sorted({page for pages in (*OWN_PAGES.values(), *TABLE_PAGES.values()) for page in pages})
# Tables that take the same keys as another, and share its entries.
SAME_KEYS = {
    **dict.fromkeys(["beam_material", "column_material", "tie_material"], "material"),
    **dict.fromkeys(["beam", "column"], "section"),
    "strength_forces": "forces",
}


def key_paths(schema, definitions, table=()):
    if "$ref" in schema:
        schema = definitions[schema["$ref"].rpartition("/")[2]]
    named = {key: {} for key in schema.get("propertyNames", {}).get("enum", ())}
    for key, inner in (named | schema.get("properties", {})).items():
        yield (*table, key)
        yield from key_paths(inner, definitions, (*table, SAME_KEYS.get(key, key)))
    for inner in (*schema.get("anyOf", ()), schema.get("items"), schema.get("additionalProperties")):
        if isinstance(inner, dict):
            yield from key_paths(inner, definitions, table)


@cache
def keys_of(subject):
    schema = project_schema() if subject == "project" else member_schema([subject])
    return sorted(set(key_paths(schema, schema["definitions"])))


def names_of(path):
    """An entry may leave out the outer tables of a key, as `material.Fy` does, but not all of them."""
    return {path, *(path[start:] for start in range(len(path) - 1))}


def keys_in(cell):
    return [tuple(key.split(".")) for key in re.findall(r"`\[*([A-Za-z][\w.]*)\]*(?: = [^`]*)?`", cell)]


@cache
def rows_of(text):
    """Each key in a first cell, with the keys that the row's meaning names."""
    tables = re.findall(r"^\| Key([^|]*)\| Meaning \|.*\n((?:\|.*\n)+)", text, flags=re.M)
    return [
        (sum(keys_in(heading), ()) + key, keys_in(meaning))
        for heading, body in tables
        for first, meaning in re.findall(r"^\|([^|]*)\|([^|]*)", body, flags=re.M)
        for key in keys_in(first)
    ]


@cache
def entries_in(text):
    return {key + inner for key, named in rows_of(text) for inner in ((), *named)}


@cache
def read(page):
    return (ROOT / "docs" / page).read_text("utf-8")


def undocumented(subject, read=read):
    def has_entry(path):
        elsewhere = (page for table in path[:-1] for page in TABLE_PAGES.get(table, ()))
        pages = ("inputs.md", *OWN_PAGES[subject], *elsewhere)
        return any(names_of(path) & entries_in(read(page)) for page in pages)

    return [".".join(path) for path in keys_of(subject) if not has_entry(path)]


@pytest.mark.parametrize("subject", ["project", *KINDS])
def test_every_key_has_an_entry(subject):
    assert undocumented(subject) == []


def test_every_entry_is_of_a_key():
    known = {name for subject in OWN_PAGES for path in keys_of(subject) for name in names_of(path)}
    assert [(page, key) for page in PAGES for key, _ in rows_of(read(page)) if key not in known] == []


@pytest.mark.parametrize(
    ("subject", "page", "row", "key"),
    [
        ("straight", "methods/straight.md", "| `Lb` | The unbraced", "Lb"),  # the page names it a dozen times
        ("straight", "methods/composite.md", "| `spacing` | The distance", "slab.spacing"),  # studs have one
        ("arch", "methods/arches.md", "| `segments` |", "segments"),  # so has a curved beam
        ("collector", "inputs.md", "| `label` |", "loads.label"),
        ("curved-beam", "load-paths.md", "| `thrust` |", "loads.transfer.thrust"),
        ("project", "criteria.md", "| `height` |", "criteria.drifts.height"),
    ],
)
def test_a_key_is_missed_once_its_row_is_removed(subject, page, row, key):
    def edited(name):
        return re.sub(f"^{re.escape(row)}.*\n", "", read(name), flags=re.M) if name == page else read(name)

    assert {*undocumented(subject, edited)} - {*undocumented(subject)} == {key}


def test_the_input_reference_leads_to_every_page_of_keys():
    assert [page for page in PAGES if f"]({page}" not in read("inputs.md")] == ["inputs.md"]


def test_the_page_of_assumptions_leads_to_every_kind():
    pages = {page for kind in KINDS for page in OWN_PAGES[kind]}
    assert [page for page in pages if f"]({page}" not in read("assumptions.md")] == []
