import { Box3, Matrix4, type Ray, Scene, Vector3 } from "three";
import type { Rgba } from "../ldraw/colours";
import type { Model, Part, PartKind } from "../ldraw/model";
import { Batch } from "./batch";
import { chooseShapes } from "./detail";
import type { Materials } from "./materials";
import type { Shape } from "./shape";

interface Drawing {
  shape: Shape;
  count: number;
  /** Solid, see-through, and the same two for marked parts. Each is made when it is first needed. */
  batches: Batch[];
}

/** A model as three.js draws it. It keeps LDraw's axes, in which y points down. */
export class ModelScene extends Scene {
  readonly isSimplified: boolean;
  private readonly drawings = new Map<PartKind, Drawing>();

  constructor(
    readonly model: Model,
    private readonly materials: Materials,
  ) {
    super();
    const { shapes, isSimplified } = chooseShapes(model);
    this.isSimplified = isSimplified;
    for (const [kind, shape] of shapes) this.drawings.set(kind, { shape, count: 0, batches: [] });
    for (const part of model.parts) this.drawingOf(part).count++;
  }

  draw(parts: Part[], tintOf: (part: Part) => Rgba | undefined): void {
    for (const part of parts) {
      const { shape, count, batches } = this.drawingOf(part);
      const tint = tintOf(part);
      const isClear = part.paint.face[3] < 255;
      const slot = (isClear ? 1 : 0) + (tint ? 2 : 0);
      if (!batches[slot]) this.add((batches[slot] = new Batch(shape, count, this.materials, isClear, !!tint)));
      batches[slot].push(part, tint);
    }
    for (const batch of this.children) if (batch instanceof Batch) batch.commit();
  }

  /** Visits the corners of a box around each part. */
  forEachCorner(visit: (corner: Vector3) => void): void {
    const corner = new Vector3();
    for (const part of this.model.parts) {
      const { min, max } = this.drawingOf(part).shape.bounds;
      for (let i = 0; i < 8; i++) {
        corner.set((i & 1 ? max : min).x, (i & 2 ? max : min).y, (i & 4 ? max : min).z);
        visit(corner.applyMatrix4(part.matrix));
      }
    }
  }

  bounds(): Box3 {
    const bounds = new Box3();
    this.forEachCorner((corner) => bounds.expandByPoint(corner));
    return bounds;
  }

  /** The first of the parts that the ray meets. */
  pick(parts: Part[], ray: Ray): Part | undefined {
    const [inverse, local] = [new Matrix4(), ray.clone()];
    const [a, b, c, hit] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];
    let nearest: Part | undefined;
    let least = Infinity;
    for (const part of parts) {
      const { bounds, faces, triangles } = this.drawingOf(part).shape;
      if (!local.copy(ray).applyMatrix4(inverse.copy(part.matrix).invert()).intersectsBox(bounds)) continue;
      for (let i = 0; i < triangles.count; i += 3) {
        [a, b, c].forEach((corner, k) => corner.fromBufferAttribute(faces.position, triangles.getX(i + k)));
        const distance = local.intersectTriangle(a, b, c, false, hit)?.applyMatrix4(part.matrix).distanceTo(ray.origin);
        if (distance !== undefined && distance < least) [nearest, least] = [part, distance];
      }
    }
    return nearest;
  }

  /** Frees what the graphics card holds. */
  release(): void {
    for (const batch of this.children) if (batch instanceof Batch) batch.release();
  }

  private drawingOf({ kind, name }: Part): Drawing {
    const drawing = this.drawings.get(kind);
    if (!drawing) throw new Error(`${name} is no part of this model`);
    return drawing;
  }
}
