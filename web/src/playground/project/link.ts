// A link holds the project after its "#", which browsers send to no server.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { type Project, deserialise, serialise } from "./project";

const prefix = "#project=";
/** Browsers take more, but few other things do. */
const longestWithMailbox = 100_000;
const longest = 2_000_000;
const mostUnpacked = 32 * 2 ** 20;

function fragmentFor(project: Project): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(serialise(project)), { level: 9 }), true));
  return prefix + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Nothing if the program is too large for a link. */
export function linkTo(project: Project): { url: string; lacksMailbox: boolean } | undefined {
  let fragment = fragmentFor(project);
  const lacksMailbox = fragment.length > longestWithMailbox && project.mailbox !== undefined;
  if (lacksMailbox) fragment = fragmentFor({ ...project, mailbox: undefined });
  return fragment.length > longest ? undefined : { url: new URL(fragment, location.href).href, lacksMailbox };
}

/** Nothing if the fragment is not meant as a project. Throws if it is damaged. */
export function projectIn(fragment: string): Project | undefined {
  if (!fragment.startsWith(prefix)) return undefined;
  const packed = strToU8(atob(fragment.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/")), true);
  return deserialise(strFromU8(inflateSync(packed, { out: new Uint8Array(mostUnpacked) })));
}
