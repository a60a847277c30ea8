import { Vector3 } from "three";

export interface Face {
  /** Three or four. */
  points: Vector3[];
}

const sharpestSmoothAngle = Math.cos((50 * Math.PI) / 180);

/** One number for all points within about a twentieth of an LDraw unit. */
function keyOf({ x, y, z }: Vector3): number {
  return (Math.round(x * 20) * 2 ** 17 + Math.round(y * 20)) * 2 ** 17 + Math.round(z * 20);
}

function normalOf({ points: [a, b, c, d = a] }: Face): Vector3 {
  return a && b && c && d ? c.clone().sub(a).cross(d.clone().sub(b)).normalize() : new Vector3();
}

/**
 * A normal for each corner of each face. LDraw gives none, but it puts a silhouette line wherever two faces stand for
 * one curve. So at the `curved` points, the ends of those lines, a face shares the normal of those that lie nearly as
 * it does: the 16 sides of a stud look round, and its top stays flat.
 */
export function smoothNormals(faces: Face[], curved: Vector3[]): Vector3[] {
  const meeting = new Map<number, Vector3[]>(curved.map((point) => [keyOf(point), []]));
  const flat = faces.map((face) => ({ points: face.points, normal: normalOf(face) }));
  for (const { points, normal } of flat) {
    for (const point of points) meeting.get(keyOf(point))?.push(normal);
  }
  return flat.flatMap(({ points, normal }) =>
    points.map((point) => {
      const sum = new Vector3();
      for (const other of meeting.get(keyOf(point)) ?? [normal]) {
        // A neighbour may be wound the other way.
        const cosine = normal.dot(other);
        if (Math.abs(cosine) > sharpestSmoothAngle) sum.addScaledVector(other, Math.sign(cosine));
      }
      return sum.normalize();
    }),
  );
}
