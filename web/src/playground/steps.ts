import type { Model, Place } from "../viewer";
import type { Command, Diagnostic, Listing } from "./engine/protocol";

const keyOf = ({ submodel, step }: Pick<Place, "submodel" | "step">) => `${step} ${submodel.toLowerCase()}`;

/** Leads from a command's site, line or bricks to the other two. */
export class Steps {
  private readonly bySite = new Map<number, Command>();
  private readonly byBricks = new Map<string, Command>();

  constructor(readonly listing: Listing) {
    for (const command of listing.commands) {
      this.bySite.set(command.site, command);
      if (command.step > 0 && !this.byBricks.has(keyOf(command))) this.byBricks.set(keyOf(command), command);
    }
  }

  at(site: number | undefined): Command | undefined {
    return site === undefined ? undefined : this.bySite.get(site);
  }

  /** The commands on that line, or else on the next that has any. */
  from(line: number): Command[] {
    const { commands } = this.listing;
    const next = commands.reduce((best, it) => (it.line >= line ? Math.min(best, it.line) : best), Infinity);
    return commands.filter((command) => command.line === next);
  }

  /** The command that a message about the program's own file points at. */
  blamedBy({ line, submodel, step }: Diagnostic): Command | undefined {
    if (step) return this.byBricks.get(keyOf({ submodel: submodel ?? "", step }));
    return this.listing.text === null ? this.listing.commands.find((command) => command.line === line) : undefined;
  }

  /** The innermost command that holds a part: a loop's bricks are without those of its body. */
  ownerOf(place: Place | undefined): Command | undefined {
    return place && (this.byBricks.get(keyOf(place)) ?? this.ownerOf(place.parent));
  }

  /** The indexes of its parts in the program's bricks. */
  partsOf(command: Command, bricks: Model): number[] {
    const owner = this.byBricks.get(keyOf(command));
    const own = bricks.parts.filter((part) => owner && this.ownerOf(part) === owner).map((part) => part.index);
    return own.length > 0 ? own : bricks.find({ submodel: command.submodel, step: command.step });
  }
}

/** "line 3 · step 2 of hull.ldr" */
export function describePlace({ line, submodel, step }: Pick<Diagnostic, "line" | "submodel" | "step">): string {
  const inBricks = step && `step ${step}${submodel ? ` of ${submodel}` : ""}`;
  return [line && `line ${line}`, inBricks].filter(Boolean).join(" · ");
}
