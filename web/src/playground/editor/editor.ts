import { acceptCompletion, closeBrackets, closeBracketsKeymap, completionKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import { element } from "../../ui/dom";
import type { Diagnostic, Vocabulary } from "../engine/protocol";
import { language } from "./language";
import { breakpointLines, lightLine, marks, toggleBreakpoint } from "./marks";
import "./editor.css";

/** Tab takes a completion, or else leaves the editor. Enter always starts a line, and Ctrl+Enter is the page's. */
const keys = keymap.of([
  { key: "Tab", run: acceptCompletion },
  ...completionKeymap.filter(({ key }) => key !== "Enter"),
  ...closeBracketsKeymap,
  ...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"),
  ...historyKeymap,
]);

export class Editor {
  readonly element = element("div", { class: "editor" });
  private readonly view = new EditorView({ parent: this.element });
  private readonly languageSlot = new Compartment();
  private language: Extension = [];

  constructor(private readonly onEdit: (text: string) => void) {}

  get text(): string {
    return this.view.state.doc.toString();
  }

  get breakpoints(): number[] {
    return breakpointLines(this.view.state);
  }

  /** Starts afresh, with no history and no breakpoints. Without a text, nothing can be typed. */
  open(text?: string): void {
    const extensions = [
      [marks, history(), bracketMatching(), closeBrackets(), keys, this.languageSlot.of(this.language)],
      EditorState.readOnly.of(text === undefined),
      placeholder(text === undefined ? "Bricks are shown as text once they can be read." : "Type a program."),
      EditorView.contentAttributes.of({ "aria-label": "The program as text", autocapitalize: "off" }),
      EditorView.updateListener.of((update) => update.docChanged && this.onEdit(this.text)),
    ];
    this.view.setState(EditorState.create({ doc: text, extensions }));
    this.view.dispatch({ effects: EditorView.scrollIntoView(0) });
  }

  learn(vocabulary: Vocabulary): void {
    this.language = language(vocabulary);
    this.view.dispatch({ effects: this.languageSlot.reconfigure(this.language) });
  }

  /** Underlines a span where there is a column, or else the line. */
  showMessages(diagnostics: Diagnostic[]): void {
    const { doc } = this.view.state;
    const placed = diagnostics.flatMap(({ severity, message, help, line, column, span }) => {
      if (!line || line > doc.lines) return [];
      const { from, text } = doc.line(line);
      // lrun counts characters, and JavaScript halves of some.
      const after = (count: number) => from + [...text].slice(0, count).join("").length;
      const [begin, end] = column
        ? [after(column - 1), after(column - 1 + (span ? span[1] - span[0] : 1))]
        : [from + Math.max(text.search(/\S/), 0), from + text.replace(/\s*# step .*/, "").length];
      return [{ from: begin, to: Math.max(begin, end), severity, message: help ? `${message}\n${help}` : message }];
    });
    this.view.dispatch(setDiagnostics(this.view.state, placed));
  }

  /** Lights a line and puts the cursor there, or with 0 lights none. */
  light(line: number): void {
    const isThere = line > 0 && line <= this.view.state.doc.lines;
    this.view.dispatch({ effects: lightLine.of(isThere ? line : 0) });
    if (isThere) this.moveTo(line);
  }

  moveTo(line: number, column = 1): void {
    const { from, to } = this.view.state.doc.line(Math.min(line, this.view.state.doc.lines));
    const anchor = Math.min(from + column - 1, to);
    this.view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { yMargin: 48 }) });
  }

  focus(): void {
    this.view.focus();
  }

  toggleBreakpoint(): void {
    toggleBreakpoint(this.view, this.view.state.selection.main.head);
  }
}
