// How files come in: by a dialog, or dropped on the window.
import { element } from "../ui/dom";
import type { NamedFile } from "./project/project";

export type Purpose = "program" | "mailbox";
type Receive = (files: File[], purpose: Purpose) => void;

const mostBytes = 256 * 2 ** 20;

/** Also those that lrun cannot read: in the mailbox they get a message that names the formats. */
export const isPicture = ({ name }: NamedFile): boolean =>
  /\.(png|jpe?g|bmp|avif|gif|hei[cf]|jxl|svg|tiff?|webp)$/i.test(name);

/** The one that is most likely meant comes first: one that no other names. */
export async function readFiles(files: File[]): Promise<NamedFile[]> {
  const large = files.find(({ size }) => size > mostBytes);
  if (large) throw new Error(`${large.name} is past the limit of ${mostBytes / 2 ** 20} MiB.`);
  const readOne = async (file: File) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  const read = await Promise.all(files.map(readOne));
  if (read.length < 2) return read;
  const texts = read.map(({ bytes }) => new TextDecoder().decode(bytes).toLowerCase());
  const isNamed = ({ name }: NamedFile, index: number) => {
    const spellings = [name.toLowerCase(), `"${name.toLowerCase().replace(/\.l$/, "")}"`];
    return texts.some((text, other) => other !== index && spellings.some((it) => text.includes(it)));
  };
  const ranks = new Map(read.map((file, index) => [file, isPicture(file) ? 2 : Number(isNamed(file, index))]));
  return read.sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
}

export function chooseFiles(purpose: Purpose, receive: Receive): void {
  const input = element("input", { type: "file", multiple: "" });
  input.addEventListener("change", () => receive([...(input.files ?? [])], purpose));
  input.click();
}

/** Covers the window with two targets while files are dragged over it. */
export function dropZone(receive: Receive): HTMLElement {
  const target = (purpose: Purpose, title: string, detail: string) =>
    element("div", { "data-purpose": purpose }, element("b", {}, title), detail);
  const targets = [
    target("program", "Run it", "a Studio save, an LDraw file or a text program"),
    target("mailbox", "Put it in the mailbox", "a model or a picture, for this program to read"),
  ];
  const zone = element("div", { class: "drop-zone", hidden: "" }, ...targets);
  const listen = (type: "dragenter" | "dragover" | "dragleave" | "drop", act: (event: DragEvent) => void) => {
    const ifFiles = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // Neither the browser nor the editor is to open them.
      event.preventDefault();
      event.stopPropagation();
      act(event);
    };
    addEventListener(type, ifFiles, { capture: true });
  };
  const targetOf = (event: DragEvent) => targets.find((it) => it.contains(event.target as Node));
  // Entering an element comes before leaving the one before, so it is 0 only outside the window.
  let entered = 0;
  listen("dragenter", () => (zone.hidden = ++entered <= 0));
  listen("dragleave", () => (zone.hidden = (entered = Math.max(entered - 1, 0)) === 0));
  listen("dragover", (event) => targets.forEach((it) => it.classList.toggle("over", it === targetOf(event))));
  listen("drop", (event) => {
    [zone.hidden, entered] = [true, 0];
    receive([...(event.dataTransfer?.files ?? [])], targetOf(event) === targets[1] ? "mailbox" : "program");
  });
  return zone;
}
