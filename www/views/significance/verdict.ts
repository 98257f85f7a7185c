import type { MotifSignificance } from "../../engine/index.js";
import { decimal } from "../../shared/charts/scale.js";

/** The false discovery rate below which a motif is said to stand out. */
export const Q_LIMIT = 0.05;

/** No hue, since those of the motifs' pictures mean coreness. A bar's direction says the rest. */
export const VERDICTS = {
  over: { color: "var(--muted)", text: "more common" },
  under: { color: "var(--muted)", text: "rarer" },
  chance: { color: "var(--line-strong)", text: "within chance" },
};

export function verdictOf({ q, pOver, pUnder }: MotifSignificance): keyof typeof VERDICTS {
  if (q > Q_LIMIT) return "chance";
  return pOver < pUnder ? "over" : "under";
}

/** z, for sorting. Where it is undefined, a motif that stands out does so without limit. */
export function strength(tested: MotifSignificance): number {
  return tested.z ?? { over: Infinity, under: -Infinity, chance: 0 }[verdictOf(tested)];
}

export function zText({ z }: MotifSignificance): string {
  if (z === null) return "undefined";
  return Math.abs(z) < 100 ? z.toFixed(2).replace("-", "−") : decimal(z);
}

export function probabilityText(p: number): string {
  return p < 0.0001 ? p.toExponential(0) : p.toFixed(p < 0.00095 ? 4 : 3);
}
