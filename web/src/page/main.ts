import "../ui/theme.css";
import { element } from "../ui/dom";
import type { PageData } from "./data";
import { follow, handOver } from "./follow";
import { Page } from "./page";
import "./page.css";

function start(data: PageData): void {
  const page = new Page(document.body);
  // The page is painted first, since a large model takes a moment.
  setTimeout(() => void page.show(data), 30);
  follow(data, (saved) => void page.show(saved), (isLive) => page.setLive(isLive));
}

try {
  const data = JSON.parse(document.getElementById("data")?.textContent ?? "") as PageData;
  if (!handOver(data)) start(data);
} catch (error) {
  const message = error instanceof Error ? error.message : String(error);
  document.body.replaceChildren(element("p", { class: "message card", role: "alert" }, message));
}
