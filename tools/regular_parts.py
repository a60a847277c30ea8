#!/usr/bin/env python3
"""Writes partmaps/regular-parts.txt: the parts that lrun knows without a parts library.

    tools/regular_parts.py complete.zip > partmaps/regular-parts.txt

The archive is the LDraw parts library. Only numbers, titles and measurements are kept. A part is chosen by its title,
and then measured by sending vertical rays through each stud's square. Rays cannot tell a hollow from plastic, and miss
thin edges, so each plate's space is then searched for a surface.
"""

import collections
import functools
import itertools
import json
import math
import pathlib
import re
import sys
import zipfile
from collections.abc import Iterator

Point = tuple[float, ...]
Triangle = tuple[Point, ...]

HEADER = """\
# Made by tools/regular_parts.py from the LDraw parts library.
# part NUMBER LEFT BOTTOM FRONT STUDS-X PLATES STUDS-Z COLUMNS TITLE
#   LEFT, BOTTOM and FRONT are the least corner in LDraw units. There is a column for each stud, row by row, or one for
#   all. It reads upwards: u if it takes a stud, a sign for each plate, and o if it ends in a stud. The signs are
#   # for filled, + for filled in the middle, - for touched and . for empty.
# outline NUMBER X Y Z X Y Z: the least and the greatest corner of a part that is not regular, with its studs.
# room NUMBER X Y Z X Y Z: the same for the room that it takes on the grid.
# plain KIND NUMBER...: what brick(), plate() and tile() choose from.
# same NUMBER OTHER: a former or a second number of that part.
# print NUMBER TITLE: a * stands for the title of the plain part, up to its first "with"."""

SIZE = r"\d+ x \d+( x [\d.]+)?"
MOULD = (r"( with(out)? (Groove|(Hollow|Solid|Open|Blocked Open) Studs?|Centre (Studs?|Tube)|Understud"
         r"|Inner \w+( Ring)?|Underside \w+|Reinforce\w+( Underside)?|(Bottom|A?[Ss]ymmetric) Stud Holder"
         r"|Inside Axle Holder|Ribs between Studs|Notch.*Front|Stud Notch)( and [\w ]+)?)?")
REGULAR = re.compile("|".join([
    rf"(Brick|Plate|Tile) {SIZE}( Corner| Round| Corner Round| Log| Grille| Round Reinforced)?{MOULD}",
    rf"Brick {SIZE}( Round)? with (Grille|Embossed Bricks)",
    r"(Plate|Tile) 2 x 2 Round with (\w+ Underside Stud|(Reduced )?Axlehole)",
    r"Plate \d x \d Round with Hole and Snapstud",
    rf"Slope Brick (18|31|33|45|65|75) {SIZE}( Inverted)?( Double| Triple)?( Convex| Concave)?{MOULD}",
    r"Baseplate \d+ x \d+",
    r"Cone 1 x 1( with Stop)?",
]))
# These have titles like the others, but also tabs, handles or slots by which parts can hold on.
IRREGULAR = re.compile(r"Brick .* with Groove|Plate (?!1 x 1 )\d+ x \d+ x .*|.* Handle|Slope .* [45] x 6 x .*")
PLAIN = {
    "brick": r"Brick \d+ x \d+",
    "plate": r"Plate \d+ x \d+( with Underside Ribs)?",
    "tile": r"Tile \d+ x \d+( with Groove.*)?",
}
# Libraries from before 2023 have only the former number, and later ones still lead from it to the part.
LONGER_KNOWN = {"3023b": "3023"}
# With these, a house needs no library: frames, and the glass and doors that go in them.
FRAMES = ["60592", "60593", "60594", "60596"]
IN_FRAMES = ["60601", "60602", "60608", "57895", "60616a", "60623"]
# Columns cannot describe this slope, whose studs stand below its top.
STEPPED = ["2875"]
TOP_STUD = re.compile(r"stud(2a?|6a?|10|13|15|17a?|26|a|p01|el|-logo\d?|2-logo\d?)?\.dat")


