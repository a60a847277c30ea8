/** What lrun packs into the page: see src/page/page.cpp. */
export interface PageData {
  title: string;
  /** LDraw text. */
  model: string;
  /** The library files that it needs. */
  files: Record<string, string>;
  credit: string;
  /** Only under --watch: the script beside the page that tells of each save, and the save that this is. */
  follow?: { script: string; stamp: string };
}
