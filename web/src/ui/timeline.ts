import type { Model, Viewer } from "../viewer";
import { element, icon } from "./dom";
import "./timeline.css";

const playIcon = "M8 5v14l11-7z";
const pauseIcon = "M8 5v14M16 5v14";
const usualFrameSeconds = 0.125;
const buildMilliseconds = 8000;
/** A loop that is further behind than this, as in a tab that was hidden, goes on from where it is. */
const mostLateMilliseconds = 1000;

/** A slider from 1 to a count, with a button that plays it. */
class Track {
  readonly element: HTMLElement;
  private readonly button = element("button", { type: "button" });
  private readonly slider = element("input", { type: "range", min: "1" });
  private readonly caption = element("span", { class: "caption" });
  private noun = "";
  private timer?: number;

  /** With `secondsOf` it loops, and shows each value for that long. Without, it plays once, in about the same time. */
  constructor(
    private readonly onChange: () => void,
    private readonly secondsOf?: (value: number) => number | undefined,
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
    if (count < 2 || !this.secondsOf) this.pause();
    // It plays on, but must not wait out a time from the model before.
    else if (this.timer !== undefined) this.loop(this.secondsOf);
    this.describe();
  }

  pause(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.describe();
  }

  private play(): void {
    if (this.secondsOf) {
      this.move(this.after(this.value));
      this.loop(this.secondsOf);
      return this.describe();
    }
    const delay = Math.min(Math.max(buildMilliseconds / this.count, 40), 500);
    const stride = Math.ceil((this.count * delay) / buildMilliseconds);
    const advance = () => {
      this.timer = window.setTimeout(advance, delay);
      this.move(this.isAtEnd ? 1 : this.value + stride);
      if (this.isAtEnd) this.pause();
    };
    advance();
  }

  /**
   * Starts the time of the value that is shown. Each time counts from when its value was due, so slow drawing does not
   * add up, and a value whose time is over by then is passed by.
   */
  private loop(secondsOf: (value: number) => number | undefined): void {
    let due = performance.now();
    const extend = (value: number, now: number) => {
      const seconds = secondsOf(value);
      due = seconds === undefined ? now + 1000 * usualFrameSeconds : due + 1000 * seconds;
    };
    const advance = () => {
      const now = performance.now();
      if (now - due > mostLateMilliseconds) due = now;
      let value = this.value;
      do extend((value = this.after(value)), now);
      while (due <= now);
      this.timer = window.setTimeout(advance, due - now);
      this.move(value);
    };
    clearTimeout(this.timer);
    extend(this.value, due);
    this.timer = window.setTimeout(advance, due - performance.now());
  }

  private after(value: number): number {
    return (value % this.count) + 1;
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
  private readonly frames = new Track(
    () => this.showFrame(),
    (frame) => this.model?.frameSeconds[frame - 1],
  );
  private readonly steps = new Track(() => this.showStep());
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
