"""Times lrun inspect beside LeoCAD, at two sizes, beside a model's program, and beside another lrun.

Each measure gives the targets that it missed.
"""

import json
import math
import random
import subprocess
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from support import growth
from support.timing import Bench, Command, Seconds, give_up, output_of, seconds_of, table

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
# A model with faults is timed like any other.
FINDING = "error: "
# Two timings of one binary differ by about this much.
NOISE = 1.05

ARCH, DISH, JUMPER, WINDOW = "3659", "4740", "3794b", "60592"


def line(part: str, x: float, y: float, z: float, turn: float = 0) -> str:
    cos, sin = math.cos(turn), math.sin(turn)
    return f"1 4 {x:.3f} {y:.3f} {z:.3f} {cos:.6f} 0 {sin:.6f} 0 1 0 {-sin:.6f} 0 {cos:.6f} {part}.dat\n"


def arcades(count: int) -> Iterator[str]:
    """Walls of arches, 20 long and 10 high, in which each stands on the two below."""
    for at in range(count):
        layer = at // 20 % 10
        yield line(ARCH, at % 20 * 80 + layer % 2 * 40, layer * -24, at // 200 * 20)


def twisted_posts(count: int) -> Iterator[str]:
    """Posts of ten jumper plates with a dish on each, and every part at an angle of its own."""
    chance = random.Random(1)
    for at in range(count):
        post = at // 20
        yield line((JUMPER, DISH)[at % 2], post % 50 * 60, at % 20 * -8, post // 50 * 60, chance.uniform(0, math.tau))


def heap(count: int) -> Iterator[str]:
    chance = random.Random(1)
    for at in range(count):
        x, y, z = (chance.uniform(0, 20) for _ in range(3))
        yield line((ARCH, DISH, WINDOW)[at % 3], x, y, z, chance.uniform(0, math.tau))


# With the smaller of the two sizes.
SHAPES: dict[str, tuple[Callable[[int], Iterator[str]], int]] = {
    "arches, in poses that repeat": (arcades, 10_000),
    "each joint at its own angle": (twisted_posts, 1_000),
    "a heap in one place": (heap, 1_000),
}


def report_of(command: Command) -> Any:
    done = subprocess.run([*command, "--format", "json"], capture_output=True, check=False)
    if done.returncode not in (0, 1):
        give_up(command, done.stderr.decode(errors="replace"))
    return json.loads(done.stdout)


def seconds_to_draw(bench: Bench, model: Path, library: Path, size: tuple[int, int]) -> tuple[Seconds, Seconds]:
    """LeoCAD's own time, and that with the start of its display."""
    picture, times = bench.scratch / "drawn.png", bench.scratch / "times.txt"
    picture.unlink(missing_ok=True)
    command: Command = ["xvfb-run", "-a", "time", "-o", times, "-f", "%U %S %e",
                        "leocad", "-l", library, "-i", picture, "-w", str(size[0]), "-h", str(size[1]), model]
    with_display = seconds_of(command)
    if not picture.exists():
        give_up(command)
    user, system, elapsed = map(float, times.read_text(encoding="ascii").split())
    return Seconds(user + system, elapsed), with_display


def least_total(rounds: list[list[Seconds]]) -> list[float]:
    """For each kind of time, the sum of every model's best round."""
    return [sum(min(run[kind] for run in runs) for runs in zip(*rounds)) for kind in range(len(Seconds._fields))]


def beside_drawing(bench: Bench, folder: Path, library: Path) -> list[str]:
    if not (models := sorted(path for path in folder.glob("*") if path.suffix.lower() in (".ldr", ".mpd"))):
        sys.exit(f"benchmark: {folder} has no .ldr or .mpd file")
    commands: list[Command] = [[bench.lrun, "inspect", model, "--library", library] for model in models]
    reports = [report_of(command) for command in commands]
    inspecting, drawing = [], []
    for _ in range(bench.runs):
        inspecting.append([seconds_of(command, FINDING) for command in commands])
        drawing.append([seconds_to_draw(bench, model, library, (900, 650))[0] for model in models])
    times = list(zip(Seconds._fields, least_total(inspecting), least_total(drawing)))
    parts, judged = (sum(report[key] for report in reports) for key in ("parts", "judged"))
    table([f"{len(models)} models, {judged:,} of {parts:,} parts judged", "`inspect`", "LeoCAD draws", "Ratio"],
          [[f"{kind} time", f"{own:.2f} s", f"{other:.2f} s", f"{own / other:.2f}"] for kind, own, other in times])
    return [f"inspect takes more {kind} time than LeoCAD" for kind, own, other in times if own > other]


def other_shapes(bench: Bench, library: Path) -> list[str]:
    """Parts that are not regular. Leaving some out would save time, so only a heap may be judged in part."""
    rows, missed = [], []
    for name, (lines_of, least) in SHAPES.items():
        commands: list[Command] = []
        for count in (least, 10 * least):
            model = bench.scratch / f"{count}.ldr"
            model.write_text("".join(lines_of(count)), encoding="ascii")
            commands.append([bench.lrun, "inspect", model, "--library", library])
        report = report_of(commands[1])
        small, large = bench.best(*commands, expected_error=FINDING)
        rows.append([name, f"{least:,}", f"{small:.2f} s", f"{large:.2f} s", f"{large / small:.1f}",
                     f"{report['judged']:,}"])
        if large > growth.MOST_GROWTH * small:
            missed.append(f"the time grows more than {growth.MOST_GROWTH} times for {name}")
        if report["unmeasured"] or (report["judged"] < report["parts"] and lines_of is not heap):
            missed.append(f"not every part is judged for {name}")
    table(["`inspect`", "Parts", "Time", "Ten times the parts", "Time grows", "Of those, judged"], rows)
    return missed


def globe(bench: Bench) -> list[str]:
    model = bench.scratch / "globe.ldr"
    making: Command = [bench.lrun, EXAMPLES / "globe.l", "-o", model]
    inspecting: Command = [bench.lrun, "inspect", model]
    output_of(making)
    report = report_of(inspecting)
    if report["stress"] is None:
        return ["the globe's strength is not judged"]
    made, inspected = bench.best(making, inspecting)
    table(["Model", "Making it", "`inspect`, with strength", "Ratio"],
          [[f"the globe, {report['parts']:,} parts", f"{1000 * made:.0f} ms", f"{1000 * inspected:.0f} ms",
            f"{inspected / made:.2f}"]])
    return ["inspecting the globe takes longer than making it"] if inspected > made else []


def beside_another(bench: Bench, other: Path) -> list[str]:
    """On the models of regular parts."""
    rows, missed = [], []
    for work in growth.MODELS:
        for count in growth.SIZES:
            command = growth.command_for(bench, work, count)
            own, others = bench.best(command, [other, *command[1:]], expected_error=FINDING)
            rows.append([work, f"{count:,}", f"{own:.2f} s", f"{others:.2f} s", f"{own / others:.2f}"])
            if own > NOISE * others:
                missed.append(f"the other lrun is faster for {work}, at {count:,} parts")
    table(["Work", "Parts", "This lrun", "The other", "Ratio"], rows)
    return missed
