import { Matrix4 } from "three";
import { type Colour, type Palette, edgeCode, lookUpColour, mainCode, noColour } from "./colours";
import type { Library } from "./library";
import type { Block, Document, Reference } from "./parse";

/** Where a part line stands in the model's text. Numbers count from 1. */
export interface Place {
  line: number;
  /** Empty in the main model. */
  submodel: string;
  step: number;
  /** The line that placed the submodel. */
  parent?: Place;
}

/** What all parts of one name share. */
export interface PartKind {
  name: string;
  title: string;
  /** None if neither the model nor the library has it. */
  block?: Block;
  isEmbedded: boolean;
  /** The colours that hold where it is first placed. */
  palette: Palette;
}

export interface Part extends Place {
  /** In building order, from 0. */
  index: number;
  name: string;
  kind: PartKind;
  /** Its code, and what that looks like. */
  colour: string;
  paint: Colour;
  matrix: Matrix4;
}

type Pose = Pick<Part, "colour" | "paint" | "matrix">;

const mostParts = 2_000_000;
const deepestSubmodel = 1000;

/** A document with its submodels dissolved into parts. Embedded parts and blocks with faces stay whole, as in lrun. */
export class Model {
  readonly parts: Part[] = [];
  /** How many parts there are at the end of each step, the steps of submodels among them. Empty steps are left out. */
  readonly steps: number[] = [];
  /** The same for frames. A model that is no animation has one. */
  readonly frames: number[] = [];
  /** How long each frame lasts, where the model says. */
  readonly frameSeconds: (number | undefined)[] = [];
  private readonly kinds = new Map<string, PartKind>();
  private readonly open = new Set<Block>();
  private linesLeft = 4 * mostParts;

  /** The library must have loaded the document. Throws an Error if there is too much to show. */
  constructor(
    readonly document: Document,
    readonly library: Library,
  ) {
    const { main } = document;
    const pose = { colour: mainCode, paint: noColour, matrix: new Matrix4() };
    const palette = main.isPart ? library.palette : this.walk(main, pose, library.palette);
    if (main.isPart || main.hasFigures) {
      const block = main.isPart ? main : { ...main, items: main.items.filter((item) => item.kind !== "reference") };
      const kind = { name: main.name, title: main.title || "Loose lines", block, isEmbedded: true, palette };
      this.parts.push({ index: this.parts.length, name: main.name, kind, ...pose, line: 0, submodel: "", step: 0 });
    }
    this.endStep();
    if (this.frames.at(-1) !== this.parts.length) this.frames.push(this.parts.length);
  }

  /** The indexes of the parts at a place, or within a submodel that is placed there. What is not given may be any. */
  find({ line, submodel, step }: Partial<Place>): number[] {
    const fits = (place?: Place): boolean =>
      place !== undefined &&
      (((line ?? place.line) === place.line &&
        (step ?? place.step) === place.step &&
        (submodel === undefined || submodel.toLowerCase() === place.submodel.toLowerCase())) ||
        fits(place.parent));
    return this.parts.filter(fits).map((part) => part.index);
  }

  /** The index at which the frame begins that is being built when `count` parts have been placed. */
  frameStart(count: number): number {
    return this.frames.filter((end) => end < count).at(-1) ?? 0;
  }

  /** Gives the colours that hold at the block's end. */
  private walk(block: Block, outer: Pose, outerPalette: Palette, parent?: Place): Palette {
    let ownPalette: Map<string, Colour> | undefined;
    this.open.add(block);
    for (const item of block.items) {
      if (--this.linesLeft < 0 || this.parts.length > mostParts || this.open.size > deepestSubmodel) {
        throw new Error(`This model is too large to show: the limit is ${mostParts.toLocaleString("en")} parts.`);
      }
      if (item.kind === "colour") (ownPalette ??= new Map(outerPalette)).set(item.code, item.colour);
      if (item.kind === "step") this.endStep();
      if (item.kind === "frame" && !parent) {
        this.frames.push(this.parts.length);
        this.frameSeconds.push(item.seconds);
      }
      if (item.kind !== "reference") continue;
      const place = { line: item.line, submodel: parent ? block.name : "", step: item.step, parent };
      this.place(item, place, outer, ownPalette ?? outerPalette);
    }
    this.open.delete(block);
    return ownPalette ?? outerPalette;
  }

  private place(reference: Reference, place: Place, outer: Pose, palette: Palette): void {
    const inherits = reference.colour === mainCode || reference.colour === edgeCode;
    const colour = inherits ? outer.colour : reference.colour;
    const paint = inherits ? outer.paint : lookUpColour(colour, palette);
    const matrix = place.parent ? outer.matrix.clone().multiply(reference.matrix) : reference.matrix;
    const block = this.document.blocks.get(reference.key);
    if (!block || block.isPart || block.hasFigures) {
      const kind = this.kindOf(reference, palette);
      this.parts.push({ index: this.parts.length, name: reference.name, kind, colour, paint, matrix, ...place });
    } else if (!this.open.has(block)) {
      this.walk(block, { colour, paint, matrix }, palette, place);
    }
  }

  private kindOf({ name, key }: Reference, palette: Palette): PartKind {
    let kind = this.kinds.get(key);
    if (!kind) {
      const block = this.document.blocks.get(key);
      const { library } = this;
      kind = block
        ? { name, title: block.title, block, isEmbedded: true, palette }
        : { name, title: library.title(key), block: library.get(key), isEmbedded: false, palette: library.palette };
      this.kinds.set(key, kind);
    }
    return kind;
  }

  private endStep(): void {
    if (this.parts.length > (this.steps.at(-1) ?? 0)) this.steps.push(this.parts.length);
  }
}
