// What a test was about, and what limits it. The summary, the saved plots, the file names and the
// methods sentence are all written from this.
import { version } from "../../../package.json";
import type { Significance } from "../../engine/index.js";
import { spelled } from "../../shared/state/motif.js";
import { query } from "../../shared/state/query.js";
import {
  describeNetwork,
  fileNameOf,
  type Question,
  question,
} from "../../shared/state/question.js";
import { counted, grouped } from "../../shared/ui/format.js";
import { type Advice, adviceOn } from "./advice.js";
import { size } from "./choices.js";
import { MODELS } from "./models.js";
import { Q_LIMIT } from "./verdict.js";

export interface Test {
  result: Significance;
  asked: Question;
  advice: Advice[];
  isRunning: boolean;
}

/** "1,000 random networks with the same degree at every vertex", in the engine's own words. */
export function describeSamples({ model, keeps, samples }: Significance): string {
  if (model === "against") return counted(samples, "given network");
  return `${counted(samples, "random network")} with ${keeps}`;
}

function describeModel(result: Significance): string {
  const { model, seed } = result;
  const samples = describeSamples(result);
  return model === "against" ? samples : `${samples} (“${MODELS[model].name}”, seed ${seed})`;
}

/** `runningTo` is the number of samples that an unfinished run is to reach. */
export function testOf(result: Significance, runningTo: number | undefined): Test {
  const { k, induced, samples } = result;
  const isRunning = runningTo !== undefined;
  const asked = question({
    ...(size.value === null ? { motif: nameOfCurrent() } : { size: k }),
    induced,
    model: describeModel(result),
    extent: isRunning ? `unfinished: ${grouped(samples)} of ${grouped(runningTo)}` : undefined,
  });
  return { result, asked, advice: adviceOn(result, isRunning), isRunning };
}

/** Without a title it goes by its edges, as a name such as "6-vertex motif" fits many. */
function nameOfCurrent(): string {
  const { motif } = query();
  return motif.title ?? `motif ${spelled(motif)}`;
}

export function warningsOf({ advice }: Test): string[] {
  return advice.map(({ text }) => text);
}

export function fileName({ asked, result }: Test, what = "significance"): string {
  const { model, seed, samples } = result;
  const drawn = model === "against" ? `${samples}-networks` : `seed-${seed}-samples-${samples}`;
  return `${fileNameOf(asked, what)}-${model}-${drawn}`;
}

/** How the random networks were drawn. */
function describeDrawing({ model, seed, switches, exchanges, mixed }: Significance): string {
  const chain: string[] = [];
  if (switches > 0 && model !== "gnm") {
    chain.push(`${grouped(switches)} attempted switches an edge`);
    if (exchanges) chain.push("with exchanges of dyads");
    if (!mixed) chain.push("not seen to mix");
    if (model === "triads") chain.push("then annealed to the real triad counts");
  }
  const name = model === "degree" ? "the degree-preserving model" : "model";
  return [`${name} “${model}”`, chain.join(", "), `seed ${seed}`].filter(Boolean).join("; ");
}

/** One sentence for a paper. */
export function methodsText({ result, asked }: Test): string {
  const { k, induced, model, motifs } = result;
  const copies = induced ? "Induced copies" : "Not necessarily induced copies";
  const subject = asked.motif ? `the ${asked.motif}` : `all connected motifs of ${k} vertices`;
  const drawing = model === "against" ? "" : ` (${describeDrawing(result)})`;
  const correction =
    motifs.length === 1
      ? `the two-sided empirical p-value was taken as significant up to ${Q_LIMIT}`
      : `two-sided empirical p-values were adjusted over ${counted(motifs.length, "motif")} by the Benjamini–Hochberg procedure, and q ≤ ${Q_LIMIT} was taken as significant`;
  return `${copies} of ${subject} were counted exactly with coremotif ${version}, in ${describeNetwork(asked)} and in ${describeSamples(result)}${drawing}; ${correction}.`;
}
