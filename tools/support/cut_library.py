"""cut_library.py FOLDER OUT.zip: chooses the parts of the starter library from a whole LDraw library, and zips them.

First come all the parts that the project names: in its part maps, its examples and its manual. The rest of the
room goes to plain parts, by their titles: first the kinds that most models are made of, and of each the smallest files.
"""
import gzip
import re
import sys
import zipfile
import zlib
from pathlib import Path
from typing import Iterable

ROOT = Path(__file__).resolve().parents[2]
MOST_BYTES = 8_000_000
# A zip spends this much on each entry, and its name twice.
ENTRY_BYTES = 76

# How their titles start, and the most room that one such part may take.
COMMON_KINDS = [
    (r"Minifig (Torso|Arm|Hand|Hips?|Leg|Head)( Left| Right|$)", 20_000),
    (r"(Brick|Plate|Tile|Slope|Arch|Wedge|Wing|Panel|Bracket|Cone|Cylinder|Dish|Hinge|Bar|Turntable)\b", 4_000),
    (r"Technic (Brick|Plate|Pin|Axle|Beam|Bush|Connector|Angle|Cross|Gear|Link)\b", 4_000),
    (r"(Window|Door|Glass|Fence|Plant|Antenna|Support|Car|Wheel|Tyre|Tap|Flag|Container|Roof|~Hose)\b", 4_000),
    (r"(Technic|Baseplate|Windscreen|Train|Plane|Boat|Vehicle|Hose|Ladder|Minifig|Animal)\b", 3_000),
    (r"(Brick|Plate|Tile|Slope|Arch|Wedge|Plant|Technic)\b", 20_000),
]
NOT_PLAIN = re.compile(r"Pattern|Sticker|Duplo|Quatro|Primo|Modulex|Formed|Constraction|Obsolete")

NOTICE = """The starter library of lrun

This is a subset of the LDraw Parts Library (https://www.ldraw.org), not the library itself. Its files are unchanged,
and each names its authors. Those by "lrun" are not the library's: they only give a part its newer number too.
CAreadme.txt gives the terms: Creative Commons Attribution, https://creativecommons.org/licenses/by/.
LDraw is a trademark of the Estate of James Jessiman.
"""


class Library:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        config = next((path for path in folder.rglob("*") if path.name.lower() == "ldconfig.ldr"), None)
        if config is None:
            sys.exit(f"There is no LDraw library in {folder}")
        self.config = config
        self.root = config.parent
        # By the name that a part line gives.
        self.files = {path.relative_to(self.root / top).as_posix().lower(): path
                      for top in ("p", "parts") for path in sorted((self.root / top).rglob("*")) if path.is_file()}
        self.known: dict[str, tuple[int, set[str]]] = {}

    def entry_name(self, name: str) -> str:
        return "ldraw/" + self.files[name].relative_to(self.root).as_posix().lower()

    def titles(self) -> dict[str, str]:
        titles = {}
        for name, path in self.files.items():
            if path.parent == self.root / "parts":
                with path.open(encoding="utf-8-sig", errors="replace") as text:
                    titles[name] = " ".join(text.readline().split()[1:])
        return titles

    def read(self, name: str) -> tuple[int, set[str]]:
        """The room that a file takes in the zip, and the files that it names."""
        if name not in self.known:
            data = self.files[name].read_bytes()
            text = data.decode("latin-1").lower().replace("\\", "/")
            named = set(re.findall(r"^\s*(?:0 !: )?1\s.*\s(\S+\.dat)\s*$", text, re.MULTILINE))
            named |= {"textures/" + picture for picture in re.findall(r"!texmap .* (\S+\.png)", text)}
            size = len(zlib.compress(data, 9)) + ENTRY_BYTES + 2 * len(self.entry_name(name))
            self.known[name] = size, named & self.files.keys()
        return self.known[name]

    def needed(self, names: Iterable[str], chosen: set[str]) -> set[str]:
        """These files and all that they are made of, but for those that are chosen already."""
        found: set[str] = set()
        waiting = list(names)
        while waiting:
            name = waiting.pop()
            if name not in found and name not in chosen:
                found.add(name)
                waiting += self.read(name)[1]
        return found

    def size(self, names: Iterable[str]) -> int:
        return sum(self.read(name)[0] for name in names)

    def notices(self) -> dict[str, bytes]:
        """Debian keeps the terms apart from the parts, and packs some of them."""
        notices = {"ldraw/subset.txt": NOTICE.encode(), "ldraw/LDConfig.ldr": with_newer_colours(self.config)}
        for path in sorted(self.folder.rglob("CA[rl]*.txt*")):
            data = path.read_bytes()
            notices["ldraw/" + path.name.removesuffix(".gz")] = gzip.decompress(data) if path.suffix == ".gz" else data
        if "ldraw/CAreadme.txt" not in notices:
            sys.exit(f"{self.folder} lacks CAreadme.txt, which must go with any parts")
        return notices


