"""What a section puts on its sheet."""

import itertools

from solar_lib.teaching._device.sheet import WIDTH
from solar_lib.teaching._figures.canvas import HEIGHT, PAD


def drawn(section, height=HEIGHT):
    return section._drawn(height - 2 * PAD)


def collisions(section, height=HEIGHT):
    """The labels that run off the picture, or into another label or an arrow."""
    sheet = drawn(section, height)
    arrows = [(f"the arrow {arrow.flow}", arrow.box) for arrow in sheet.arrows]
    pairs = [*itertools.combinations(sheet.labels, 2), *itertools.product(sheet.labels, arrows)]
    found = [(one, other) for (one, a), (other, b) in pairs if overlap(a, b)]
    return found + [
        (words, "the edge")
        for words, (left, bottom, right, top) in sheet.labels
        if min(left, bottom, WIDTH - right, sheet.height - top) < -PAD / 2
    ]


def overlap(a, b):
    return all(min(a[i + 2], b[i + 2]) - max(a[i], b[i]) > 1 for i in (0, 1))
