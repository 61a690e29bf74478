"""The files that calcdocs itself is made of, for the digests that tell one state of it from another."""

import os
from contextlib import suppress
from functools import cache
from io import FileIO
from pathlib import Path


@cache
def own_files() -> dict[str, bytes]:
    """By path within the package, in order."""
    package = Path(__file__).resolve().parent
    found: dict[str, bytes] = {}
    for folder, inner, names in os.walk(package):
        inner[:] = set(inner) - {"__pycache__"}
        start = "".join(f"{part}/" for part in Path(folder).relative_to(package).parts)
        for name in names:
            # An editor's lock links to nothing. A Path and a buffer would each take as long as the reading.
            with suppress(FileNotFoundError), FileIO(f"{folder}/{name}") as file:
                found[start + name] = file.readall()
    return dict(sorted(found.items()))
