"""Measures lrun at two sizes, one ten times the other, to show that its time grows in proportion."""

from collections.abc import Callable

from support.timing import MEGABYTE, Bench, Command, output_of, peak_bytes, table

SIZES = (100_000, 1_000_000)
MOST_GROWTH = 12


def parts(*names: str) -> str:
    return "".join(f"1 16 0 0 0 1 0 0 0 1 0 0 0 1 {name}\n" for name in names)


def numbered(pattern: str, count: int) -> str:
    return "".join(pattern.replace("#", str(number)) for number in range(count))


STEP = "0 STEP\n"
HEAD, CLIP, PLUS, ONE, PRINT = map(parts, ["3626bp02.dat", "4085c.dat", "3005pwl.dat", "3005pt1.dat", "3069bp01.dat"])
COUNT = HEAD + CLIP + HEAD + PLUS + ONE + STEP
SHAPES: dict[str, Callable[[int], str]] = {
    "steps": lambda lines: COUNT * (lines // 6),
    "one step": lambda lines: PRINT + (ONE + PLUS) * (lines // 2) + ONE,
    "submodels": lambda lines: numbered(parts("s#") + STEP, lines // 9) + numbered("0 FILE s#\n" + COUNT, lines // 9),
    "heads": lambda lines: numbered(parts("3626bp#.dat") + CLIP + ONE + STEP, lines // 4),
    "part names": lambda lines: numbered(parts("x#.dat"), lines) + STEP + COUNT,
    "embedded parts": lambda lines: (numbered(PRINT + parts("x#.dat") + STEP, lines // 5) +
                                     numbered("0 FILE x#.dat\n2 24 0 0 0 1 1 1\n", lines // 5)),
    "TOKEN lines": lambda lines: numbered("0 !LLANG TOKEN 2412=x#\n", lines) + COUNT,
}

SOLID = """cells = [:]
for x in 50 { for y in COUNT / 2500 { for z in 50 { cells[x, y, z] = COLOUR } } }
put(bricks(cells))"""
PROGRAMS = {
    "`bricks`, a solid of one colour": SOLID.replace("COLOUR", "4"),
    "`bricks`, a solid of random colours": SOLID.replace("COLOUR", "random 3"),
}
MODELS = {
    "`inspect`, a bonded block":
        "for i in COUNT { put(<3001>, i % 50 * 4 + i / 2500 % 2, i / 2500 * 3, i / 50 % 50 * 2) }",
    "`inspect`, all in one place": "for i in COUNT { put([<3001>, <3039>, <3024>][i % 3], 0, 0, 0) }",
}


def loading(bench: Bench) -> None:
    """Of brick programs of several shapes."""
    programs = [bench.scratch / f"{lines}.ldr" for lines in SIZES]
    commands: list[Command] = [[bench.lrun, program] for program in programs]
    rows = []
    for shape, text_of in SHAPES.items():
        for program, lines in zip(programs, SIZES):
            program.write_text(text_of(lines), encoding="ascii")
        times, peaks = bench.best(*commands), [peak_bytes(command) / MEGABYTE for command in commands]
        cells = [f"{1000 * seconds:,.0f} ms, {megabytes:.0f} MB" for seconds, megabytes in zip(times, peaks)]
        rows.append([shape, *cells, *(f"{large / small:.1f}" for small, large in (times, peaks))])
    table(["Shape", *(f"{lines:,} lines" for lines in SIZES), "Time grows", "Memory grows"], rows)


def command_for(bench: Bench, work: str, count: int) -> Command:
    program, model = bench.scratch / f"{count}.l", bench.scratch / f"{count}.ldr"
    program.write_text((PROGRAMS | MODELS)[work].replace("COUNT", str(count)), encoding="ascii")
    if work in PROGRAMS:
        return [bench.lrun, program, "--seed=1"]
    output_of([bench.lrun, program, "-o", model])
    return [bench.lrun, "inspect", model]


def bricks(bench: Bench) -> list[str]:
    """Times bricks(cells) and lrun inspect. Gives the targets that are missed."""
    times = {work: bench.best(*(command_for(bench, work, count) for count in SIZES), expected_error="error: this part")
             for work in PROGRAMS | MODELS}
    rows = [[work, f"{small:.2f} s", f"{large:.2f} s", f"{large / small:.1f}"]
            for work, (small, large) in times.items()]
    table(["Work", *(f"{count:,}" for count in SIZES), "Time grows"], rows)
    return [f"the time grows more than {MOST_GROWTH} times for {work}"
            for work, (small, large) in times.items() if large > MOST_GROWTH * small]
