"""Windows' refusal to rename or replace a file that another program has open."""

import itertools
import os
from pathlib import Path


def hold(monkeypatch, name, tries=None):
    """Refuse to move or make any file whose path ends in `name`, for ever or for so many tries."""
    count = itertools.count()

    def refusing(move):
        def guarded(source, target, **options):
            held = any(Path(path).match(name) for path in (source, target))
            if held and (tries is None or next(count) < tries):
                raise PermissionError(13, "Access is denied", str(source), None, str(target))
            return move(source, target, **options)

        return guarded

    for move in ("replace", "rename", "link"):
        monkeypatch.setattr(os, move, refusing(getattr(os, move)))


def litter(folder):
    return list(folder.rglob("*.partial"))
