"""A long column of text in little memory."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import chain

import numpy as np

BLOCK = 50_000
_BETWEEN = "\0"  # which neither a text file nor a workbook may hold


class Cells:
    """Cells joined in blocks of `BLOCK`. As strings of their own they take ten times the space."""

    def __init__(self, blocks: Iterable[Iterable[str]] = ()) -> None:
        self._joined = [_BETWEEN.join(block) for block in blocks]

    def add(self, block: Iterable[str]) -> None:
        self._joined.append(_BETWEEN.join(block))

    def blocks(self) -> Iterator[list[str]]:
        return (joined.split(_BETWEEN) for joined in self._joined)

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(self.blocks())

    def __getitem__(self, index: int) -> str:
        return self._joined[index // BLOCK].split(_BETWEEN)[index % BLOCK]

    def where(self, test: Callable[[str], object]) -> np.ndarray:
        return np.fromiter(map(bool, map(test, self)), dtype=bool)

    def first(self) -> str:
        """The first that is not blank, to quote in a message."""
        return next(filter(None, self), "")[:40]
