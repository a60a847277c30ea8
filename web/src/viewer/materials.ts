import {
  DoubleSide,
  GreaterDepth,
  type PerspectiveCamera,
  ShaderMaterial,
  type ShaderMaterialParameters,
  Vector2,
} from "three";

// The attributes after `colour` are those of one placed part: see Batch.
const placing = /* glsl */ `
  attribute vec4 colour;
  attribute vec4 rowX, rowY, rowZ, faceColour, edgeColour, tint;
  varying vec4 paint;
  const vec4 nowhere = vec4(2.0, 2.0, 2.0, 1.0);

  vec4 inView(vec3 point) {
    vec4 p = vec4(point, 1.0);
    return modelViewMatrix * vec4(dot(rowX, p), dot(rowY, p), dot(rowZ, p), 1.0);
  }
  vec4 ownColour() { return colour.a > 0.0 ? colour : colour.r > 0.0 ? edgeColour : faceColour; }
`;

const faceVertices = /* glsl */ `
  ${placing}
  varying vec3 facing;
  varying float glow;
  void main() {
    paint = ownColour();
    glow = 0.3 * tint.a;
    gl_Position = projectionMatrix * inView(position);
    #ifdef GHOST
      paint = vec4(tint.rgb, 0.16);
    #else
      if ((paint.a < 1.0) != CLEAR) gl_Position = nowhere;
      paint = vec4(mix(paint.rgb, tint.rgb, tint.a), paint.a < 1.0 ? max(paint.a * 0.7, tint.a * 0.7) : 1.0);
    #endif
    // By the cofactors, which turn a normal as they turn the winding, even in a mirrored or stretched part.
    vec3 x = rowX.xyz, y = rowY.xyz, z = rowZ.xyz;
    facing = normalMatrix * (normal * mat3(cross(y, z), cross(z, x), cross(x, y)));
  }
`;

// The lamps go with the camera, so that no side of a model is dark.
const faceFragments = /* glsl */ `
  varying vec4 paint;
  varying vec3 facing;
  varying float glow;
  void main() {
    vec3 n = normalize(gl_FrontFacing ? facing : -facing);
    float key = max(dot(n, vec3(-0.4, 0.58, 0.71)), 0.0);
    float fill = max(dot(n, vec3(0.70, -0.10, 0.70)), 0.0);
    float gloss = pow(max(dot(n, vec3(-0.30, 0.32, 0.90)), 0.0), 28.0);
    float light = 0.56 + 0.44 * key + 0.14 * fill + glow;
    gl_FragColor = vec4(paint.rgb * light + 0.04 * key + 0.1 * gloss, paint.a);
  }
`;

/** In pixels. From further off, edges would cover the colours. */
const studWithoutEdges = 2;

const edgeVertices = /* glsl */ `
  ${placing}
  attribute vec3 otherEnd, sideA, sideB;
  uniform float studAtDepthOne;
  void main() {
    vec4 end = inView(position);
    gl_Position = projectionMatrix * end;
    if (sideA != sideB) {
      vec3 across = cross(end.xyz, inView(otherEnd).xyz);
      if (dot(across, inView(sideA).xyz) * dot(across, inView(sideB).xyz) < 0.0) gl_Position = nowhere;
    }
    float strength = sqrt(smoothstep(${studWithoutEdges}.0, 24.0, studAtDepthOne / max(-end.z, 1.0)));
    paint = vec4(mix(ownColour().rgb, tint.rgb * 0.5, tint.a), 0.7 * strength);
  }
`;

const edgeFragments = /* glsl */ `
  varying vec4 paint;
  void main() { gl_FragColor = paint; }
`;

export type Materials = Record<"solid" | "clear" | "ghost" | "edges", ShaderMaterial>;

export function makeMaterials(): Materials {
  const faces = (parameters: ShaderMaterialParameters) =>
    new ShaderMaterial({
      vertexShader: faceVertices,
      fragmentShader: faceFragments,
      side: DoubleSide,
      // Faces step back a little, so that the edges on them show.
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 1,
      ...parameters,
    });
  const blended = { transparent: true, depthWrite: false };
  return {
    // It counts as transparent only so that three.js keeps to Batch's order of drawing.
    solid: faces({ defines: { CLEAR: "false" }, transparent: true }),
    clear: faces({ defines: { CLEAR: "true" }, ...blended }),
    ghost: faces({ defines: { GHOST: "" }, depthFunc: GreaterDepth, ...blended }),
    edges: new ShaderMaterial({
      vertexShader: edgeVertices,
      fragmentShader: edgeFragments,
      uniforms: { studAtDepthOne: { value: 0 } },
      ...blended,
    }),
  };
}

/** Edges fade with distance, and are not drawn at all if even the nearest would not show. */
export function fadeEdges({ edges }: Materials, camera: PerspectiveCamera, canvasHeight: number): void {
  const studAtDepthOne = (20 * canvasHeight) / camera.getViewSize(1, new Vector2()).y;
  Object.assign(edges.uniforms.studAtDepthOne ?? {}, { value: studAtDepthOne });
  edges.visible = studAtDepthOne / camera.near > studWithoutEdges;
}
