"""LeoCAD is the judge of lrun's pictures: from the same angles, both must give one outline and roughly one colour.

Each picture is cropped to its model and shrunk to a grid of cells, so that framing and the width of lines do not count.
To show that the comparison can fail, lrun then draws a set with faults planted in it.
"""

import itertools
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from checks.asking import Lrun, on_all_cores, tally

WIDTH, HEIGHT, CELLS = 1000, 800, 64
CAMERAS = [(30, 35), (20, -125), (-25, 60), (55, 160)]
# Of the cells that the model covers. The two light their models differently, so a colour has more room.
MOST_OUTLINE, MOST_COLOUR = 0.01, 0.03
MOST_STRETCH = 0.02

# What a program that copies a set does with each part.
COPY = "n = 0; for p in input {{ n += 1; {} }}"
FAULTS = {
    "no fault": "print at 0, 0, 0, p",
    "one part in ten repainted": "print at 0, 0, 0, (p in 26 if n % 10 == 0 else p)",
    "one part in five left out": "if n % 5 != 0 { print at 0, 0, 0, p }",
}


@dataclass
class Cells:
    shape: float  # the width of the model over its height
    cover: bytes
    colours: list[bytes]


def cells_of(picture: Path) -> Cells:
    def cropped(*words: str) -> bytes:
        flat = ["convert", str(picture), "-background", "white", "-flatten", "-trim", "+repage", "-depth", "8"]
        return subprocess.run([*flat, *words], stdout=subprocess.PIPE, check=True).stdout

    shrunk = ["-scale", f"{CELLS}x{CELLS}!"]
    width, height = map(int, cropped("-format", "%w %h", "info:").split())
    cover = cropped("-fill", "black", "+opaque", "white", "-negate", *shrunk, "gray:-")
    colours = cropped(*shrunk, "rgb:-")
    return Cells(width / height, cover, [colours[at:at + 3] for at in range(0, len(colours), 3)])


def is_other_colour(one: bytes, other: bytes) -> bool:
    changes = [a - b for a, b in zip(one, other)]
    return max(changes) - min(changes) > 60 or abs(sum(changes)) > 3 * 80


def disagreements(own: Cells, judge: Cells) -> list[str]:
    covered = sum(judge.cover) / 255
    outline = sum(abs(a - b) > 128 for a, b in zip(own.cover, judge.cover)) / covered
    colour = sum(map(is_other_colour, own.colours, judge.colours)) / covered
    measures = [("shape", abs(own.shape / judge.shape - 1), MOST_STRETCH), ("outline", outline, MOST_OUTLINE),
                ("colour", colour, MOST_COLOUR)]
    return [f"the {what} differs by {share:.1%}" for what, share, most in measures if share > most]


def by_leocad(library: Path, model: Path, camera: tuple[int, int]) -> Cells:
    with tempfile.TemporaryDirectory() as folder:
        picture = Path(folder) / "picture.png"
        subprocess.run(["xvfb-run", "-a", "leocad", "-l", library, "-i", picture, "-w", str(WIDTH), "-h", str(HEIGHT),
                        "--orthographic", "--camera-angles", *map(str, camera), model], capture_output=True, check=True)
        return cells_of(picture)


def by_lrun(lrun: Lrun, camera: tuple[int, int], *words: str | Path, source: str = "") -> Cells:
    with tempfile.TemporaryDirectory() as folder:
        picture = Path(folder) / "picture.png"
        lrun.call(*words, "-o", picture, f"--size={WIDTH}x{HEIGHT}", "--camera={},{}".format(*camera), source=source)
        return cells_of(picture)


def planted(lrun: Lrun, model: Path, camera: tuple[int, int], judge: Cells) -> list[list[str]]:
    drawn = {"a turn of 4 degrees": by_lrun(lrun, (camera[0], camera[1] + 4), "show", model)}
    for fault, command in FAULTS.items():
        drawn[fault] = by_lrun(lrun, camera, "-", "-i", model, source=COPY.format(command))
    return [[] if bool(disagreements(cells, judge)) == (fault != "no fault") else [f"{model.name}: misjudged {fault}"]
            for fault, cells in drawn.items()]


def check(lrun: Lrun, sets: list[Path]) -> list[str]:
    views = list(zip(sets, itertools.cycle(CAMERAS)))
    # One at a time, since two of xvfb-run may choose the same display.
    judged = [by_leocad(lrun.library, model, camera) for model, camera in views]
    drawn = on_all_cores(lambda view: by_lrun(lrun, view[1], "show", view[0]), views)
    trials = [[f"{model.name}: {fault}" for fault in disagreements(own, judge)]
              for model, own, judge in zip(sets, drawn, judged)]
    faults = planted(lrun, *views[0], judged[0])
    return tally("pictures beside LeoCAD's", trials) + tally("faults planted in pictures", faults)
