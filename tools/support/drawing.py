"""Times lrun's pictures and instructions beside LeoCAD's pictures, and at two sizes of model.

The whole command is timed by the clock, since both programs use every core. Each measure gives the targets that it
missed.
"""

from pathlib import Path

from support import growth
from support.inspecting import EXAMPLES, seconds_to_draw
from support.timing import MEGABYTE, Bench, Command, output_of, peak_bytes, seconds_of, table

SIZE = (1200, 900)
# How many times as fast as LeoCAD.
LEAST_ON_A_SET, LEAST_ON_THE_HOUSE = 2, 5
MOST_BYTES = 1000 * MEGABYTE
MOST_BOOKLET_BYTES, MOST_PICTURES = 10 * MEGABYTE, 30


def printed_by(bench: Bench, example: str) -> Path:
    model = bench.scratch / f"{example}.ldr"
    output_of([bench.lrun, EXAMPLES / f"{example}.l", "-o", model])
    return model


def race(bench: Bench, command: Command, model: Path, library: Path) -> list[float]:
    """The least time of the command, of LeoCAD on that model, and of LeoCAD with the start of its display."""
    rounds = []
    for _ in range(bench.runs):
        alone, with_display = seconds_to_draw(bench, model, library, SIZE)
        rounds.append([seconds_of([*command, "--library", library]).elapsed, alone.elapsed, with_display.elapsed])
    return [min(times) for times in zip(*rounds)]


def pictures(bench: Bench, model: Path | None, library: Path) -> list[str]:
    """LeoCAD is spared running the house's program, so lrun is timed both with that and without."""
    house = printed_by(bench, "house")
    works: list[tuple[str, Command, Path, int]] = [
        ("the house", ["show", house], house, LEAST_ON_THE_HOUSE),
        ("the house, with the run of `house.l`", [EXAMPLES / "house.l"], house, LEAST_ON_THE_HOUSE)]
    if model:
        works.insert(0, (model.stem, ["show", model], model, LEAST_ON_A_SET))
    rows, missed = [], []
    for name, words, drawn, least in works:
        own, alone, with_display = race(bench, [bench.lrun, *words, "-o", bench.scratch / "own.png"], drawn, library)
        rows.append([name, *(f"{1000 * seconds:,.0f} ms" for seconds in (own, alone, with_display)),
                     f"{alone / own:.1f}", f"{with_display / own:.1f}"])
        if alone < least * own:
            missed.append(f"the picture of {name} is not {least} times as fast as LeoCAD's")
    table(["Picture", "lrun", "LeoCAD", "LeoCAD with `xvfb-run`", "Times as fast", "With `xvfb-run`"], rows)
    return missed


def many_parts(bench: Bench, library: Path) -> list[str]:
    commands: list[Command] = []
    for count in growth.SIZES:
        model = growth.command_for(bench, "`inspect`, a bonded block", count)[-1]
        commands.append([bench.lrun, "show", model, "--library", library, "-o", bench.scratch / "own.png"])
    rounds = [[seconds_of(command).elapsed for command in commands] for _ in range(bench.runs)]
    small, large = times = [min(runs) for runs in zip(*rounds)]
    peaks = [peak_bytes(command) for command in commands]
    cells = [f"{seconds:.2f} s, {peak / MEGABYTE:.0f} MB" for seconds, peak in zip(times, peaks)]
    table(["Picture", *(f"{count:,} parts" for count in growth.SIZES), "Time grows"],
          [["a bonded block", *cells, f"{large / small:.1f}"]])
    targets = {f"a picture's time grows more than {growth.MOST_GROWTH} times": large <= growth.MOST_GROWTH * small,
               f"a picture takes {MOST_BYTES // MEGABYTE} MB or more": max(peaks) < MOST_BYTES}
    return [target for target, is_met in targets.items() if not is_met]


def booklet(bench: Bench, library: Path) -> list[str]:
    pdf = bench.scratch / "globe.pdf"
    own, alone, _ = race(bench, [bench.lrun, EXAMPLES / "globe.l", "-o", pdf], printed_by(bench, "globe"), library)
    size = pdf.stat().st_size
    table(["Instructions", "Size", "Time", "One picture by LeoCAD", "As many pictures"],
          [["`globe.l`", f"{size / MEGABYTE:.1f} MB", f"{own:.2f} s", f"{alone:.2f} s", f"{own / alone:.1f}"]])
    targets = {f"the globe's booklet takes {MOST_BOOKLET_BYTES // MEGABYTE} MB or more": size < MOST_BOOKLET_BYTES,
               f"the globe's booklet takes longer than {MOST_PICTURES} pictures": own <= MOST_PICTURES * alone}
    return [target for target, is_met in targets.items() if not is_met]
