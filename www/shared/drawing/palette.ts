// The theme's colours, read from the style sheet, and ways to mix them.
import { computed } from "@preact/signals";
import { TINTS } from "../graph/type-marks.js";
import { theme } from "../state/theme.js";

const TOKENS = ["canvas", "text", "muted", "edge", "shell", "core", "deep", "boundary"] as const;

/** Hex colours, since WebGL and exported files cannot read the page's CSS. */
export type Palette = Record<(typeof TOKENS)[number] | "font", string> & {
  ramp: string[];
  tints: string[];
};

/** For the shells from 3 up. Lightness runs one way, so the order shows without seeing hue. */
const RAMPS = { light: ["#f6bd45", "#e2591f", "#6a1039"], dark: ["#b3365a", "#f5793a", "#fff0a6"] };

export const palette = computed((): Palette => {
  const ramp = RAMPS[theme.value];
  const style = getComputedStyle(document.body);
  const colorOf = (token: string): string => longHex(style.getPropertyValue(`--${token}`).trim());
  const colors = TOKENS.map((token) => [token, colorOf(token)]);
  const tints = Array.from({ length: TINTS }, (_, at) => colorOf(`tint-${at + 1}`));
  return { ...Object.fromEntries(colors), font: style.fontFamily, ramp, tints };
});

/** The build shortens #ffffff to #fff. */
function longHex(color: string): string {
  return color.length === 4 ? color.replace(/\w/g, "$&$&") : color;
}

export function mix(from: string, to: string, share: number): string {
  const channels = [1, 3, 5].map((at) => {
    const [a, b] = [from, to].map((color) => Number.parseInt(color.slice(at, at + 2), 16));
    return Math.round(a + (b - a) * share)
      .toString(16)
      .padStart(2, "0");
  });
  return `#${channels.join("")}`;
}

export function rampColor([low, middle, high]: string[], share: number): string {
  return share < 0.5 ? mix(low, middle, share * 2) : mix(middle, high, share * 2 - 1);
}
