import { counted } from "../../page/parts_list";
import { element } from "../../ui/dom";
import type { Diagnostic } from "../engine/protocol";
import { describePlace } from "../steps";
import { button } from "../widgets";

export interface Message {
  diagnostic: Diagnostic;
  /** Shows its place, if it has one. */
  reveal?: () => void;
  /** Where it is, if the diagnostic's own place is not the one to tell. */
  place?: string;
}

function row({ diagnostic, reveal, place }: Message): HTMLElement {
  const { severity, message, help, notes = [], line, step, submodel } = diagnostic;
  const where = place ?? describePlace(step ? { step, submodel } : { line });
  const content = [
    element("b", {}, severity),
    element("span", {}, message, ...[help ?? [], notes].flat().map((text) => element("small", {}, text))),
    element("small", {}, where),
  ];
  return element("li", { class: severity }, reveal ? button(reveal, ...content) : element("div", {}, ...content));
}

/** Errors and warnings, and below them plain lines. It takes no room while it is empty. */
export class Messages {
  readonly element: HTMLElement;

  constructor(label: string) {
    this.element = element("ul", { class: "messages", "aria-label": label, "aria-live": "polite" });
  }

  show(messages: Message[], lines: string[] = [], linesDropped = 0): void {
    const errorsFirst = [...messages].sort((a, b) => a.diagnostic.severity.localeCompare(b.diagnostic.severity));
    const text = [...lines, ...(linesDropped > 0 ? [`and ${counted(linesDropped, "more line")}`] : [])].join("\n");
    this.element.replaceChildren(...errorsFirst.map(row), ...(text ? [element("li", { class: "lines" }, text)] : []));
  }

  /** Above what show() has shown. */
  showFirst(content: HTMLElement): void {
    this.element.prepend(element("li", {}, content));
  }
}
