// What a test says of one motif, and how its numbers are written.
import type { MotifSignificance } from "../../engine/index.js";
import { decimal } from "../../shared/charts/scale.js";

/** The false discovery rate below which a motif is said to stand out. */
export const Q_LIMIT = 0.05;

/** The colours avoid those of the motifs' pictures, which stand for coreness. */
export const VERDICTS = {
  over: { color: "var(--muted)", text: "more common" },
  under: { color: "var(--muted)", text: "rarer" },
  undecided: { color: "var(--boundary)", text: "undecided" },
  fixed: { color: "var(--line-strong)", text: "fixed by the model" },
  corrected: { color: "var(--line-strong)", text: "not significant" },
  chance: { color: "var(--line-strong)", text: "within chance" },
};

export type Verdict = keyof typeof VERDICTS;

/** With fewer samples, no p-value is small enough for any motif to stand out. */
export const LEAST_SAMPLES = 2 / Q_LIMIT - 1;

export function standsOut({ q }: MotifSignificance): boolean {
  return q <= Q_LIMIT;
}

export function verdictOf(tested: MotifSignificance, samples: number): Verdict {
  if (tested.fixed) return "fixed";
  if (standsOut(tested)) return tested.pOver < tested.pUnder ? "over" : "under";
  if (tested.undecided || samples < LEAST_SAMPLES) return "undecided";
  // One that fails only the correction for many motifs is not within chance.
  return 2 * Math.min(tested.pOver, tested.pUnder) <= Q_LIMIT ? "corrected" : "chance";
}

/** z, for sorting. Where it is undefined, a motif that stands out does so without limit. */
export function strength(tested: MotifSignificance): number {
  const { z, pOver, pUnder } = tested;
  return z ?? (standsOut(tested) ? Math.sign(pUnder - pOver) * Infinity : 0);
}

export function zText({ z }: MotifSignificance): string {
  if (z === null) return "undefined";
  return Math.abs(z) < 100 ? z.toFixed(2).replace("-", "−") : decimal(z);
}

export function probabilityText(p: number): string {
  return p < 0.0001 ? p.toExponential(0) : p.toFixed(p < 0.00095 ? 4 : 3);
}