class Shapes:
    def __init__(self, path: str) -> None:
        self.archive = zipfile.ZipFile(path)
        self.paths = {re.sub("^ldraw/(parts|p)/", "", name.lower()): name for name in self.archive.namelist()}

    def numbers(self) -> list[str]:
        return [name.removesuffix(".dat") for name, path in self.paths.items()
                if re.fullmatch(r"ldraw/parts/[^/]+\.dat", path.lower())]

    def lines(self, name: str) -> list[list[str]]:
        path = self.paths.get(name.lower().replace("\\", "/"))
        text = self.archive.read(path).decode("utf-8", "replace") if path else ""
        return [line.split() for line in text.splitlines()]

    def title(self, number: str) -> str:
        return " ".join(self.lines(number + ".dat")[0][1:])

    @functools.cache
    def surface(self, name: str) -> tuple[list[Triangle], list[Point]]:
        """The triangles of a part without its studs, and the tops of the studs."""
        if TOP_STUD.fullmatch(name.lower()):
            return [], [(0, -4, 0)]
        triangles: list[Triangle] = []
        studs: list[Point] = []
        for words in self.lines(name):
            if words[:1] == ["1"]:
                numbers = tuple(map(float, words[2:14]))
                inner, inner_studs = self.surface(words[14])
                triangles += [tuple(placed(numbers, corner) for corner in triangle) for triangle in inner]
                studs += [placed(numbers, stud) for stud in inner_studs]
            elif words[:1] in (["3"], ["4"]):
                numbers = tuple(map(float, words[2:2 + 3 * int(words[0])]))
                points = list(zip(numbers[::3], numbers[1::3], numbers[2::3]))
                triangles += [(points[0], *pair) for pair in zip(points[1:], points[2:])]
        return triangles, studs


def placed(numbers: Point, point: Point) -> Point:
    return tuple(numbers[row] + sum(numbers[3 + 3 * row + axis] * point[axis] for axis in range(3)) for row in range(3))


def hits(triangles: list[Triangle], x: float, z: float) -> Iterator[float]:
    """The y of each triangle that a vertical ray meets."""
    for a, b, c in triangles:
        area = (b[0] - a[0]) * (c[2] - a[2]) - (c[0] - a[0]) * (b[2] - a[2])
        if abs(area) > 1e-6:
            u = ((x - a[0]) * (c[2] - a[2]) - (c[0] - a[0]) * (z - a[2])) / area
            v = ((b[0] - a[0]) * (z - a[2]) - (x - a[0]) * (b[2] - a[2])) / area
            if min(u, v, 1 - u - v) >= -1e-6:
                yield a[1] + u * (b[1] - a[1]) + v * (c[1] - a[1])


def column(triangles: list[Triangle], x: float, z: float, bottom: float, plates: int, stands: bool) -> str:
    """The signs of one stud's square. Where the part stands on the ground, its hollow counts as filled, so far."""

    def filled(offset: float, depth: float) -> list[set[int]]:
        """For each corner of a square, the plates that the part fills to at least this depth."""
        spans = [list(hits(triangles, x + dx, z + dz)) for dx in (-offset, offset) for dz in (-offset, offset)]
        return [{plate for plate in range(plates) if ys and depth <= min(
            bottom if stands else max(ys), bottom - 8 * plate) - max(min(ys), bottom - 8 * plate - 8)} for ys in spans]

    whole, middle, touched = set.intersection(*filled(8.4, 7)), set.intersection(*filled(2, 4.5)), filled(7, 2.5)
    touched += filled(2, 2.5)
    return "".join("#" if plate in whole else "+" if plate in middle else
                   "-" if any(plate in corner for corner in touched) else "." for plate in range(plates))


