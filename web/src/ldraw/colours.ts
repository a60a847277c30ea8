/** Red, green, blue and opacity, each from 0 to 255. */
export type Rgba = readonly [number, number, number, number];

export interface Colour {
  name: string;
  face: Rgba;
  edge: Rgba;
}

export type Palette = ReadonlyMap<string, Colour>;

/** The codes for "the colour that this file is placed in", and for the edges of that. */
export const mainCode = "16";
export const edgeCode = "24";

function rgba(hex: string, alpha = 255): Rgba {
  const value = parseInt(hex, 16);
  return [value >> 16, (value >> 8) & 255, value & 255, alpha];
}

function colour(name: string, face: Rgba, edge?: Rgba): Colour {
  const isDark = Math.max(face[0], face[1], face[2]) < 64;
  return { name, face, edge: edge ?? rgba(isDark ? "808080" : "333333") };
}

/** What a part has that no one gave a colour. */
export const noColour = colour("Main colour", rgba("A0A5A9"));

/** One spelling for each code: "04" is "4", and "0x2ff8000" and "#FF8000" are "0x2FF8000". */
export function colourCode(word: string): string {
  const code = Number(word.replace(/^#(?=.{6}$)/, "0x2").replace("#", "0x"));
  return code >= 0x2000000 ? `0x${code.toString(16).toUpperCase()}` : String(code);
}

/** Reads the words after "0 !COLOUR". */
export function parseColourDefinition(words: string[]): { code: string; colour: Colour } | undefined {
  // A glitter or a speckle has a VALUE and an ALPHA of its own, after MATERIAL.
  const nameLength = words.findIndex((word, i) => i > 0 && word.toUpperCase() === "CODE");
  const own = words.slice(nameLength).join(" ").replace(/\bMATERIAL\b.*/i, "");
  const field = (pattern: string) => new RegExp(`\\b${pattern}`, "i").exec(own)?.[1];
  const code = field("CODE (\\S+)");
  const value = field("VALUE (?:#|0x)([0-9a-f]{6})");
  const edge = field("EDGE (?:#|0x)([0-9a-f]{6})");
  if (!code || !value) return undefined;
  const face = rgba(value, Math.min(Number(field("ALPHA (\\d+)") ?? 255), 255));
  const name = words.slice(0, nameLength).join(" ").replaceAll("_", " ");
  return { code: colourCode(code), colour: colour(name, face, edge ? rgba(edge) : undefined) };
}

/** A code's colour: a defined one, or a direct one, which is solid as 0x2RRGGBB and see-through as 0x3RRGGBB. */
export function lookUpColour(code: string, palette: Palette): Colour {
  const defined = palette.get(code);
  if (defined) return defined;
  const [, kind, hex] = /^0x([23])([0-9A-F]{6})$/.exec(code) ?? [];
  if (!hex) return { ...noColour, name: `Colour ${code}` };
  return kind === "2" ? colour(`#${hex}`, rgba(hex)) : colour(`Trans #${hex}`, rgba(hex, 128));
}
