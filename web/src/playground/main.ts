import "../ui/theme.css";
import "./playground.css";
import "./panes/panes.css";
import wasmUrl from "lrun.wasm?url";
import { Playground } from "./playground";
import { projectIn } from "./project/link";
import type { Project } from "./project/project";

const playground = new Playground(document.body, wasmUrl);

/** The link is then taken out of the address, so that a reload brings back what was typed since. */
function takeLink(): Project | undefined {
  try {
    const project = projectIn(location.hash);
    if (project) history.replaceState(null, "", location.pathname + location.search);
    return project;
  } catch {
    playground.complain("This link is damaged. Perhaps its end was cut off.");
    return undefined;
  }
}

addEventListener("hashchange", () => {
  const project = takeLink();
  if (project) playground.open({ project });
});
playground.start(takeLink());
