// The network and the motif that a lesson works on. Both are plain, and every count is induced,
// whatever the explorer is set to. Nothing here changes the explorer's own state.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { load, type NetworkData } from "../../engine/index.js";
import { Legend } from "../../shared/drawing/captions.js";
import { Drawing } from "../../shared/drawing/drawing-panel.js";
import { type LessonFigure, lessonFigure } from "../../shared/drawing/state.js";
import { completeValues, type Example, findExample } from "../../shared/examples/catalogue.js";
import { isTyped, pairsOf } from "../../shared/graph/links.js";
import { loosened } from "../../shared/graph/motif-text.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { type Motif, motifTitle, readMotif } from "../../shared/state/motif.js";
import { current, type OpenNetwork } from "../../shared/state/network.js";
import { examine } from "../../shared/state/open-network.js";
import { query } from "../../shared/state/query.js";
import { isList, isPair, isString, saved } from "../../shared/state/saved.js";
import { lessonNetwork } from "../../shared/state/screen.js";
import { useTask } from "../../shared/state/task.js";
import { useLatestResult } from "./practice.js";

/** The reader's network, while the lessons are to work on it. */
export const ownNetwork = computed(() =>
  lessonNetwork.value === "example" ? undefined : current.value,
);

/** The network that a lesson brings with it. */
export interface LessonExample {
  title: string;
  make(): NetworkData | Promise<NetworkData>;
}

export function bundledExample(id: string): LessonExample {
  const example = findExample(id) as Example;
  return { title: example.title, make: () => example.make(completeValues(example, {})) };
}

export const FIGURE_1 = bundledExample("figure1");

function withoutTypes(data: NetworkData): NetworkData {
  return { names: data.names, labels: data.labels, edges: pairsOf(data) };
}

export function useLessonNetwork(example: LessonExample): OpenNetwork | undefined {
  const own = ownNetwork.value;
  const task = useTask(
    async ({ signal }) => {
      if (own && !isTyped(own.network.data)) return own;
      const data = own ? withoutTypes(own.network.data) : await example.make();
      const network = await load(data, { signal });
      if (signal.aborted) network.close();
      signal.addEventListener("abort", () => network.close());
      return examine((own ?? example).title, network);
    },
    [own, example],
  );
  if (task.error.value) throw new Error(task.error.value);
  return task.result.value;
}

/** The motif that the reader has chosen in each lesson, by the lesson's key. */
const chosenMotifs = saved("lessons.motifs", [], isList(isPair(isString, isString), 0, 100));

function plainText(motif: Motif): string {
  return loosened(motif, {}) ?? motif.text;
}

export interface MotifChoice {
  motif: Motif;
  offered: Motif[];
  choose(text: string): void;
}

/** One of `texts`, at first the first. Beside the reader's network, their motif comes before those. */
export function useLessonMotif(key: string, texts: readonly string[]): MotifChoice | undefined {
  const own = ownNetwork.value && query().motif;
  const all = own ? [plainText(own), ...texts] : texts;
  const text = new Map(chosenMotifs.value).get(key) ?? all[0];
  const choose = (next: string): void => {
    chosenMotifs.value = [...new Map(chosenMotifs.value).set(key, next)];
  };
  const reading = useTask(async () => {
    const motifs = await Promise.all(all.map(readMotif));
    const offered = motifs.filter(
      ({ graph6 }, at) => motifs.findIndex((other) => other.graph6 === graph6) === at,
    );
    // The text may come from a link, and so be anything.
    const chosen = await readMotif(text).catch(() => offered[0]);
    return { offered, motif: await readMotif(plainText(chosen)) };
  }, [text, all[0]]);
  const read = useLatestResult(reading);
  return read && { ...read, choose };
}

/** The motif's name, and a button for each of those that are offered. */
export function MotifChips({ motif, offered, choose }: MotifChoice): JSX.Element {
  return (
    <div class="lesson-motif">
      <h3>The {motifTitle(motif)}</h3>
      <fieldset class="lesson-chips" aria-label="Motifs to try">
        {offered.map((other) => (
          <button
            key={other.text}
            type="button"
            class="button"
            title={motifTitle(other)}
            aria-pressed={other.graph6 === motif.graph6}
            onClick={() => choose(other.text)}
          >
            <MotifPicture motif={other} size={26} label={motifTitle(other)} />
          </button>
        ))}
      </fieldset>
    </div>
  );
}

/** The lesson's network, with only the marks that are given here. */
export function LessonDrawing({ open, lit, halo, peeledLayers }: LessonFigure): JSX.Element {
  useLayoutEffect(() => {
    lessonFigure.value = { open, lit, halo, peeledLayers };
  }, [open, lit, halo, peeledLayers]);
  useLayoutEffect(
    () => () => {
      lessonFigure.value = undefined;
    },
    [],
  );
  return (
    <figure class="lesson-drawing">
      <div>
        <Drawing />
      </div>
      <figcaption class="hint">
        <strong class="lesson-drawing-title clipped">{open.title}</strong>
        <Legend />
      </figcaption>
    </figure>
  );
}
