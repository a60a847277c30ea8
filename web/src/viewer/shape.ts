// The faces and edges of one kind of part, gathered from all the files that it is made of.
//
// Faces are drawn and lit from both sides. So neither BFC lines nor mirroring can make one vanish, even in the many
// custom parts whose BFC lines are wrong.
import { Box3, BufferAttribute, Matrix4, Vector3 } from "three";
import { type Colour, type Palette, type Rgba, edgeCode, lookUpColour, mainCode } from "../ldraw/colours";
import type { Model, PartKind } from "../ldraw/model";
import { type Block, type Figure, nameKey, parseDocument } from "../ldraw/parse";
import { type Face, smoothNormals } from "./normals";

/** From the finest down. The last is also what a missing part looks like. */
export const details = ["full", "simple studs", "no studs", "box"] as const;
export type Detail = (typeof details)[number];

export interface Shape {
  faces: Record<"position" | "normal" | "colour", BufferAttribute>;
  triangles: BufferAttribute;
  edges: Record<"position" | "otherEnd" | "sideA" | "sideB" | "colour", BufferAttribute>;
  bounds: Box3;
  /** Whether some face has such a colour of its own, whatever the part's is. */
  hasSolidFaces: boolean;
  hasClearFaces: boolean;
}

/** No opacity tells the shaders to take the colour of the placed part: of its faces or, with red, of its edges. */
const placedColour: Colour = { name: "", face: [0, 0, 0, 0], edge: [255, 0, 0, 0] };

const brickBounds = new Box3(new Vector3(-10, 0, -10), new Vector3(10, 24, 10));
const anyStud = /^stud(\d\w*|a|el|p01)?\.dat$/;
const topStud = /^stud(2a?|6a?|10|13|15|a|el|p01)?\.dat$/;
const mostLines = 1_000_000;
const deepestFile = 64;

/** An upright prism from y = 0 to `height`, around corners that are given as x and z. */
function prism(corners: number[][], height: number, hasEdges: boolean): Block {
  const at = (corner: number, y: number) => corners[corner % corners.length]?.join(` ${y} `);
  const lines = corners.flatMap((_, i) => [
    `4 16 ${at(i, 0)} ${at(i + 1, 0)} ${at(i + 1, height)} ${at(i, height)}`,
    ...(i > 1 ? (hasEdges ? [0, height] : [height]).map((y) => `3 16 ${at(0, y)} ${at(i - 1, y)} ${at(i, y)}`) : []),
    ...(hasEdges ? [0, height].map((y) => `2 24 ${at(i, y)} ${at(i + 1, y)}`) : []),
    ...(hasEdges ? [`2 24 ${at(i, 0)} ${at(i, height)}`] : []),
  ]);
  return parseDocument(lines.join("\n")).main;
}

const simpleStud = prism([[6, 0], [3, 5.2], [-3, 5.2], [-6, 0], [-3, -5.2], [3, -5.2]], -4, false);
const unitCube = prism([[0, 0], [1, 0], [1, 1], [0, 1]], 1, true);

class ShapeBuilder {
  private readonly faces: (Face & { colour: Rgba })[] = [];
  private readonly edges: { points: Vector3[]; colour: Rgba }[] = [];
  private readonly curved: Vector3[] = [];
  private readonly open = new Set<Block>();
  private linesLeft = mostLines;

  constructor(
    private readonly find: (key: string) => Block | undefined,
    private readonly detail: Detail,
  ) {}

  add(block: Block | undefined, matrix: Matrix4, colour: Colour, outerPalette: Palette): this {
    if (!block || this.open.has(block) || this.open.size > deepestFile) return this;
    this.open.add(block);
    let ownPalette: Map<string, Colour> | undefined;
    for (const item of block.items) {
      if (--this.linesLeft < 0) break;
      if (item.kind === "colour") (ownPalette ??= new Map(outerPalette)).set(item.code, item.colour);
      if (item.kind === "colour" || item.kind === "step" || item.kind === "frame") continue;
      const palette = ownPalette ?? outerPalette;
      const own = item.colour === mainCode || item.colour === edgeCode ? colour : lookUpColour(item.colour, palette);
      if (item.kind === "reference") this.add(this.piece(item.key), matrix.clone().multiply(item.matrix), own, palette);
      else this.addFigure(item, matrix, item.colour === edgeCode ? own.edge : own.face);
    }
    this.open.delete(block);
    return this;
  }

