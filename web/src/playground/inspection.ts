// What `lrun inspect` reports, put in the page's terms.
import { element } from "../ui/dom";
import type { Diagnostic } from "./engine/protocol";

/** As in src/inspect/summary.cpp. A line without a label goes on from the one before. */
const labelWidth = 10;
const mostPartsNumbered = 3;

/** A long value then wraps in its own column. */
export function summaryTable(summary: string): HTMLElement {
  const cells = summary.trimEnd().split("\n").flatMap((line) => {
    const label = line.slice(0, labelWidth).trim();
    return [...(label ? [element("dt", {}, label)] : []), element("dd", {}, line.slice(labelWidth))];
  });
  return element("dl", { class: "summary" }, ...cells);
}

/** Its part, its notes, then its help. The notes lose their lines, which are in a file that the user never sees. */
export function withPartsNamed({ excerpt, notes = [], help, ...rest }: Diagnostic): Diagnostic {
  const plain = notes.map((note) => note.replace(/(from )?\S*printed\.ldr:\d+[^:]*: +/, ""));
  return { ...rest, notes: [excerpt ?? [], plain, help ?? []].flat() };
}

/** By their numbers in building order. */
export function describeParts(indexes: number[]): string {
  if (indexes.length === 0) return "";
  const numbers = indexes.slice(0, mostPartsNumbered).map((index) => index + 1);
  const more = indexes.length - numbers.length;
  return `${indexes.length > 1 ? "parts" : "part"} ${numbers.join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
}
