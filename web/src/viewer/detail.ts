import type { Model, PartKind } from "../ldraw/model";
import { type Detail, type Shape, details, shapeOf } from "./shape";

/** About what a laptop's graphics can turn smoothly. */
const mostTriangles = 4_000_000;

/**
 * A shape for each kind of part. In a large model, whichever kind costs most loses detail, until all fit. So 50,000
 * plates get simple studs, and the one minifig on top of them keeps its face. Boxes come only when no stud is left.
 */
export function chooseShapes(model: Model): { shapes: Map<PartKind, Shape>; isSimplified: boolean } {
  const counts = new Map<PartKind, number>();
  for (const { kind } of model.parts) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const largestFrame = model.frames.reduce((most, end, i) => Math.max(most, end - (model.frames[i - 1] ?? 0)), 0);
  const shownAtOnce = largestFrame / model.parts.length;

  const choices = [...counts].map(([kind, count]) => ({ kind, count, level: 0, shape: shapeOf(kind, model, "full") }));
  const cost = ({ count, shape }: (typeof choices)[number]) => (count * shownAtOnce * shape.triangles.count) / 3;
  while (choices.reduce((sum, choice) => sum + cost(choice), 0) > mostTriangles) {
    const canBecome = (detail: Detail) => choices.filter(({ level }) => level < details.indexOf(detail));
    const studded = canBecome("no studs");
    const [dearest] = (studded.length > 0 ? studded : canBecome("box")).sort((a, b) => cost(b) - cost(a));
    if (!dearest) break;
    dearest.shape = shapeOf(dearest.kind, model, details[++dearest.level] ?? "box");
  }
  return {
    shapes: new Map(choices.map(({ kind, shape }) => [kind, shape])),
    isSimplified: choices.some(({ level }) => level > 0),
  };
}