  finish(): Shape {
    const { faces, edges } = this;
    const triangles: number[] = [];
    let first = 0;
    for (const { points } of faces) {
      for (let i = 2; i < points.length; i++) triangles.push(first, first + i - 1, first + i);
      first += points.length;
    }
    const corners = faces.flatMap((face) => face.points);
    // An edge that always shows has its two sides in one place.
    const edgePoints = (...which: number[]) =>
      vectors(edges.flatMap(({ points }) => which.map((i) => points[i] ?? brickBounds.min)));
    const bounds = new Box3().setFromPoints(corners.concat(edges.flatMap(({ points }) => points.slice(0, 2))));
    return {
      faces: {
        position: vectors(corners),
        normal: vectors(smoothNormals(faces, this.curved)),
        colour: colours(faces.flatMap(({ points, colour }) => points.map(() => colour))),
      },
      triangles: new BufferAttribute(new Uint32Array(triangles), 1),
      edges: {
        position: edgePoints(0, 1),
        otherEnd: edgePoints(1, 0),
        sideA: edgePoints(2, 2),
        sideB: edgePoints(3, 3),
        colour: colours(edges.flatMap(({ colour }) => [colour, colour])),
      },
      bounds,
      hasSolidFaces: faces.some(({ colour }) => colour[3] === 255),
      hasClearFaces: faces.some(({ colour }) => colour[3] > 0 && colour[3] < 255),
    };
  }

  private piece(key: string): Block | undefined {
    if (this.detail === "full" || !anyStud.test(key)) return this.find(key);
    return this.detail === "simple studs" && topStud.test(key) ? simpleStud : undefined;
  }

  private addFigure({ kind, coordinates }: Figure, matrix: Matrix4, colour: Rgba): void {
    const points: Vector3[] = [];
    for (let i = 0; i < coordinates.length; i += 3) {
      points.push(new Vector3().fromArray(coordinates, i).applyMatrix4(matrix));
    }
    if (kind === "face") this.faces.push({ points, colour });
    else if (kind === "edge" || this.detail === "full") this.edges.push({ points, colour });
    if (kind === "silhouette") this.curved.push(...points.slice(0, 2));
  }
}

function vectors(points: Vector3[]): BufferAttribute {
  const array = new Float32Array(points.length * 3);
  points.forEach((point, i) => point.toArray(array, i * 3));
  return new BufferAttribute(array, 3);
}

function colours(values: Rgba[]): BufferAttribute {
  const array = new Uint8Array(values.length * 4);
  values.forEach((value, i) => array.set(value, i * 4));
  return new BufferAttribute(array, 4, true);
}

function box({ min, max }: Box3): Shape {
  const matrix = new Matrix4().scale(max.clone().sub(min)).setPosition(min);
  return new ShapeBuilder(() => undefined, "full").add(unitCube, matrix, placedColour, new Map()).finish();
}

const missingPart = box(brickBounds);
// A library's blocks outlive a model, so a new run of a program finds most of its shapes here.
const built = new WeakMap<Block, Partial<Record<Detail, Shape>>>();

export function shapeOf(kind: PartKind, model: Model, detail: Detail): Shape {
  if (!kind.block) {
    const room = model.library.boxOf(nameKey(kind.name));
    return room ? box(new Box3().setFromArray(room)) : missingPart;
  }
  const shapes = built.get(kind.block) ?? {};
  built.set(kind.block, shapes);
  if (detail === "box") return (shapes.box ??= box(shapeOf(kind, model, "no studs").bounds));
  const find = (key: string) => (kind.isEmbedded && model.document.blocks.get(key)) || model.library.get(key);
  shapes[detail] ??= new ShapeBuilder(find, detail).add(kind.block, new Matrix4(), placedColour, kind.palette).finish();
  return shapes[detail].bounds.isEmpty() ? missingPart : shapes[detail];
}
