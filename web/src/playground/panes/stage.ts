import { element } from "../../ui/dom";
import { type Mark, type Model, type Part, Viewer } from "../../viewer";
import { library } from "../site";
import { tool } from "../widgets";

/** A viewer, with room for a remark over it. The camera follows the model's size until the user moves it. */
export class Stage {
  private readonly remark = element("p", { class: "remark" });
  readonly element = element("div", { class: "stage" });
  /** None if the browser cannot draw. */
  readonly viewer?: Viewer;
  private isCameraMoved = false;

  constructor(label: string, onPick: (part: Part | undefined) => void) {
    try {
      this.viewer = new Viewer(this.element, library, { label, onPick });
      const { canvas } = this.viewer;
      canvas.addEventListener("pointermove", ({ buttons }) => (this.isCameraMoved ||= buttons !== 0));
      canvas.addEventListener("wheel", () => (this.isCameraMoved = true), { passive: true });
      canvas.addEventListener("keydown", ({ key }) => (this.isCameraMoved ||= /^(Arrow.*|[-+=])$/.test(key)));
      this.element.append(tool("fit", "Show all", () => this.fit()));
    } catch (error) {
      this.remark.textContent = (error as Error).message;
    }
    this.element.append(this.remark);
  }

  /** Nothing if it could not be shown, or a later one was. */
  async show(text: string): Promise<Model | undefined> {
    try {
      const model = await this.viewer?.show(text, { keepCamera: this.isCameraMoved });
      if (model) this.say("");
      return model;
    } catch (error) {
      this.say(error instanceof Error ? error.message : String(error));
      return undefined;
    }
  }

  /** For a model that has nothing to do with the one before. */
  clear(remark: string): void {
    this.isCameraMoved = false;
    this.viewer?.showRange(0, 0);
    this.say(remark);
  }

  /** Marking none where there were none draws nothing. */
  mark(mark: Mark, indexes: number[]): void {
    const { dataset } = this.element;
    if (indexes.length === 0 && !Number(dataset[mark])) return;
    dataset[mark] = String(indexes.length);
    this.viewer?.mark(mark, indexes);
  }

  /** Brings parts into view, unless the user has taken the camera. */
  follow(indexes: number[]): void {
    if (!this.isCameraMoved && indexes.length > 0) this.viewer?.fit(indexes);
  }

  say(remark: string): void {
    if (this.viewer) this.remark.textContent = remark;
  }

  private fit(): void {
    this.isCameraMoved = false;
    this.viewer?.fit();
  }
}