def with_newer_colours(config: Path) -> bytes:
    """Parts are sold in colours that are newer than the package, and a mosaic uses them."""
    text = config.read_bytes()
    defined = {code.decode() for code in re.findall(rb"^0\s+!COLOUR\s+\S+\s+CODE\s+(\d+)", text, flags=re.M)}
    rows = (line.split() for line in (ROOT / "partmaps/colours.txt").read_text("utf-8").splitlines() if line[0] != "#")
    added = "".join(f"0 !COLOUR {name} CODE {code} VALUE #{rgb} EDGE #333333"
                    + ("" if alpha == "255" else f" ALPHA {alpha}") + "\r\n"
                    for code, rgb, alpha, _, _, _, name, *_ in rows if code not in defined)
    return text + b"\r\n0 // Newer colours, added by lrun\r\n" + added.encode() if added else text


def named_by_project() -> set[str]:
    """Every word that could be a part's number, as a file's name."""
    lines: list[str] = []
    for pattern in ("partmaps/*.json", "partmaps/regular-parts.txt", "examples/**/*.l", "examples/**/*.ldr",
                    "examples/**/*.mpd", "modules/*.l", "docs/*.md", "README.md"):
        for path in ROOT.glob(pattern):
            # A family stands for parts that a user may bring, and a print is only listed for its title.
            text = re.sub(r'"\w+_families": \[[^]]*]|^print \w+ [*A-Z].*$', "", path.read_text("utf-8"), flags=re.M)
            lines.append(text.lower())
    return {word + ".dat" for word in re.findall(r"\b[a-z]?\d[\w-]{2,}", "\n".join(lines))}


def former_numbers(names: set[str], library: Library) -> dict[str, str]:
    """LDraw gives a part a letter when a second mould turns up, so a newer library's 3023b is an older one's 3023."""
    former = {name: re.sub(r"^(\d{4,})[a-c]\.dat$", r"\1.dat", name) for name in names - library.files.keys()}
    return {name: older for name, older in sorted(former.items()) if older in library.files}


def alias_file(name: str, older: str) -> bytes:
    lines = [f"0 ~Moved to {older.removesuffix('.dat')}", f"0 Name: {name}", "0 Author: lrun",
             "0 !LDRAW_ORG Unofficial_Part", "0 BFC CERTIFY CCW", f"1 16 0 0 0 1 0 0 0 1 0 0 0 1 {older}", ""]
    return "\r\n".join(lines).encode()


def choose(library: Library, named: set[str], room: int) -> set[str]:
    titles = library.titles()
    # Viewers draw studs and round shapes from primitives that no part names.
    primitives = {name for name in library.files if re.fullmatch(r"(8/)?(stu[d2]|logo).*\.dat", name)}
    chosen = library.needed(named & titles.keys() | primitives, set())
    room -= library.size(chosen)
    if room < 0:
        sys.exit(f"The parts that the project names take {-room} bytes more than the starter library may")

    other_numbers: dict[str, list[str]] = {}
    for name, title in titles.items():
        if title.startswith(("~Moved to", "=")) and len(library.read(name)[1]) == 1:
            other_numbers.setdefault(min(library.read(name)[1]), []).append(name)
    for kind, most_bytes in COMMON_KINDS:
        plain = [name for name, title in titles.items() if re.match(kind, title) and not NOT_PLAIN.search(title)]
        for name in sorted(plain, key=lambda name: (library.size(library.needed([name], chosen)), name)):
            more = library.needed([name, *other_numbers.get(name, [])], chosen)
            if library.size(more) <= min(room, most_bytes):
                room -= library.size(more)
                chosen |= more
    return chosen


def main(folder: Path, output: Path) -> None:
    library = Library(folder)
    entries = library.notices()
    named = named_by_project()
    former = former_numbers(named, library)
    entries.update({"ldraw/parts/" + name: alias_file(name, older) for name, older in former.items()})
    room = MOST_BYTES - sum(len(data) + 2 * ENTRY_BYTES for data in entries.values())
    chosen = choose(library, named | set(former.values()), room)
    entries.update({library.entry_name(name): library.files[name].read_bytes() for name in sorted(chosen)})
    output.parent.mkdir(parents=True, exist_ok=True)
    unfinished = output.with_name(output.name + ".unfinished")
    with zipfile.ZipFile(unfinished, "w") as archive:
        for name, data in entries.items():
            # With no date, so that one library always gives the same bytes.
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED, 9)
    unfinished.replace(output)
    parts = sum(re.fullmatch(r"ldraw/parts/[^/]*", name) is not None for name in entries)
    print(f"{output} holds {parts:,} parts in {output.stat().st_size / 1e6:.1f} MB")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
