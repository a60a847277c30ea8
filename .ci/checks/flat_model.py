"""Moves the parts of a model that has no submodels."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

Vector = tuple[float, ...]

# In degrees. Beside the model as it is: barely turned, half way between two grids, and in each other quarter.
ANGLES = (0, 2, 45, 107.3, 211, 329.9)


def dot(one: Sequence[float], other: Sequence[float]) -> float:
    return one[0] * other[0] + one[1] * other[1] + one[2] * other[2]


@dataclass(frozen=True)
class Part:
    colour: str
    position: Vector
    axes: tuple[Vector, ...]  # where its own x, y and z point; y is down
    file: str

    def in_model(self, point: Vector) -> Vector:
        return tuple(start + dot(row, point) for start, row in zip(self.position, zip(*self.axes)))

    def in_own_axes(self, point: Vector) -> Vector:
        offset = [at - start for at, start in zip(point, self.position)]
        return tuple(dot(axis, offset) for axis in self.axes)

    def lowered(self, units: float) -> "Part":
        return replace(self, position=self.in_model((0, units, 0)))

    def turned(self, degrees: float) -> "Part":
        """About the model's upright."""
        cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        position, *axes = [(cos * x + sin * z, y, cos * z - sin * x) for x, y, z in (self.position, *self.axes)]
        return replace(self, position=position, axes=tuple(axes))

    def line(self) -> str:
        numbers = [*self.position, *(number for row in zip(*self.axes) for number in row)]
        return f"1 {self.colour} {' '.join(f'{number:.6f}' for number in numbers)} {self.file}"


class FlatModel:
    """The parts are those of the text's first file. Any further files are parts of its own, and stay as they are."""

    def __init__(self, text: str) -> None:
        self.lines = text.split("\n")
        self.parts: list[Part] = []
        self.line_numbers: list[int] = []
        for number, line in enumerate(self.lines):
            words = line.strip().split(maxsplit=14)
            if words == ["0", "NOFILE"]:
                break
            if words[:1] == ["1"]:
                values = tuple(map(float, words[2:14]))
                self.parts.append(Part(words[1], values[:3], (values[3::3], values[4::3], values[5::3]), words[14]))
                self.line_numbers.append(number)

    def text_with(self, changed: dict[int, Part]) -> str:
        lines = self.lines.copy()
        for index, part in changed.items():
            lines[self.line_numbers[index]] = part.line()
        return "\n".join(lines)

    def turned(self, degrees: float) -> str:
        return self.text_with({index: part.turned(degrees) for index, part in enumerate(self.parts)})
