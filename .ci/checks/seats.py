"""Finds the parts of a model that sit on a stud, from the parts library alone and with no help from lrun."""

import functools
import itertools
from collections import defaultdict
from pathlib import Path

from checks.flat_model import Part, Vector, dot
from regular_parts import Shapes

STUD_HEIGHT = 4
CELL = 40

Box = list[tuple[float, float]]
# For a set's own parts, which the library lacks.
GUESSED_BOX: Box = [(-60, 60)] * 3


class Seats:
    def __init__(self, library: Path) -> None:
        self.shapes = Shapes(str(library))

    @functools.cache
    def box(self, file: str) -> Box:
        """The span along each axis, without studs. It is empty for a part that the library lacks."""
        corners = {corner for triangle in self.shapes.surface(file)[0] for corner in triangle}
        return [(min(values), max(values)) for values in zip(*corners)]

    def box_in_model(self, part: Part) -> Box:
        corners = map(part.in_model, itertools.product(*(self.box(part.file) or GUESSED_BOX)))
        return [(min(values), max(values)) for values in zip(*corners)]

    def seated(self, parts: dict[int, Part]) -> set[int]:
        """Those with a stud of another, the same way up, that starts at their lowest level and within their box."""
        studs: dict[tuple[int, ...], list[tuple[Part, Vector]]] = defaultdict(list)
        for part in parts.values():
            for top in map(part.in_model, self.shapes.surface(part.file)[1]):
                studs[tuple(int(at // CELL) for at in top)].append((part, top))

        def is_seated(part: Part) -> bool:
            (left, right), (_, bottom), (front, back) = self.box(part.file)
            level = bottom - STUD_HEIGHT
            corners = map(part.in_model, itertools.product((left, right), (level - 1, level + 1), (front, back)))
            spans = [range(int(min(values) // CELL), int(max(values) // CELL) + 1) for values in zip(*corners)]
            tops = (part.in_own_axes(top) for cell in itertools.product(*spans) for other, top in studs.get(cell, [])
                    if other is not part and dot(other.axes[1], part.axes[1]) > 0.999)
            return any(abs(y - level) < 0.5 and left < x < right and front < z < back for x, y, z in tops)

        return {index for index, part in parts.items() if self.box(part.file) and is_seated(part)}
