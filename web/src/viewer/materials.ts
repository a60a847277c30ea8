import { DoubleSide, GreaterDepth, ShaderMaterial, type ShaderMaterialParameters } from "three";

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
  void main() {
    paint = ownColour();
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
  void main() {
    vec3 n = normalize(gl_FrontFacing ? facing : -facing);
    float key = max(dot(n, vec3(-0.36, 0.72, 0.59)), 0.0);
    float fill = max(dot(n, vec3(0.70, -0.10, 0.70)), 0.0);
    float gloss = pow(max(dot(n, vec3(-0.30, 0.32, 0.90)), 0.0), 28.0);
    gl_FragColor = vec4(paint.rgb * (0.6 + 0.46 * key + 0.16 * fill) + 0.05 * key + 0.13 * gloss, paint.a);
  }
`;

const edgeVertices = /* glsl */ `
  ${placing}
  attribute vec3 otherEnd, sideA, sideB;
  uniform float canvasHeight;
  void main() {
    vec4 end = inView(position);
    gl_Position = projectionMatrix * end;
    if (sideA != sideB) {
      vec3 across = cross(end.xyz, inView(otherEnd).xyz);
      if (dot(across, inView(sideA).xyz) * dot(across, inView(sideB).xyz) < 0.0) gl_Position = nowhere;
    }
    // From afar, edges would cover the colours.
    float studInPixels = 10.0 * canvasHeight * projectionMatrix[1][1] / max(-end.z, 1.0);
    paint = vec4(mix(ownColour().rgb, tint.rgb * 0.5, tint.a), 0.7 * sqrt(smoothstep(1.0, 36.0, studInPixels)));
  }
`;

const edgeFragments = /* glsl */ `
  varying vec4 paint;
  void main() { gl_FragColor = paint; }
`;

export type Materials = Record<"solid" | "clear" | "ghost" | "edges", ShaderMaterial>;

export function makeMaterials(canvasHeight: { value: number }): Materials {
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
      uniforms: { canvasHeight },
      ...blended,
    }),
  };
}
