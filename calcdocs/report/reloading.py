"""Loads a project for a rebuild, with what the cache recalls of its last load."""

from pathlib import Path

from calcdocs.inputs.project import Project, load_project
from calcdocs.inputs.recall import Recall
from calcdocs.report.cache import Cache, cache_key
from calcdocs.report.pdf.pango import NoPangoError


def reload_project(folder: Path, cache: Cache) -> Project:
    """Every file is read. One that is as it was is validated only if its keys come to be needed."""
    try:
        key = cache_key(Recall.__name__, folder.resolve())
    except NoPangoError:
        return load_project(folder)
    stored = cache.get(key)
    recall = Recall.load(*stored) if stored else Recall()
    project = load_project(folder, recall=recall)
    if recall.found != recall.earlier:
        cache.put(key, [recall.dump()])
    return project
