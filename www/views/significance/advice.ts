// Whatever limits a test's conclusions, each with its remedy where there is one.
import type { NullModel, Significance } from "../../engine/index.js";
import { counted, grouped } from "../../shared/ui/format.js";
import { MOST_SAMPLES, model, offered, samples } from "./choices.js";
import { MODELS } from "./models.js";
import { ownNetworkWarnings } from "./own-networks.js";

interface Remedy {
  label: string;
  apply(): void;
}

export interface Advice {
  text: string;
  remedy?: Remedy;
}

/** What may explain a finding, by the model that keeps it too. */
const EXPLANATIONS: [NullModel, string][] = [
  ["triads", "only through the motifs of 3 vertices inside"],
  ["edgeTypes", "through the shape alone, whatever the edge types"],
  ["vertexTypes", "through the shape alone, whatever the vertex types"],
];

/** The engine's other notes say what is said here too, but with options in place of controls. */
const NOTES_TO_SHOW = /given networks|may not reach every network/;

function testWith(other: NullModel | undefined): Remedy | undefined {
  if (!other || !offered().includes(other)) return undefined;
  return {
    label: `Test with “${MODELS[other].name}”`,
    apply() {
      model.value = other;
    },
  };
}

function moreSamples(result: Significance, needed: number, isRunning: boolean): Advice {
  const isOwn = result.model === "against";
  const text = `Too few ${isOwn ? "networks" : "samples"} to decide${isRunning ? " yet" : ""}: it takes about ${grouped(needed)}.`;
  const wanted = Math.min(needed, MOST_SAMPLES);
  if (isOwn || isRunning || wanted <= result.samples) return { text };
  const apply = (): void => {
    samples.value = wanted;
  };
  return { text, remedy: { label: `Run ${counted(wanted, "sample")}`, apply } };
}

export function adviceOn(result: Significance, isRunning: boolean): Advice[] {
  const { motifs, samplesNeeded } = result;
  const those = (count: number): string =>
    motifs.length === 1 ? "this motif" : counted(count, "motif");
  const advice: Advice[] = [];
  if (!result.mixed) {
    advice.push({
      text: `The random networks were not seen to mix, even with ${grouped(result.switches)} switches an edge. Their counts may lean towards the real ones.`,
    });
  }
  if (samplesNeeded !== undefined) advice.push(moreSamples(result, samplesNeeded, isRunning));

  const fixed = motifs.filter((row) => row.fixed);
  if (fixed.length > 0) {
    advice.push({
      text: `“${MODELS[result.model].name}” cannot change the count of ${those(fixed.length)}, so there is nothing to test.`,
      remedy: testWith(fixed.find((row) => row.suggestedModel)?.suggestedModel),
    });
  } else if (motifs.every((row) => row.pOver === 1 && row.pUnder === 1)) {
    advice.push({
      text: "Every one of those networks has the real counts, so this test tells nothing.",
    });
  }

  for (const [other, explanation] of EXPLANATIONS) {
    const { length } = motifs.filter((row) => !row.fixed && row.suggestedModel === other);
    if (length === 0) continue;
    const text = `${those(length)} may stand out ${explanation}.`;
    advice.push({ text: text[0].toUpperCase() + text.slice(1), remedy: testWith(other) });
  }

  const warnings = result.notes.filter((note) => NOTES_TO_SHOW.test(note));
  if (result.model === "against") warnings.push(...ownNetworkWarnings());
  for (const text of warnings) advice.push({ text });
  return advice;
}
