import { download, element, icon } from "../ui/dom";
import { Timeline } from "../ui/timeline";
import { Library, type Model, type Part, Viewer, packedParts } from "../viewer";
import type { PageData } from "./data";
import { PartsList, counted, describePart } from "./parts_list";

const icons = {
  fit: "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5",
  picture: "M12 4v11M7 10l5 5 5-5M5 20h14",
  list: "M9 6h11M9 12h11M9 18h11M4 6h.5M4 12h.5M4 18h.5",
};

function tool(label: string, path: string, action: () => void): HTMLElement {
  const button = element("button", { type: "button", title: label, "aria-label": label }, icon(path));
  button.append(element("span", {}, label));
  button.addEventListener("click", action);
  return button;
}

/** All that is seen of the page. */
export class Page {
  private readonly heading = element("h1");
  private readonly summary = element("p", { class: "summary" });
  private readonly live = element("span", { class: "live", hidden: "" }, "Following saves");
  private readonly stage = element("div", { class: "stage" });
  private readonly message = element("p", { class: "message card", role: "status" }, "Building…");
  private readonly picked = element("div", { class: "picked card", role: "status" });
  private readonly list = new PartsList((parts) => this.highlight(parts));
  private readonly panel = element("aside", { "aria-label": "Parts list", hidden: "" }, this.list.element);
  private readonly listButton = tool("Parts", icons.list, () => this.openList(this.panel.hidden));
  private readonly credit = element("footer");
  private readonly viewer: Viewer;
  private readonly timeline: Timeline;
  private data?: PageData;
  private listed = "";
  private range: [number, number] = [0, 0];

  constructor(body: HTMLElement) {
    const library = new Library(
      (names) => packedParts(this.data?.files ?? {})(names),
      (key) => (this.data && Object.hasOwn(this.data.boxes, key) ? this.data.boxes[key] : undefined),
    );
    this.viewer = new Viewer(this.stage, library, { onPick: (part) => this.pick(part) });
    this.timeline = new Timeline(this.viewer, (begin, end) => {
      this.range = [begin, end];
      this.updateList();
    });
    this.stage.append(this.message, this.picked);
    const tools = element("nav", { "aria-label": "Tools" });
    tools.append(
      tool("Show all", icons.fit, () => this.viewer.fit()),
      tool("Save picture", icons.picture, () => void this.savePicture()),
      this.listButton,
    );
    body.replaceChildren(
      element("header", {}, element("div", {}, this.heading, this.summary), this.live, tools),
      element("main", {}, this.stage, this.timeline.element),
      this.panel,
      this.credit,
    );
    this.openList(matchMedia("(min-width: 1000px)").matches);
  }

  /** After the first time, the camera and the sliders stay where they are. */
  async show(data: PageData): Promise<void> {
    this.data = data;
    document.title = this.heading.textContent = data.title;
    this.credit.textContent = data.credit;
    try {
      const model = await this.viewer.show(data.model, { keepCamera: true });
      if (!model) return;
      this.listed = "";
      this.pick(undefined);
      this.timeline.reset(model, { keepPlace: true });
      this.summary.textContent = this.summarise(model);
      this.say(model.parts.length === 0 ? "This model has no parts." : "");
    } catch (error) {
      this.say(error instanceof Error ? error.message : String(error));
    }
  }

  setLive(isLive: boolean): void {
    this.live.hidden = !isLive;
  }

  private summarise({ parts, steps, frames }: Model): string {
    const missing = parts.filter((part) => !part.kind.block).length;
    const facts = [
      counted(parts.length, "part") + (frames.length > 1 ? ` in ${counted(frames.length, "frame")}` : ""),
      frames.length === 1 && steps.length > 1 && counted(steps.length, "step"),
      missing > 0 && `${missing.toLocaleString("en")} not in the library, shown as ${missing > 1 ? "boxes" : "a box"}`,
      this.viewer.isSimplified && "drawn with less detail",
    ];
    return facts.filter(Boolean).join(" · ");
  }

  private say(text: string): void {
    this.message.textContent = text;
    this.message.hidden = !text;
  }

  private pick(part: Part | undefined): void {
    this.list.clearChoice();
    this.highlight(part ? [part] : []);
    if (part) this.picked.append(...describePart(part));
  }

  private highlight(parts: Part[]): void {
    this.picked.replaceChildren();
    this.viewer.mark("highlight", parts.map((part) => part.index));
  }

  private openList(isOpen: boolean): void {
    this.panel.hidden = !isOpen;
    this.listButton.setAttribute("aria-expanded", String(isOpen));
    this.updateList();
  }

  /** It lists what is shown: so far as the sliders have come. */
  private updateList(): void {
    if (this.panel.hidden || this.listed === this.range.join()) return;
    this.listed = this.range.join();
    this.list.show(this.viewer.model?.parts.slice(...this.range) ?? []);
  }

  private async savePicture(): Promise<void> {
    download(`${this.data?.title ?? "model"}.png`, await this.viewer.picture());
  }
}
