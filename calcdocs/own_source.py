"""The files that calcdocs itself is made of, for the digests that tell one state of it from another."""

import os
from contextlib import suppress
from functools import cache
from pathlib import Path


@cache
def own_files() -> dict[str, bytes]:
    """By path within the package, in order."""
    package = Path(__file__).resolve().parent
    found: dict[str, bytes] = {}
    for folder, inner, names in os.walk(package):
        inner[:] = set(inner) - {"__pycache__"}
        place = Path(folder)
        start = "".join(f"{part}/" for part in place.relative_to(package).parts)
        for name in names:
            with suppress(FileNotFoundError):  # an editor's lock, which links to nothing
                found[start + name] = (place / name).read_bytes()
    return dict(sorted(found.items()))
