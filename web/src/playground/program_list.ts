import { counted } from "../page/parts_list";
import { download, element } from "../ui/dom";
import { fromInline } from "./project/json";
import type { Entry } from "./storage/programs";
import type { ProgramRecord } from "./storage/records";
import type { Workspace } from "./storage/workspace";
import { button, tool } from "./widgets";
import "./program_list.css";

/** More would push the examples out of sight. */
const shownAtFirst = 6;

interface Actions {
  open(id: string): void;
  remove(id: string): void;
}

function describe({ time, project }: ProgramRecord): { firstLine: string; facts: string } {
  const lines = new TextDecoder().decode(fromInline(project.program).bytes).trim().split("\n");
  const when = new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  const facts = [when, counted(lines.length, "line"), project.mailbox?.name].filter(Boolean).join(" · ");
  return { firstLine: lines[0]?.slice(0, 100) || "(empty)", facts };
}

/** The programs that the user has typed, to open or delete. It takes no room while there are none. */
export class ProgramList {
  private readonly rows = element("ul");
  private readonly more = element("div", { class: "chips" });
  readonly element = element(
    "section",
    { class: "programs", "aria-label": "Your programs" },
    element("h3", {}, "Your programs ", element("small", {}, "kept in this browser")),
    this.rows,
    this.more,
  );
  private showsAll = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly actions: Actions,
  ) {}

  reset(): void {
    this.showsAll = false;
    this.show();
  }

  show(): void {
    const entries = this.workspace.list();
    const shown = this.showsAll ? entries : entries.slice(0, shownAtFirst);
    const showAll = () => {
      this.showsAll = true;
      this.show();
      this.focusRow(shownAtFirst);
    };
    this.element.hidden = entries.length === 0;
    this.rows.replaceChildren(...shown.map((entry, index) => this.row(entry, index)));
    this.more.replaceChildren(button(showAll, `Show all ${entries.length}`));
    this.more.hidden = shown.length === entries.length;
  }

  private row(entry: Entry, index: number): HTMLElement {
    const title = entry.record?.title ?? "Unreadable program";
    const opener = this.opener(entry, title);
    const row = element("li", entry.id === this.workspace.openId ? { "aria-current": "true" } : {});
    const remover = tool("remove", `Delete ${title}`, () => {
      row.replaceChildren(element("span", {}, "Delete ", element("b", {}, title), " for good?"), confirm, cancel);
      cancel.focus();
    });
    const confirm = button(() => {
      this.actions.remove(entry.id);
      this.focusRow(index);
    }, "Delete");
    // It takes the remover's column, and the focus, so that a double click or a held key deletes nothing.
    const cancel = button(() => {
      row.replaceChildren(opener, remover);
      remover.focus();
    }, "Keep");
    confirm.className = "danger";
    row.append(opener, remover);
    return row;
  }

  private opener({ id, text, record, isSaved }: Entry, title: string): HTMLElement {
    const heading = element("b", {}, title);
    if (!record) {
      const save = () => download("unreadable-program.txt", new Blob([text]));
      const why = element("small", { class: "fault" }, "Damaged, or from a later playground");
      return button(save, heading, why, element("small", {}, "Download what is stored"));
    }
    const { firstLine, facts } = describe(record);
    const note = element("small", isSaved ? {} : { class: "fault" }, isSaved ? facts : "Not saved: only in this tab");
    return button(() => this.actions.open(id), heading, element("code", {}, firstLine), note);
  }

  private focusRow(index: number): void {
    (this.rows.children[index] ?? this.rows.lastElementChild)?.querySelector("button")?.focus();
  }
}