def clipped(polygon: list[Point], axis: int, least: float, most: float) -> list[Point]:
    """What lies between those two planes."""
    for plane, side in (least, 1), (most, -1):
        kept: list[Point] = []
        for a, b in zip(polygon, polygon[1:] + polygon[:1]):
            from_a, from_b = side * (a[axis] - plane), side * (b[axis] - plane)
            if from_a >= 0:
                kept.append(a)
            if from_a * from_b < 0:
                kept.append(tuple(p + (q - p) * from_a / (from_a - from_b) for p, q in zip(a, b)))
        polygon = kept
    return polygon


def clearance(triangles: list[Triangle], x: float, z: float, top: float, bottom: float, reach: float) -> float:
    """How near the surface comes to an upright line, between two heights. Infinite if out of reach along x or z."""
    nearest = math.inf
    for triangle in triangles:
        piece = clipped(list(triangle), 1, top, bottom)
        piece = clipped(clipped(piece, 0, x - reach, x + reach), 2, z - reach, z + reach)
        if any(True for _ in hits([(piece[0], *pair) for pair in zip(piece[1:], piece[2:])], x, z)):
            return 0
        for a, b in zip(piece, piece[1:] + piece[:1]):
            dx, dz = b[0] - a[0], b[2] - a[2]
            along = min(1, max(0, ((x - a[0]) * dx + (z - a[2]) * dz) / (dx * dx + dz * dz or 1)))
            nearest = min(nearest, math.hypot(a[0] + along * dx - x, a[2] + along * dz - z))
    return nearest


def corrected(sign: str, triangles: list[Triangle], x: float, z: float, floor: float) -> str:
    """A space is filled only if not even a round part fits in it, and touched if a square one does not."""
    # An edge that the rays missed must reach further in, or a steep slope could not lean on an inverted one.
    reach = 7.8 if sign == "." else 8.7
    free = clearance(triangles, x, z, floor - 6, floor - 2, reach)
    return "." if free == math.inf else sign if sign in "#+" and free < reach else "-"


def squares(values: Point, edge: int) -> range:
    """The middles of the studs' squares that these values span."""
    return range(edge + 10 + 20 * math.floor((min(values) - edge) / 20), math.ceil(max(values)) + 10, 20)


def measure(library: Shapes, number: str, title: str) -> str | None:
    """Nothing for a part that does not keep to the grid."""
    triangles, studs = library.surface(number + ".dat")
    if not triangles:
        return None
    corners = [corner for triangle in triangles for corner in triangle]
    (left, top, front), (right, bottom, back) = ([round(end(axis)) for axis in zip(*corners)] for end in (min, max))
    is_baseplate = title.startswith("Baseplate")
    if is_baseplate:
        bottom = top + 8
    if (right - left) % 20 or (back - front) % 20 or (studs and (bottom - top) % 8):
        return None
    plates = math.ceil((bottom - top) / 8)
    middles = [(x, z) for z in range(front + 10, back, 20) for x in range(left + 10, right, 20)]
    on_top = {(round(x), round(z)) for x, y, z in studs if round(y) == top - 4} & set(middles)
    if not on_top and not title.startswith(("Tile", "Slope")):
        return None
    sole = [corner for corner in corners if corner[1] > bottom - 0.5]
    sole_x, sole_z = ([corner[axis] for corner in sole] for axis in (0, 2))
    over: dict[tuple[int, int], list[Triangle]] = collections.defaultdict(list)
    for triangle in triangles:
        xs, _, zs = zip(*triangle)
        for square in itertools.product(squares(xs, left), squares(zs, front)):
            over[square].append(triangle)
    columns = []
    for x, z in middles:
        stands = bool(sole) and min(sole_x) < x < max(sole_x) and min(sole_z) < z < max(sole_z)
        signs = "#" if is_baseplate else column(over[x, z], x, z, bottom, plates, stands)
        if (x, z) in on_top and signs[-1] not in "#+":
            # The ray went down a hollow stud.
            signs = "+" * plates if stands else signs[:-1] + "+"
        signs = "".join(corrected(sign, over[x, z], x, z, bottom - 8 * plate) for plate, sign in enumerate(signs))
        # A stud's radius is 6. Round walls are drawn as polygons, and some without their notches.
        takes_stud = stands and 4.5 <= clearance(over[x, z], x, z, bottom - 2.1, bottom - 1.9, 10) <= 6.6
        columns.append("u" * takes_stud + signs + "o" * ((x, z) in on_top))
    shown = columns[0] if len(set(columns)) == 1 else ",".join(columns)
    return f"{left} {bottom} {front} {(right - left) // 20} {plates} {(back - front) // 20} {shown}"


