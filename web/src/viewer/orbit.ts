import { Box3, MathUtils, PerspectiveCamera, Sphere, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { ModelScene } from "./model_scene";

const margin = 1.16;
const closeUpRoom = 110;
const turn = MathUtils.degToRad(10);
const arrows = new Map([
  ["ArrowLeft", [1, 0]],
  ["ArrowRight", [-1, 0]],
  ["ArrowUp", [0, 1]],
  ["ArrowDown", [0, -1]],
]);

/** Towards a camera that stands above the model's front, and to its right. */
function direction(latitude: number, longitude: number): Vector3 {
  const [up, around] = [MathUtils.degToRad(latitude), MathUtils.degToRad(longitude)];
  return new Vector3(Math.cos(up) * Math.sin(around), -Math.sin(up), -Math.cos(up) * Math.cos(around));
}

/** Text and mosaics are read from their face, and what is long is seen from its side. */
function bestDirection({ x: width, y: height, z: depth }: Vector3): Vector3 {
  if (height <= 12) return direction(60, 6);
  if (height < 0.2 * Math.min(width, depth)) return direction(46, 8);
  if (depth < 0.2 * Math.min(width, height)) return direction(12, 16);
  if (width > 4 * Math.max(height, depth)) return direction(32, 14);
  return direction(25, depth > 1.5 * width ? 58 : 35);
}

/** A camera that mouse, touch and keys move around a model. */
export class Orbit {
  readonly camera = new PerspectiveCamera(24);
  private readonly controls: OrbitControls;
  private scene?: ModelScene;
  private bounds = new Box3();
  private isMoved = false;
  private closeUp: Vector3[] = [];

  constructor(canvas: HTMLCanvasElement, onChange: () => void) {
    this.camera.up.set(0, -1, 0);
    this.camera.position.copy(direction(30, 35));
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.minDistance = 20;
    this.controls.addEventListener("change", onChange);
    this.controls.addEventListener("start", () => (this.isMoved = true));
    canvas.addEventListener("keydown", (event) => {
      if (!event.ctrlKey && !event.metaKey && !event.altKey && this.press(event)) event.preventDefault();
    });
  }

  look(scene: ModelScene, keepCamera: boolean): void {
    const wasEmpty = this.bounds.isEmpty();
    this.scene = scene;
    this.bounds = scene.bounds();
    this.closeUp = [];
    if (wasEmpty || !keepCamera) this.fit();
  }

  resize(aspect: number): void {
    this.camera.aspect = aspect;
    if (!this.isMoved) this.fit(this.closeUp);
  }

  /** Goes back to where the whole model is seen, or else those places and what is near them, if that is closer. */
  fit(closeUp: Vector3[] = []): void {
    this.closeUp = closeUp;
    if (!this.scene || this.bounds.isEmpty()) return;
    const back = bestDirection(this.bounds.getSize(new Vector3()));
    const right = this.camera.up.clone().cross(back).normalize();
    const up = back.clone().cross(right);

    // Each side of the view is a plane, which is pushed inwards until it touches a part.
    const slopeY = Math.tan(MathUtils.degToRad(this.camera.fov / 2)) / margin;
    const slopeX = slopeY * this.camera.aspect;
    const framing = (forEachPoint: (visit: (point: Vector3) => void) => void, room: number) => {
      let [left, rightmost, bottom, top] = [-Infinity, -Infinity, -Infinity, -Infinity];
      forEachPoint((point) => {
        const [x, y, z] = [point.dot(right), point.dot(up), point.dot(back)];
        left = Math.max(left, slopeX * z - x + room);
        rightmost = Math.max(rightmost, slopeX * z + x + room);
        bottom = Math.max(bottom, slopeY * z - y + room);
        top = Math.max(top, slopeY * z + y + room);
      });
      const distance = Math.max((left + rightmost) / (2 * slopeX), (bottom + top) / (2 * slopeY));
      const middle = right.clone().multiplyScalar((rightmost - left) / 2).addScaledVector(up, (top - bottom) / 2);
      return { distance, middle };
    };
    const whole = framing((visit) => this.scene?.forEachCorner(visit), 0);
    const near = framing((visit) => closeUp.forEach(visit), closeUpRoom);
    const isNear = closeUp.length > 0 && near.distance < whole.distance;
    const { distance, middle } = isNear ? near : whole;
    const pivot = (isNear ? new Box3().setFromPoints(closeUp) : this.bounds).getCenter(new Vector3());
    this.controls.target.copy(middle).addScaledVector(back, pivot.dot(back));
    this.camera.position.copy(middle).addScaledVector(back, distance);
    this.controls.update();
    this.isMoved = false;
  }

  /** Spends the depth buffer on the model alone. Call it before drawing. */
  focus(): PerspectiveCamera {
    const { center, radius } = this.bounds.getBoundingSphere(new Sphere());
    const distance = center.sub(this.camera.position).dot(this.camera.getWorldDirection(new Vector3()));
    this.camera.far = Math.max(distance + radius * 1.1, 10);
    this.camera.near = Math.max(distance - radius * 1.1, this.camera.far / 2000);
    this.camera.updateProjectionMatrix();
    return this.camera;
  }

  dispose(): void {
    this.controls.dispose();
  }

  private press({ key, shiftKey }: KeyboardEvent): boolean {
    const [x = 0, y = 0] = arrows.get(key) ?? [];
    const { controls } = this;
    if (key === "Home" || key === "0") {
      this.fit();
      return true;
    }
    if (key === "+" || key === "=") controls.dollyIn(0.8);
    else if (key === "-") controls.dollyOut(0.8);
    else if (!arrows.has(key)) return false;
    else if (shiftKey) controls.pan(-30 * x, -30 * y);
    else {
      controls.rotateLeft(-turn * x);
      controls.rotateUp(-turn * y);
    }
    this.isMoved = true;
    return true;
  }
}
