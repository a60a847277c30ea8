import type { Model, Viewer } from "../viewer";
import { element, icon } from "./dom";
import "./timeline.css";

const playIcon = "M8 5v14l11-7z";
const pauseIcon = "M8 5v14M16 5v14";
const frameMilliseconds = 125;
const buildMilliseconds = 8000;

/** A slider from 1 to a count, with a button that plays it. */
class Track {
  readonly element: HTMLElement;
  private readonly button = element("button", { type: "button" });
  private readonly slider = element("input", { type: "range", min: "1" });
  private readonly caption = element("span", { class: "caption" });
  private noun = "";
  private timer?: number;

  /** One that loops shows each value in turn. One that does not takes the same time however many there are. */
  constructor(
    private readonly loops: boolean,
    private readonly onChange: () => void,
  ) {
    this.element = element("div", { class: "track" }, this.button, this.slider, this.caption);
    this.button.addEventListener("click", () => (this.timer === undefined ? this.play() : this.pause()));
    this.slider.addEventListener("input", () => {
      this.pause();
      this.move(this.value);
    });
  }

  get value(): number {
    return this.slider.valueAsNumber;
  }

  get isAtEnd(): boolean {
    return this.value >= this.count;
  }

  private get count(): number {
    return Number(this.slider.max);
  }

  set(noun: string, count: number, value: number): void {
    this.noun = noun;
    this.slider.max = String(count);
    this.slider.value = String(value);
    this.slider.setAttribute("aria-label", noun);
    this.element.hidden = count < 2;
    if (count < 2 || !this.loops) this.pause();
    this.describe();
  }

  pause(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.describe();
  }

  private play(): void {
    const delay = this.loops ? frameMilliseconds : Math.min(Math.max(buildMilliseconds / this.count, 40), 500);
    const stride = this.loops ? 1 : Math.ceil((this.count * delay) / buildMilliseconds);
    const advance = () => {
      this.timer = window.setTimeout(advance, delay);
      this.move(this.isAtEnd ? 1 : this.value + stride);
      if (this.isAtEnd && !this.loops) this.pause();
    };
    advance();
  }

  private move(value: number): void {
    this.slider.value = String(value);
    this.describe();
    this.onChange();
  }

  private describe(): void {
    const text = (value: number) => `${this.noun} ${value.toLocaleString("en")} of ${this.count.toLocaleString("en")}`;
    this.caption.textContent = text(this.value);
    // So that the slider keeps its length under the hand.
    this.caption.style.minWidth = `${text(this.count).length - 1}ch`;
    const label = this.timer === undefined ? `Play the ${this.noun.toLowerCase()}s` : "Pause";
    if (this.button.title === label) return;
    this.button.title = label;
    this.button.setAttribute("aria-label", label);
    this.button.replaceChildren(icon(this.timer === undefined ? playIcon : pauseIcon));
  }
}

/** Sliders through a model's frames, and through the steps of one. A model without steps is built part by part. */
export class Timeline {
  private readonly frames = new Track(true, () => this.showFrame());
  private readonly steps = new Track(false, () => this.showStep());
  readonly element = element("div", { class: "timeline", hidden: "" }, this.frames.element, this.steps.element);
  private model?: Model;
  private begin = 0;
  private ends: number[] = [];

  /** `onChange` is told which parts are now shown. */
  constructor(
    private readonly viewer: Viewer,
    private readonly onChange?: (begin: number, end: number) => void,
  ) {}

  /** Goes to the end of a model that the viewer has begun to show. With `keepPlace`, a slider that was moved stays. */
  reset(model: Model, { keepPlace = false } = {}): void {
    const place = (track: Track) => (keepPlace && this.model && !track.isAtEnd ? track.value : undefined);
    const [frame, step] = [place(this.frames), place(this.steps)];
    this.model = model;
    this.frames.set("Frame", model.frames.length, frame ?? model.frames.length);
    this.showFrame(step);
    this.element.hidden = this.frames.element.hidden && this.steps.element.hidden;
  }

  /** Until the next reset. */
  hide(): void {
    this.frames.pause();
    this.steps.pause();
    this.element.hidden = true;
  }

  private showFrame(step?: number): void {
    if (!this.model) return;
    const { frames, steps } = this.model;
    const begin = (this.begin = frames[this.frames.value - 2] ?? 0);
    const end = frames[this.frames.value - 1] ?? 0;
    const isByPart = frames.length === 1 && steps.length === 1;
    this.ends = isByPart
      ? Array.from({ length: end }, (_, i) => i + 1)
      : [...steps.filter((count) => count > begin && count < end), end];
    this.steps.set(isByPart ? "Part" : "Step", this.ends.length, step ?? this.ends.length);
    // If any frame has steps, the slider stays for all.
    if (frames.length > 1) this.steps.element.hidden = steps.length <= frames.length;
    this.showStep();
  }

  private showStep(): void {
    const end = this.ends[this.steps.value - 1] ?? this.begin;
    this.viewer.showRange(this.begin, end);
    this.onChange?.(this.begin, end);
  }
}