def without_print(number: str) -> str:
    return re.sub(r"^(\d[\da-d]*)p.+", r"\1", number)


def built_with() -> Iterator[str]:
    """The heads and tokens that `lrun build` chooses. Letters are all regular."""
    for path in (pathlib.Path(__file__).parent.parent / "partmaps").glob("*.json"):
        part_map = json.loads(path.read_text(encoding="utf-8"))
        yield from (token["parts"][0] for token in part_map.get("tokens", {}).values())
        yield from part_map.get("arguments", [])


def bare_sizes(library: Shapes, number: str) -> Iterator[list[str]]:
    triangles, studs = library.surface(number + ".dat")
    points = [*itertools.chain(*triangles), *studs]
    corners = [round(end(axis)) for end in (min, max) for axis in zip(*points)]
    yield ["outline", without_print(number), *map(str, corners)]
    if number in FRAMES + STEPPED:
        # Its sides keep to the grid, and what rises above its last whole plate is studs.
        corners[1] += (corners[4] - corners[1]) % 8
        yield ["room", number, *map(str, corners)]


def other_number(library: Shapes, number: str, title: str) -> str | None:
    """The part that this one only points to."""
    if title.lower().startswith("~moved to "):
        return title.split()[2].lower()
    lines = [words for words in library.lines(number + ".dat") if words[:1] == ["1"]]
    is_copy = title.startswith("=") and len(lines) == 1 and " ".join(lines[0][2:14]) == "0 0 0 1 0 0 0 1 0 0 0 1"
    return lines[0][14].lower().removesuffix(".dat") if is_copy else None


def main() -> None:
    library = Shapes(sys.argv[1])
    titles = {number: library.title(number) for number in sorted(library.numbers(), key=lambda n: (len(n), n))}
    rows: list[list[str]] = []
    regular: dict[str, str] = {}
    for number, title in titles.items():
        is_chosen = REGULAR.fullmatch(title) and not IRREGULAR.fullmatch(title) and number not in STEPPED
        if is_chosen and (shape := measure(library, number, title)):
            regular[number] = title
            rows.append(["part", number, shape, title])
    for kind, pattern in PLAIN.items():
        numbers = [LONGER_KNOWN.get(number, number) for number in regular if re.fullmatch(pattern, regular[number])]
        rows.append(["plain", kind, *numbers])
    others = {number: other for number, title in titles.items() if (other := other_number(library, number, title))}
    for number, other in others.items():
        while other in others:
            other = others[other]
        if other in regular:
            regular[number] = regular[other]
            rows.append(["same", number, other])
    for number, title in titles.items():
        plain = re.fullmatch(r"(\d+[a-c]?)p\w+", number)
        if plain and plain[1] in regular and title[0] not in "~=":
            stem = regular[plain[1]].split(" with")[0]
            rows.append(["print", number, "*" + title[len(stem):] if title.startswith(stem + " ") else title])
    for number in {*built_with(), *FRAMES, *IN_FRAMES, *STEPPED}:
        if without_print(number) not in regular:
            rows += bare_sizes(library, number)
    # lrun finds a row by bisection.
    print(HEADER, *sorted({*map(" ".join, rows)}), sep="\n")


if __name__ == "__main__":
    main()
