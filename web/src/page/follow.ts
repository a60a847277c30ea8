// Follows `lrun --watch` without a server.
//
// A page on the disk may not read files, but it may run scripts and open frames. So lrun keeps a one-line script beside
// the page, `lrunSaved("STAMP")`, which the page runs again and again. When the stamp is a new one, the page opens its
// own file in a hidden frame, and that newer self hands over its data.
import { element } from "../ui/dom";
import type { PageData } from "./data";

declare global {
  interface Window {
    lrunSaved?: (stamp: string) => void;
  }
}

const frameName = "lrun-newer-self";
const pollMilliseconds = 300;
const endedPollMilliseconds = 3000;

function isFollowed(data: PageData): boolean {
  return data.follow !== undefined && location.protocol === "file:";
}

/** Whether this is the hidden frame, which then has done its work. */
export function handOver(data: PageData): boolean {
  if (window.name !== frameName) return false;
  if (isFollowed(data)) parent.postMessage(data, "*");
  return true;
}

export function follow(first: PageData, onSave: (data: PageData) => void, onState: (isLive: boolean) => void): void {
  if (!first.follow || !isFollowed(first)) return;
  const address = `./${encodeURIComponent(first.follow.script)}`;
  let latest = first.follow.stamp;
  let frame: HTMLIFrameElement | undefined;

  window.lrunSaved = (stamp) => {
    if (stamp === latest) return;
    latest = stamp;
    frame?.remove();
    const src = `${location.href.replace(/[?#].*/, "")}?${stamp}`;
    frame = document.body.appendChild(element("iframe", { name: frameName, hidden: "", src }));
  };
  window.addEventListener("message", (event: MessageEvent<PageData>) => {
    if (!frame || event.source !== frame.contentWindow) return;
    frame.remove();
    onSave(event.data);
  });

  const poll = () => {
    const script = document.head.appendChild(element("script", { src: `${address}?${Date.now()}` }));
    script.onload = script.onerror = (event) => {
      const isLive = event instanceof Event && event.type === "load";
      script.remove();
      onState(isLive);
      setTimeout(poll, isLive ? pollMilliseconds : endedPollMilliseconds);
    };
  };
  poll();
}
