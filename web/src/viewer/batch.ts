import {
  type BufferAttribute,
  DynamicDrawUsage,
  Group,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  LineSegments,
  Mesh,
  Sphere,
} from "three";
import type { Rgba } from "../ldraw/colours";
import type { Part } from "../ldraw/model";
import type { Materials } from "./materials";
import type { Shape } from "./shape";

const partAttributes = ["rowX", "rowY", "rowZ", "faceColour", "edgeColour", "tint"];
const stride = partAttributes.length * 4;
const noTint: Rgba = [0, 0, 0, 0];

/**
 * Any number of parts of one shape, in a few draw calls: one for the faces, one for the edges, and one more if there
 * are both solid and see-through faces.
 *
 * Marked parts have batches of their own. They are drawn after the others, first as a ghost wherever something hides
 * them, so that a part in the middle of a ship can be found.
 */
export class Batch extends Group {
  private readonly buffer: InstancedInterleavedBuffer;
  private readonly geometries: InstancedBufferGeometry[] = [];
  private used = 0;

  constructor(shape: Shape, capacity: number, materials: Materials, isClear: boolean, isMarked: boolean) {
    super();
    this.buffer = new InstancedInterleavedBuffer(new Float32Array(capacity * stride), stride);
    this.buffer.setUsage(DynamicDrawUsage);
    const faces = this.geometry(shape.faces).setIndex(shape.triangles);
    const draw = (renderOrder: number, object: Mesh | LineSegments) =>
      this.add(Object.assign(object, { renderOrder, frustumCulled: false }));
    if (isMarked) draw(1, new Mesh(faces, materials.ghost));
    if (!isClear || shape.hasSolidFaces) draw(isMarked ? 2 : 0, new Mesh(faces, materials.solid));
    draw(3, new LineSegments(this.geometry(shape.edges), materials.edges));
    if (isClear || shape.hasClearFaces) draw(4, new Mesh(faces, materials.clear));
  }

  push({ matrix, paint }: Part, tint = noTint): void {
    const { array } = this.buffer;
    const at = this.used++ * stride;
    for (let i = 0; i < 4; i++) {
      for (let row = 0; row < 3; row++) array[at + 4 * row + i] = matrix.elements[4 * i + row] ?? 0;
      array[at + 12 + i] = (paint.face[i] ?? 0) / 255;
      array[at + 16 + i] = (paint.edge[i] ?? 0) / 255;
      array[at + 20 + i] = (tint[i] ?? 0) / 255;
    }
  }

  /** From now on it draws the parts that were pushed since the last call. */
  commit(): void {
    for (const geometry of this.geometries) geometry.instanceCount = this.used;
    this.visible = this.used > 0;
    this.buffer.clearUpdateRanges();
    this.buffer.addUpdateRange(0, this.used * stride);
    this.buffer.needsUpdate = true;
    this.used = 0;
  }

  release(): void {
    for (const geometry of this.geometries) geometry.dispose();
  }

  private geometry(attributes: Record<string, BufferAttribute>): InstancedBufferGeometry {
    const geometry = new InstancedBufferGeometry();
    for (const [name, attribute] of Object.entries(attributes)) geometry.setAttribute(name, attribute);
    partAttributes.forEach((name, i) => {
      geometry.setAttribute(name, new InterleavedBufferAttribute(this.buffer, 4, 4 * i));
    });
    // Nothing is culled or sorted by it, and this spares three.js working it out.
    geometry.boundingSphere = new Sphere();
    this.geometries.push(geometry);
    return geometry;
  }
}
