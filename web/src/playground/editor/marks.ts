// The breakpoints, and the line that is lit. Both move with the text as it is edited.
import { type EditorState, type Extension, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutterLineClass, lineNumbers } from "@codemirror/view";

const breakpoint = new (class extends GutterMarker {
  override elementClass = "has-breakpoint";
})();

const setBreakpoints = StateEffect.define<number[]>();
const breakpoints = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(marks, { changes, effects, newDoc }) {
    const set = effects.find((effect) => effect.is(setBreakpoints))?.value;
    const lines = set ?? linesOf(marks.map(changes), (position) => newDoc.lineAt(position).number);
    return RangeSet.of([...new Set(lines)].map((line) => breakpoint.range(newDoc.line(line).from)), true);
  },
  provide: (field) => gutterLineClass.from(field),
});

/** 0 lights none. */
export const lightLine = StateEffect.define<number>();
const lit = StateField.define({
  create: () => Decoration.none,
  update(marks, { docChanged, effects, newDoc }) {
    const line = effects.find((effect) => effect.is(lightLine))?.value;
    if (line) return Decoration.set(Decoration.line({ class: "is-lit" }).range(newDoc.line(line).from));
    return line === 0 || docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});

function linesOf(marks: RangeSet<GutterMarker>, lineAt: (position: number) => number): number[] {
  const lines = [];
  for (const mark = marks.iter(); mark.value; mark.next()) lines.push(lineAt(mark.from));
  return lines;
}

export function breakpointLines(state: EditorState): number[] {
  return linesOf(state.field(breakpoints), (position) => state.doc.lineAt(position).number);
}

export function toggleBreakpoint(view: EditorView, position: number): boolean {
  const line = view.state.doc.lineAt(position).number;
  const lines = breakpointLines(view.state);
  const others = lines.filter((it) => it !== line);
  view.dispatch({ effects: setBreakpoints.of(lines.includes(line) ? others : [...others, line]) });
  return true;
}

export const marks: Extension = [
  breakpoints,
  lit,
  lineNumbers({ domEventHandlers: { mousedown: (view, line) => toggleBreakpoint(view, line.from) } }),
];
