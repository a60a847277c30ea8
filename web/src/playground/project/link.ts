// A link holds the project after its "#", which browsers send to no server.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { deserialise, serialise } from "./json";
import type { Project } from "./project";

const prefix = "#project=";
/** Browsers take more, but few other things do. */
const longestWithMailbox = 100_000;
const longest = 2_000_000;
/** Packing a larger one would hold up the page for seconds, only to find that it does not fit. */
const largestMailbox = 4 * 2 ** 20;
const mostUnpacked = 32 * 2 ** 20;

function fragmentFor(project: Project): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(serialise(project)), { level: 9 }), true));
  return prefix + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Nothing if the program is too large for a link. */
export function linkTo(project: Project): { url: string; lacksMailbox: boolean } | undefined {
  const { mailbox } = project;
  const whole = mailbox && mailbox.bytes.length <= largestMailbox ? fragmentFor(project) : undefined;
  const fits = whole !== undefined && whole.length <= longestWithMailbox;
  const fragment = fits ? whole : fragmentFor({ ...project, mailbox: undefined });
  const lacksMailbox = mailbox !== undefined && !fits;
  return fragment.length > longest ? undefined : { url: new URL(fragment, location.href).href, lacksMailbox };
}

/** Nothing if the fragment is not meant as a project. Throws if it is damaged. */
export function projectIn(fragment: string): Project | undefined {
  if (!fragment.startsWith(prefix)) return undefined;
  const packed = strToU8(atob(fragment.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/")), true);
  return deserialise(strFromU8(inflateSync(packed, { out: new Uint8Array(mostUnpacked) })));
}
