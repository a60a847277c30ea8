/** What lrun packs into the page: see src/api/web_page.cpp. */
export interface PageData {
  title: string;
  /** LDraw text. */
  model: string;
  /** The library files that it needs. */
  files: Record<string, string>;
  /** For the missing parts whose size lrun knows: the least x, y and z, and the greatest. */
  boxes: Record<string, number[]>;
  credit: string;
  /** Only under --watch: the script beside the page that tells of each save, and the save that this is. */
  follow?: { script: string; stamp: string };
}
