import { download, element } from "../ui/dom";
import type { Diagnostic, Task } from "./engine/protocol";
import { stemOf } from "./project/project";
import type { Panes, Session } from "./session";
import { type Toast, button } from "./widgets";

type Content = BlobPart | undefined;
export type Download = (session: Session) => Promise<void>;

/** The notes of a wanted list's warning are its lots, the largest first. Only a few fit in a passing message. */
function inOneLine({ message, notes = [] }: Diagnostic): string {
  const shown = notes.slice(0, 3).map((note) => note.trim().replace(/ +/g, " "));
  if (notes.length > shown.length) shown.push(`and ${notes.length - shown.length} more`);
  return `Warning: ${message}${shown.map((note) => ` (${note})`).join("")}.`;
}

const usualPaper = () => (/-(US|CA)\b/.test(navigator.language) ? "letter" : "a4");

/** The rows of the menu. The toast tells how far a download is, and what it leaves out. */
export function downloadButtons(panes: Panes, start: (job: Download) => void, toast: Toast): Node[] {
  const made = (task: Task) => async (session: Session) => {
    const booklet = { title: stemOf(session.project.program), paper: usualPaper() } as const;
    const { status, output, diagnostics } = await session
      .ask(task, booklet, (work) => toast.hold(`Making the download: ${work}…`))
      .finally(() => toast.hold(""));
    const error = diagnostics.find(({ severity }) => severity === "error");
    const reason = [error?.message, error?.help].filter(Boolean).join("; ");
    if (status !== 0) throw new Error(`There is nothing to download: ${reason}.`);
    if (diagnostics.length > 0) toast.say(diagnostics.map(inOneLine).join(" "));
    return output;
  };
  const kinds: [string, string, string, (session: Session) => Content | Promise<Content>][] = [
    ["The model", "LDraw", "-output.ldr", () => panes.output.text],
    ["The model for Studio", ".io", "-output.io", made("studio")],
    ["A picture of it", "PNG", ".png", () => panes.output.picture()],
    ["Building instructions", "PDF", ".pdf", made("instructions")],
    ["The wanted list", "BrickLink", "-wanted.xml", made("wanted")],
    ["The program as bricks", "LDraw", ".ldr", ({ reading }) => reading?.steps && reading.bricks],
    ["The program as text", ".l", ".l", () => panes.program.editor.text],
  ];
  return kinds.map(([label, format, ending, make]) => {
    const job: Download = async (session) => {
      const content = await make(session);
      if (!content) throw new Error("There is nothing to download yet.");
      download(stemOf(session.project.program) + ending, new Blob([content]));
    };
    return button(() => start(job), label, element("small", {}, format));
  });
}
