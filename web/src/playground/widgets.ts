import { element, icon } from "../ui/dom";

const icons = {
  gallery: "M4 4h7v7H4zM13 4h7v7h-7zM4 13h7v7H4zM13 13h7v7h-7z",
  open: "M3 7V5h6l2 2h10v12H3z",
  link: "M10 14l4-4M8.5 11.5l-2.5 2.5a2.8 2.8 0 004 4l2.5-2.5M15.5 12.5l2.5-2.5a2.8 2.8 0 00-4-4l-2.5 2.5",
  download: "M12 4v11M7 10l5 5 5-5M5 20h14",
  settings: "M4 7h9M17 7h3M4 17h3M11 17h9M15 4.5v5M9 14.5v5",
  run: "M7 5v14l12-7z",
  stop: "M6 6h12v12H6z",
  step: "M12 3v11M8 10l4 4 4-4M12 19v1",
  over: "M4 13a8 7.5 0 0116 0M20 7v6h-6M12 18v1",
  back: "M20 12H6M11 7l-5 5 5 5",
  onward: "M5 5v14M10 5v14l10-7z",
  breakpoint: "M12 6a6 6 0 100 12 6 6 0 000-12z",
  inspect: "M10.5 4a6.5 6.5 0 100 13 6.5 6.5 0 000-13zM15.5 15.5L20 20",
  fit: "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5",
  mailbox: "M3 6h18v12H3zM3 7l9 6 9-6",
  remove: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5",
  close: "M6 6l12 12M18 6L6 18",
};

/** A button with a drawing, and a label that a narrow window hides. */
export function tool(name: keyof typeof icons, label: string, action?: () => void, key = ""): HTMLButtonElement {
  const attributes = { type: "button", class: `tool ${name}`, title: key ? `${label} (${key})` : label };
  const made = element("button", { ...attributes, "aria-label": label }, icon(icons[name]), element("span", {}, label));
  if (action) made.addEventListener("click", action);
  return made;
}

export function button(action: () => void, ...children: (Node | string)[]): HTMLButtonElement {
  const made = element("button", { type: "button" }, ...children);
  made.addEventListener("click", action);
  return made;
}

/** Makes the button open the panel, which Escape or a click elsewhere closes. */
export function popover(opener: HTMLButtonElement, ...children: Node[]): HTMLElement {
  const panel = element("div", { popover: "", class: "card", "aria-label": opener.title }, ...children);
  opener.popoverTargetElement = panel;
  return panel;
}

/** A line at the foot of the window, which goes away by itself. */
export class Toast {
  readonly element = element("p", { class: "toast", role: "status" });
  private timer?: number;

  /** It stays until the next text. An empty one takes it away. */
  hold(text: string): void {
    this.element.textContent = text;
    clearTimeout(this.timer);
  }

  say(text: string): void {
    this.hold(text);
    this.timer = window.setTimeout(() => this.element.replaceChildren(), 8000);
  }
}
