import type { JSX } from "preact";
import type { NullModel } from "../../engine/index.js";
import { bound } from "../../shared/state/bound.js";
import { isInteger, isOneOf, orNull, saved } from "../../shared/state/saved.js";
import { NumberField, Select } from "../../shared/ui/controls.js";

const MOST_SAMPLES = 100_000;
const LARGEST_SEED = 2 ** 32 - 1;

/** The size whose motifs are all tested, or null for the current motif alone. */
export const size = saved("significance.k", 4, orNull(isInteger(3, 8)));
export const model = saved("significance.model", "degree", isOneOf("degree", "core", "gnm"));
export const samples = saved("significance.samples", 1000, isInteger(1, MOST_SAMPLES));
export const seed = saved("significance.seed", 1, isInteger(0, LARGEST_SEED));

interface ModelText {
  name: string;
  /** Completes "random networks with …". */
  keeps: string;
  caveat: string;
}

export const MODELS: Record<NullModel, ModelText> = {
  degree: {
    name: "Same degrees",
    keeps: "the same degree at every vertex",
    caveat: "Clustering, communities or the way the data were gathered can do the same.",
  },
  core: {
    name: "Core rewired",
    keeps: "the same degrees and the same trees, rewired only inside the 2-core",
    caveat: "If one stands out under “Same degrees” but not here, the trees explain it.",
  },
  gnm: {
    name: "G(n, m)",
    keeps: "the same numbers of vertices and edges",
    caveat: "This model has no hubs, so uneven degrees alone make most motifs stand out.",
  },
};

export function Settings(): JSX.Element {
  return (
    <div class="significance-settings">
      <Select<number | null>
        label="Motifs"
        {...bound(size)}
        options={[
          ...[3, 4, 5, 6, 7, 8].map((k) => [k, `All of ${k} vertices`] as const),
          [null, "The current one"],
        ]}
      />
      <Select
        label="Null model"
        {...bound(model)}
        options={(Object.keys(MODELS) as NullModel[]).map((id) => [id, MODELS[id].name])}
      />
      <NumberField label="Samples" min={2} max={MOST_SAMPLES} {...bound(samples)} />
      <NumberField label="Seed" min={0} max={LARGEST_SEED} {...bound(seed)} />
    </div>
  );
}
