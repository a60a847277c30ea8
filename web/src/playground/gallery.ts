import { element } from "../ui/dom";
import type { ProgramList } from "./program_list";
import { type Project, newProject, textFile } from "./project/project";
import { type Example, exampleProject, examples, urlOf } from "./site";
import { button, tool } from "./widgets";

const starter = `# A staircase. Change anything, and watch the model follow.
steps = option("steps", 8, 1, 30)
rainbow = [4, 25, 14, 2, 1]

for i in steps {
  tread = <3001> in rainbow[i % 5]
  print at 0, -24 * i, 20 * i, tread
  step()
}
`;

export const newProgram = (): Project => newProject(textFile("new.l", starter));

/** What there is to open: a new program, the user's own, and the examples. */
export class Gallery {
  readonly element = element("dialog", { class: "gallery card", "aria-label": "Gallery" });
  private readonly cards = element("div", { class: "cards" });
  private readonly small = element("div", { class: "chips" });

  constructor(
    private readonly own: ProgramList,
    private readonly onChoose: (project: Promise<Project>) => void,
  ) {
    const close = tool("close", "Close", () => this.element.close());
    const fresh = element("div", { class: "chips" }, this.choice(async () => newProgram(), "New program"));
    const heading = (text: string) => element("h3", {}, text);
    const sections = [own.element, heading("Examples"), this.cards, heading("Small programs"), this.small];
    const body = element("div", {}, ...sections);
    this.element.append(element("header", {}, element("h2", {}, "Gallery"), fresh, close), body);
    this.element.addEventListener("click", ({ target }) => target === this.element && this.element.close());
  }

  async open(): Promise<void> {
    this.own.reset();
    this.element.showModal();
    this.element.lastElementChild?.scrollTo(0, 0);
    const all = await examples();
    this.cards.replaceChildren(...all.filter((it) => it.picture).map((it) => this.card(it)));
    this.small.replaceChildren(
      ...all.filter((it) => !it.picture).map((it) => this.choice(() => exampleProject(it), it.title)),
    );
  }

  private card(example: Example): HTMLElement {
    const picture = element("img", { src: urlOf(`examples/${example.picture}`), alt: "", loading: "lazy" });
    const words = [element("b", {}, example.title), element("small", {}, example.about)];
    return this.choice(() => exampleProject(example), picture, ...words);
  }

  private choice(project: () => Promise<Project>, ...children: (Node | string)[]): HTMLElement {
    return button(() => {
      this.element.close();
      this.onChoose(project());
    }, ...children);
  }
}
