import { element } from "../ui/dom";
import { type Project, newProject, textFile } from "./project/project";
import { restore } from "./project/storage";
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

/** The examples to choose from, after a new program and the one that was last typed in. */
export class Gallery {
  readonly element = element("dialog", { class: "gallery card", "aria-label": "Gallery" });
  private readonly cards = element("div", { class: "cards" });
  private readonly small = element("div", { class: "chips" });
  private readonly own = element("div", { class: "chips" });

  constructor(private readonly onChoose: (project: Promise<Project>) => void) {
    const close = tool("close", "Close", () => this.element.close());
    const body = element("div", {}, this.cards, element("h3", {}, "Small programs"), this.small);
    this.element.append(element("header", {}, element("h2", {}, "Gallery"), this.own, close), body);
    this.element.addEventListener("click", ({ target }) => target === this.element && this.element.close());
  }

  async open(): Promise<void> {
    const draft = restore("draft");
    this.own.replaceChildren(this.choice(async () => newProject(textFile("new.l", starter)), "New program"));
    if (draft) this.own.append(this.choice(async () => draft, `Your draft: ${draft.program.name}`));
    this.element.showModal();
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
