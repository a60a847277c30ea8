import { Raycaster, Vector2, Vector3, WebGLRenderer } from "three";
import type { Rgba } from "../ldraw/colours";
import type { Library } from "../ldraw/library";
import { Model, type Part } from "../ldraw/model";
import { parseDocument } from "../ldraw/parse";
import { element } from "../ui/dom";
import { fadeEdges, makeMaterials } from "./materials";
import { ModelScene } from "./model_scene";
import { Orbit } from "./orbit";

export type Mark = "highlight" | "error";

export interface ViewerOptions {
  /** What a screen reader calls it. */
  label?: string;
  /** For a click on a part, or beside all. Enter picks the part in the middle, and Escape none. */
  onPick?: (part: Part | undefined) => void;
}

const tints: Record<Mark, Rgba> = { highlight: [255, 190, 0, 200], error: [240, 20, 20, 225] };
const keys = "Arrow keys turn it, and with Shift move it. Plus and minus zoom, Home shows all, Enter picks a part.";
const longestClick = 5;

/** Shows LDraw text in a canvas that fills its container. It draws only when something has changed. */
export class Viewer {
  readonly canvas: HTMLCanvasElement;
  private readonly renderer: WebGLRenderer;
  private readonly materials = makeMaterials();
  private readonly orbit: Orbit;
  private readonly resizing = new ResizeObserver(() => this.resize() && this.draw());
  private scene?: ModelScene;
  private shown: Part[] = [];
  private marks: Record<Mark, Set<number>> = { highlight: new Set(), error: new Set() };
  private arePartsStale = false;
  private size = "";
  private pendingFrame = 0;
  private latestShow = 0;

  /** Throws an Error if the browser has no WebGL 2. */
  constructor(
    private readonly container: HTMLElement,
    private readonly library: Library,
    private readonly options: ViewerOptions = {},
  ) {
    const label = `${options.label ?? "The model"}. ${keys}`;
    this.canvas = element("canvas", { class: "viewer", tabindex: "0", role: "application", "aria-label": label });
    try {
      this.renderer = new WebGLRenderer({ canvas: this.canvas, antialias: true, alpha: true });
    } catch (cause) {
      throw new Error("This browser cannot show models: it has no WebGL 2, or that is switched off.", { cause });
    }
    this.orbit = new Orbit(this.canvas, () => this.drawSoon());
    this.canvas.addEventListener("webglcontextrestored", () => this.drawSoon());
    this.listenForPicks();
    container.append(this.canvas);
    this.resizing.observe(this.canvas);
  }

  get model(): Model | undefined {
    return this.scene?.model;
  }

  /** Whether the model is so large that some parts have lost detail. */
  get isSimplified(): boolean {
    return this.scene?.isSimplified ?? false;
  }

  /**
   * Shows a model, or its last frame, with no marks. Gives nothing if a later call overtook this one. If it throws, as
   * for a model that is too large, the one before stays.
   */
  async show(text: string, { keepCamera = false } = {}): Promise<Model | undefined> {
    const thisShow = ++this.latestShow;
    const document = parseDocument(text);
    await this.library.load(document);
    if (thisShow !== this.latestShow) return undefined;
    const model = new Model(document, this.library);
    const scene = new ModelScene(model, this.materials);
    this.scene?.release();
    this.scene = scene;
    this.marks = { highlight: new Set(), error: new Set() };
    this.orbit.look(scene, keepCamera);
    this.showFirst(model.parts.length);
    return model;
  }

  /** Shows the model as it was when that many parts had been placed. */
  showFirst(count: number): void {
    this.showRange(this.model?.frameStart(count) ?? 0, count);
  }

  showRange(begin: number, end: number): void {
    this.shown = this.model?.parts.slice(begin, end) ?? [];
    this.arePartsStale = true;
    this.drawSoon();
  }

  /** Replaces all marks of that kind. A marked part shows through what hides it. */
  mark(mark: Mark, indexes: Iterable<number>): void {
    this.marks[mark] = new Set(indexes);
    this.arePartsStale = true;
    this.drawSoon();
  }

  /** Shows the whole model, or comes as close as shows those parts. */
  fit(indexes: number[] = []): void {
    const parts = indexes.flatMap((index) => this.model?.parts[index] ?? []);
    this.orbit.fit(parts.map(({ matrix }) => new Vector3().setFromMatrixPosition(matrix)));
  }

  /** A PNG of what is seen, on a clear background. */
  picture(): Promise<Blob> {
    // The canvas keeps its pixels only until the browser has shown them.
    this.draw();
    return new Promise((resolve, reject) => {
      this.canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The browser made no picture."))));
    });
  }

  dispose(): void {
    this.latestShow++;
    cancelAnimationFrame(this.pendingFrame);
    this.resizing.disconnect();
    this.orbit.dispose();
    this.scene?.release();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
    this.container.removeChild(this.canvas);
  }

  private listenForPicks(): void {
    const { canvas } = this;
    let press: PointerEvent | undefined;
    canvas.addEventListener("pointerdown", (event) => (press = event.isPrimary ? event : undefined));
    canvas.addEventListener("pointermove", ({ x, y }) => {
      if (press && Math.hypot(x - press.x, y - press.y) > longestClick) press = undefined;
    });
    canvas.addEventListener("pointerup", ({ button, offsetX, offsetY }) => {
      if (!press || button !== 0) return;
      this.pick((2 * offsetX) / canvas.clientWidth - 1, 1 - (2 * offsetY) / canvas.clientHeight);
    });
    canvas.addEventListener("keydown", ({ key }) => {
      if (key === "Enter") this.pick(0, 0);
      if (key === "Escape") this.options.onPick?.(undefined);
    });
  }

  /** Both run from -1 to 1 across the canvas. */
  private pick(x: number, y: number): void {
    const caster = new Raycaster();
    caster.setFromCamera(new Vector2(x, y), this.orbit.focus());
    this.options.onPick?.(this.scene?.pick(this.shown, caster.ray));
  }

  /** Whether the size is new. The canvas is then blank, and must be drawn at once or it flickers. */
  private resize(): boolean {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const size = [width, height, Math.min(devicePixelRatio, 2)] as const;
    if (width === 0 || height === 0 || size.join() === this.size) return false;
    this.size = size.join();
    this.renderer.setDrawingBufferSize(...size);
    this.orbit.resize(width / height);
    return true;
  }

  private drawSoon(): void {
    this.pendingFrame ||= requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    this.resize();
    cancelAnimationFrame(this.pendingFrame);
    this.pendingFrame = 0;
    if (!this.scene || this.canvas.clientWidth === 0) return;
    if (this.arePartsStale) {
      const { highlight, error } = this.marks;
      this.scene.draw(this.shown, ({ index }) =>
        highlight.has(index) ? tints.highlight : error.has(index) ? tints.error : undefined,
      );
      this.arePartsStale = false;
    }
    const camera = this.orbit.focus();
    fadeEdges(this.materials, camera, this.canvas.height);
    this.renderer.render(this.scene, camera);
    // For tests, and for whoever wonders why a model is slow.
    this.canvas.dataset.parts = String(this.shown.length);
    this.canvas.dataset.drawCalls = String(this.renderer.info.render.calls);
  }
}
