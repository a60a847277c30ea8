import type { Colour } from "./colours";
import { type Block, type Document, nameKey, parseDocument } from "./parse";
import type { PartSource } from "./sources";

const coloursFile = "ldconfig.ldr";

function namesIn(block: Block): string[] {
  return block.items.flatMap((item) => (item.kind === "reference" ? [item.key] : []));
}

/** The library files that models have needed so far. Viewers may share one. */
export class Library {
  readonly palette = new Map<string, Colour>();
  private readonly files = new Map<string, Block | undefined>();

  /** `boxOf` may know the room that a missing part takes: its least x, y and z, and its greatest. */
  constructor(
    private readonly source: PartSource,
    readonly boxOf: (key: string) => number[] | undefined = () => undefined,
  ) {}

  /** Fetches the colours, and all that the document names and does not hold itself. */
  async load(document: Document): Promise<void> {
    const named = [...new Set([document.main, ...document.blocks.values()])].flatMap(namesIn);
    let wanted = [coloursFile, ...named.filter((key) => !document.blocks.has(key))];
    // Kept apart until all have come, so that no one finds a part without its pieces.
    const fetched = new Map<string, Block | undefined>();
    for (;;) {
      wanted = [...new Set(wanted)].filter((key) => !this.files.has(key) && !fetched.has(key));
      if (wanted.length === 0) break;
      const texts = await this.source(wanted);
      wanted = wanted.flatMap((key) => {
        const text = texts.get(key);
        const block = text === undefined ? undefined : parseDocument(text).main;
        fetched.set(key, block);
        return block ? namesIn(block) : [];
      });
    }
    for (const [key, block] of fetched) if (!this.files.has(key)) this.files.set(key, block);
    for (const item of fetched.get(coloursFile)?.items ?? []) {
      if (item.kind === "colour") this.palette.set(item.code, item.colour);
    }
  }

  get(key: string): Block | undefined {
    return this.files.get(key);
  }

  /** "Brick 2 x 4", for a part that has been loaded. */
  title(name: string): string {
    const title = this.get(nameKey(name))?.title ?? "";
    const newNumber = /^~Moved to (\S+)/i.exec(title)?.[1];
    return ((newNumber && this.get(nameKey(`${newNumber}.dat`))?.title) || title).replace(/^[~=_|]+/, "");
  }
}

/** The library files that a model needs, by the names that zipParts and packedParts find them under. */
export async function filesNeeded(text: string, source: PartSource): Promise<Map<string, string>> {
  const needed = new Map<string, string>();
  await new Library(async (names) => {
    const found = await source(names);
    for (const [name, file] of found) needed.set(name, file);
    return found;
  }).load(parseDocument(text));
  return needed;
}
