// Colours and completion. The words come from lrun; only the look of a comment, a text, a part and a number is here.
import { type Completion, type CompletionSource, autocompletion } from "@codemirror/autocomplete";
import { HighlightStyle, StreamLanguage, syntaxHighlighting, syntaxTree } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { element } from "../../ui/dom";
import type { Vocabulary } from "../engine/protocol";

const style = HighlightStyle.define(
  (["comment", "string", "number", "atom", "keyword", "macroName"] as const).map((tag) => ({
    tag: tags[tag],
    class: `code-${tag}`,
  })),
);

function tokens({ keywords, builtins }: Vocabulary): Extension {
  return StreamLanguage.define({
    token(stream) {
      if (stream.match(/^#.*/) || (stream.sol() && stream.match(/^\s*\|.*/))) return "comment";
      if (stream.match(/^"(\\.|[^"\\])*"?/)) return "string";
      if (stream.match(/^<([\w.-]+|"[^"]*")>/)) return "atom";
      if (stream.match(/^\d[\w.]*/)) return "number";
      if (!stream.match(/^[\p{L}_][\p{L}\p{N}_]*/u)) stream.next();
      const word = stream.current();
      if (keywords.includes(word)) return "keyword";
      return stream.peek() === "(" && builtins.some((builtin) => builtin.name === word) ? "macroName" : null;
    },
    languageData: { commentTokens: { line: "#" }, closeBrackets: { brackets: ["(", "[", "{", '"'] } },
  });
}

function completions({ keywords, builtins }: Vocabulary): Extension {
  const known: Completion[] = [
    ...builtins.map(({ name: label, parameters, gives }) => ({
      label,
      detail: `(${parameters})`,
      info: () => element("span", {}, ...gives.split("`").map((it, index) => (index % 2 ? element("i", {}, it) : it))),
      boost: 1,
    })),
    ...keywords.map((label) => ({ label })),
  ];
  const complete: CompletionSource = (context) => {
    const word = context.matchBefore(/[\p{L}\p{N}_]*/u);
    if (!word || (!context.explicit && word.text.length < 2) || /^\d/.test(word.text)) return null;
    if (/comment|string|atom/.test(syntaxTree(context.state).resolveInner(context.pos, -1).name)) return null;
    const code = context.state.doc.toString().replace(/"(\\.|[^"\\\n])*"|#.*|\b\d\w*/g, " ");
    const own = new Set(code.match(/[\p{L}_][\p{L}\p{N}_]*/gu));
    for (const { label } of known) own.delete(label);
    own.delete(word.text);
    return { from: word.from, options: [...known, ...[...own].map((label) => ({ label }))] };
  };
  return autocompletion({ override: [complete], icons: false, defaultKeymap: false });
}

export function language(vocabulary: Vocabulary): Extension {
  return [tokens(vocabulary), syntaxHighlighting(style), completions(vocabulary)];
}
