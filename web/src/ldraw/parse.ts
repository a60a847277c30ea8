import { Matrix4 } from "three";
import { type Colour, colourCode, parseColourDefinition } from "./colours";

/** A line of type 1. */
export interface Reference {
  kind: "reference";
  name: string;
  key: string;
  colour: string;
  matrix: Matrix4;
  line: number;
  step: number;
}

/** A line of type 2 to 5. A silhouette is an edge that shows only when its two further points lie on one side of it. */
export interface Figure {
  kind: "edge" | "face" | "silhouette";
  colour: string;
  coordinates: number[];
}

export type Item =
  | Reference
  | Figure
  | { kind: "colour"; code: string; colour: Colour }
  | { kind: "step" }
  | { kind: "frame"; seconds?: number };

/** A model, a submodel, a part or a piece of one. */
export interface Block {
  name: string;
  title: string;
  isPart: boolean;
  hasFigures: boolean;
  items: Item[];
}

export interface Document {
  main: Block;
  blocks: Map<string, Block>;
}

/** What two spellings of one file name share. */
export function nameKey(name: string): string {
  return name.toLowerCase().replaceAll("\\", "/");
}

const figures: Record<string, [Figure["kind"], number]> = {
  2: ["edge", 6],
  3: ["face", 9],
  4: ["face", 12],
  5: ["silhouette", 12],
};
const partHeader = /^0\s+(!?LDRAW_ORG\s+\S*(part|shortcut|primitive)\b|!LDCAD\s+CONTENT\b|FlexibleBrick\b)/i;
const stepEnd = /^0\s+(STEP$|ROTSTEP($|\s+(END|[-+.\d])))/i;
const hidesNextPart = /^0\s+!LEOCAD\s+PIECE\s+(HIDDEN|STEP_HIDE)\b/;

function numbers(words: string[], count: number): number[] | undefined {
  const values = words.slice(2, 2 + count).map(Number);
  return values.length === count && values.every(Number.isFinite) ? values : undefined;
}

/** Nothing unless it is a time that frame() takes. */
function frameSeconds(word?: string): number | undefined {
  const seconds = Number(word);
  return seconds >= 0.001 && seconds <= 3600 ? seconds : undefined;
}

class BlockReader {
  readonly block: Block;
  private step = 1;
  private isHidden = false;
  private readonly stored = new Map<string, number>();

  constructor(name: string) {
    this.block = { name, title: "", isPart: false, hasFigures: false, items: [] };
  }

  read(text: string, line: number): void {
    const words = text.split(/\s+/);
    const [type = "", colour = ""] = words;
    if (type === "0") return this.readCommand(text, words);
    if (type === "1") return this.readReference(text, words, line);
    const [kind, count] = (type.length === 1 && figures[type]) || [];
    const coordinates = count && numbers(words, count);
    if (!kind || !coordinates) return;
    this.block.items.push({ kind, colour: colourCode(colour), coordinates });
    this.block.hasFigures = true;
  }

  private readReference(text: string, words: string[], line: number): void {
    const wasHidden = this.isHidden;
    this.isHidden = false;
    const values = numbers(words, 12);
    if (!values || words.length < 15 || wasHidden) return;
    const name = text.replace(/^(\S+\s+){14}/, "");
    const [x = 0, y = 0, z = 0, a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0, i = 0] = values;
    const matrix = new Matrix4(a, b, c, x, d, e, f, y, g, h, i, z, 0, 0, 0, 1);
    const colour = colourCode(words[1] ?? "");
    this.block.items.push({ kind: "reference", name, key: nameKey(name), colour, matrix, line, step: this.step });
  }

  private readCommand(text: string, [, command = "", ...rest]: string[]): void {
    const { block } = this;
    if (stepEnd.test(text)) {
      block.items.push({ kind: "step" });
      this.step++;
    } else if (command === "!LLANG" && rest[0] === "FRAME") {
      block.items.push({ kind: "frame", seconds: frameSeconds(rest[1]) });
    } else if (command.toUpperCase() === "!COLOUR") {
      const definition = parseColourDefinition(rest);
      if (definition) block.items.push({ kind: "colour", ...definition });
    } else if (command.toUpperCase() === "BUFEXCHG") {
      this.exchangeBuffer(rest[0]?.toUpperCase() ?? "", rest[1]?.toUpperCase());
    } else if (partHeader.test(text)) {
      block.isPart = true;
    } else if (hidesNextPart.test(text)) {
      this.isHidden = true;
    } else if (!block.title && block.items.length === 0 && !/^(!|\/\/|Name:|Author:|BFC$)/.test(command)) {
      block.title = [command, ...rest].join(" ");
    }
  }

  private exchangeBuffer(buffer: string, action?: string): void {
    const { items } = this.block;
    if (action === "STORE") this.stored.set(buffer, items.length);
    if (action !== "RETRIEVE") return;
    for (const item of items.splice(this.stored.get(buffer) ?? items.length)) {
      if (item.kind !== "reference") items.push(item);
    }
  }
}

/** Reads what can be read, as editors do: it is lrun that says what is wrong with a file. */
export function parseDocument(text: string): Document {
  let reader: BlockReader | undefined = new BlockReader("");
  let main = reader.block;
  const blocks = new Map<string, Block>();
  for (const [index, untrimmed] of text.split(/\r\n?|\n/).entries()) {
    const line = untrimmed.trim();
    const name = /^0\s+FILE\s+(.+)/.exec(line)?.[1];
    if (name) {
      reader = new BlockReader(name);
      if (blocks.size === 0 && !main.items.some((item) => item.kind === "reference")) main = reader.block;
      if (!blocks.has(nameKey(name))) blocks.set(nameKey(name), reader.block);
    } else if (/^0\s+(NOFILE$|!DATA\s)/.test(line)) {
      reader = undefined;
    } else if (line) {
      reader?.read(line, index + 1);
    }
  }
  return { main, blocks };
}
