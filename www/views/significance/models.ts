// The null models, as the page speaks of them.

import type { Info, NullModel } from "../../engine/index.js";

interface ModelText {
  name: string;
  question: string;
  caveat: string;
  /** What the network, or the size `k` of the motifs, lacks for this model. */
  lacks?(info: Info, k: number): string | undefined;
}

/** In the order of the menu. */
export const MODELS: Record<NullModel, ModelText> = {
  degree: {
    name: "Same degrees",
    question: "More than the degrees explain?",
    caveat: "Clustering, communities or the way the data were gathered can do the same.",
  },
  triads: {
    name: "Same triads",
    question: "More than its parts explain?",
    caveat: "These networks are found by annealing, which is not proved to be uniform.",
    lacks({ twoMode }, k) {
      if (twoMode) return "a network of one mode";
      return k > 3 ? undefined : "motifs of 4 or more vertices";
    },
  },
  arcs: {
    name: "Single arcs",
    question: "More mutual than by chance?",
    caveat: "Many mutual pairs alone make most larger motifs stand out.",
    lacks: ({ directed }) => (directed ? undefined : "directions"),
  },
  edgeTypes: {
    name: "Edge types shuffled",
    question: "Do the edge types follow a pattern?",
    caveat: "Vertices that favour one type of edge can do the same.",
    lacks: ({ edgeTypes = [] }) => (edgeTypes.length > 1 ? undefined : "two or more edge types"),
  },
  vertexTypes: {
    name: "Vertex types shuffled",
    question: "Do like vertices go together?",
    caveat: "Types that differ in degree can do the same.",
    lacks({ vertexTypes = [], twoMode }) {
      if (twoMode) return vertexTypes.length > 2 ? undefined : "several vertex types on one side";
      return vertexTypes.length > 1 ? undefined : "two or more vertex types";
    },
  },
  core: {
    name: "Core rewired",
    question: "More than the trees explain?",
    caveat: "If one stands out under “Same degrees” but not here, the trees explain it.",
  },
  gnm: {
    name: "G(n, m)",
    question: "Any structure at all?",
    caveat: "This model has no hubs, so uneven degrees alone make most motifs stand out.",
  },
  against: {
    name: "Your networks",
    question: "Unlike others that you have?",
    caveat: "It shows only that this network differs from those.",
  },
};

export const MODEL_IDS = Object.keys(MODELS) as NullModel[];

/** A message of the engine, with the models named as in the menu. */
export function inMenuWords(message: string): string {
  return message.replace(/(model | or )“(\w+)”/g, (whole, before, id: NullModel) =>
    MODEL_IDS.includes(id) ? `${before}“${MODELS[id].name}”` : whole,
  );
}
