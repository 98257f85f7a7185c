// The example networks, with their credit, their sliders and what each opens on.
import type { NetworkData } from "../../engine/index.js";
import type { Look } from "../drawing/settings.js";
import { makeAttribute } from "../graph/attributes.js";
import figure1 from "./data/figure1.edges?raw";

export interface Parameter {
  key: string;
  label: string;
  min: number;
  max: number;
  initial: number;
}

/** What an example opens on. */
export interface FirstView extends Look {
  motif: string;
  lookAt: string;
}

export interface Example {
  /** Stored in share links, as are the parameters' keys. */
  id: string;
  title: string;
  about: string;
  firstView?: FirstView;
  /** Its heading in the menu, where "Published" or "Generated" says too little. */
  group?: string;
  credit?: string;
  parameters?: Parameter[];
  make(values: Record<string, number>): NetworkData | Promise<NetworkData>;
}

function rowsOf(text: string): string[][] {
  return text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(line.includes("\t") ? "\t" : " "));
}

/** The bundled files are clean rows that start with two names, so they need no file reader. */
function fromRows(rows: string[][]): NetworkData {
  const ends = rows.flatMap((row) => row.slice(0, 2));
  const names = [...new Set(ends)];
  const index = new Map(names.map((name, at) => [name, at]));
  return { names, edges: Uint32Array.from(ends, (name) => index.get(name) as number) };
}

const fromPairs = (text: string): NetworkData => fromRows(rowsOf(text));
const karate = async (): Promise<NetworkData> =>
  fromPairs((await import("./data/karate.edges?raw")).default);

async function factions(): Promise<NetworkData> {
  const data = await karate();
  const table = rowsOf((await import("./data/factions.tsv?raw")).default);
  const each = data.names.map((name) => table.find(([member]) => member === name)?.[1] ?? "");
  return { ...data, vertexAttributes: [makeAttribute("faction", each)], vertexType: "faction" };
}

async function worm(): Promise<NetworkData> {
  const [header, ...rows] = rowsOf((await import("./data/worm.tsv?raw")).default);
  const synapses = makeAttribute(
    header[2],
    rows.map((row) => row[2]),
  );
  return { ...fromRows(rows), directed: true, edgeAttributes: [synapses] };
}

async function davis(): Promise<NetworkData> {
  const [[first, second], ...rows] = rowsOf((await import("./data/davis.tsv?raw")).default);
  const data = fromRows(rows);
  const sides = data.names.map((name) => (rows.some((row) => row[0] === name) ? first : second));
  return { ...data, vertexAttributes: [makeAttribute("mode", sides)], modes: "mode" };
}

const generators = () => import("./generators.js");

const NETWORKX = "From NetworkX 3.6.1, BSD 3-clause licence.";
const TYPED = "With directions or types";
const ZACHARY = `W. W. Zachary, Journal of Anthropological Research 33, 1977. ${NETWORKX}`;
export const SEED: Parameter = { key: "seed", label: "Seed", min: 0, max: 2 ** 32 - 1, initial: 1 };

export const EXAMPLES: Example[] = [
  {
    id: "figure1",
    title: "Figure 1 of the paper",
    about: "A small core with four trees.",
    firstView: {
      motif: "bull",
      layout: "core",
      lookAt:
        "A motif is a small pattern, here a triangle with two horns, and each place where it occurs is an instance.",
    },
    credit:
      "Tohme and Grochow, “Faster network motif discovery by counting isomorphic subtrees”. The edge list is under this project’s MIT licence.",
    make: () => fromPairs(figure1),
  },
  {
    id: "karate",
    title: "Karate club",
    about: "Friendships in a university karate club.",
    firstView: {
      motif: "triangle",
      layout: "core",
      lookAt: "Most triangles hold one of the two rival leaders, #1 and #34.",
    },
    credit: ZACHARY,
    make: karate,
  },
  {
    id: "lesmis",
    title: "Les Misérables",
    about: "Characters who appear together in the novel.",
    firstView: {
      motif: "clique:5",
      layout: "core",
      everyShell: true,
      lookAt: "Crowded scenes make cliques, and the largest ones fill the deepest shells.",
    },
    credit: `D. E. Knuth, The Stanford GraphBase, 1993. ${NETWORKX}`,
    make: async () => fromPairs((await import("./data/lesmis.edges?raw")).default),
  },
  {
    id: "hartford",
    title: "Hartford drug users",
    about: "Ties among drug users in Hartford, Connecticut.",
    firstView: {
      motif: "paw",
      layout: "core",
      lookAt: "A paw is a triangle with a tail, and some of the tails reach out into the trees.",
    },
    credit: `Weeks, Clair, Borgatti, Radda and Schensul, AIDS and Behavior 6, 2002. ${NETWORKX}`,
    make: async () => fromPairs((await import("./data/hartford.edges?raw")).default),
  },
  {
    id: "lanl",
    title: "Internet routes to LANL",
    about: "Routes to Los Alamos from 186 sites: almost a tree.",
    firstView: {
      motif: "star:5",
      layout: "core",
      lookAt:
        "Most stars reach into the trees, where routes branch. The Hubs tab ranks those places.",
    },
    credit: `The NetworkX developers’ example data. ${NETWORKX}`,
    make: async () => fromPairs((await import("./data/lanl.edges?raw")).default),
  },
  {
    id: "worm",
    title: "Worm neurons",
    group: TYPED,
    about: "Chemical synapses between the neurons of C. elegans.",
    firstView: {
      motif: "ffl",
      layout: "layers",
      everyShell: true,
      lookAt:
        "Signals run down from the senses to the motor neurons, often through feed-forward loops.",
    },
    credit:
      "Varshney, Chen, Paniagua, Hall and Chklovskii, PLoS Computational Biology 7, 2011. From OpenWorm’s cect 0.3.5, MIT licence.",
    make: worm,
  },
  {
    id: "factions",
    title: "Karate factions",
    group: TYPED,
    about: "The karate club, each member typed by the side taken when it split.",
    firstView: {
      motif: "triangle",
      layout: "force",
      colorBy: "faction",
      lookAt: "Few triangles cross between the sides: split the count by vertex type to see.",
    },
    credit: ZACHARY,
    make: factions,
  },
  {
    id: "davis",
    title: "Women and events",
    group: TYPED,
    about: "Which of 18 women went to which of 14 social events.",
    firstView: {
      motif: "square",
      layout: "rows",
      colorBy: "mode",
      lookAt:
        "A square is two women who met at two events. Two social circles show, left and right.",
    },
    credit: `Davis, Gardner and Gardner, Deep South, 1941. ${NETWORKX}`,
    make: davis,
  },
  {
    id: "hubs",
    title: "Core with hubs",
    about: "A random core with trees of falling size.",
    firstView: {
      motif: "star:6",
      layout: "core",
      lookAt: "The largest hub makes most of the stars, and arithmetic counts them at once.",
    },
    parameters: [
      { key: "core", label: "Core vertices", min: 3, max: 300, initial: 48 },
      { key: "hubs", label: "Hubs", min: 1, max: 60, initial: 14 },
      { key: "leaves", label: "Leaves at the largest hub", min: 1, max: 1000, initial: 84 },
      SEED,
    ],
    make: async (values) => (await generators()).coreWithHubs(values),
  },
  {
    id: "preferential",
    title: "Preferential attachment",
    about: "Newcomers favour well-connected vertices.",
    firstView: {
      motif: "star:4",
      layout: "core",
      lookAt: "So a few early vertices grow into hubs, and hold most of the stars.",
    },
    parameters: [
      { key: "vertices", label: "Vertices", min: 10, max: 5000, initial: 400 },
      { key: "second", label: "Per cent with two edges", min: 0, max: 100, initial: 25 },
      SEED,
    ],
    make: async (values) => (await generators()).preferentialAttachment(values),
  },
  {
    id: "tree",
    title: "Random tree",
    about: "Each newcomer joins any earlier vertex.",
    firstView: {
      motif: "fork",
      layout: "core",
      lookAt: "With no cycle there is no core, and multipliers alone give the count.",
    },
    parameters: [{ key: "vertices", label: "Vertices", min: 2, max: 5000, initial: 200 }, SEED],
    make: async (values) => (await generators()).randomTree(values),
  },
  {
    id: "regulatory",
    title: "Gene regulation",
    group: TYPED,
    about: "Made-up regulators and genes, with feed-forward loops planted.",
    firstView: {
      motif: "ffl",
      layout: "layers",
      lookAt: "Regulators stand above their targets. Compare the count of loops with chance.",
    },
    parameters: [
      { key: "genes", label: "Genes", min: 20, max: 2000, initial: 120 },
      { key: "loops", label: "Planted loops", min: 0, max: 200, initial: 20 },
      SEED,
    ],
    make: async (values) => (await generators()).regulatoryNetwork(values),
  },
  {
    id: "empty",
    title: "Empty network",
    about: "Draw your own.",
    group: "Your own",
    make: () => ({ names: [], edges: new Uint32Array() }),
  },
];

export function findExample(id: string | undefined): Example | undefined {
  return EXAMPLES.find((example) => example.id === id);
}

/** A value for each of the example's parameters, brought into its range. */
export function completeValues(
  example: Example,
  values: Record<string, unknown>,
): Record<string, number> {
  const entries = (example.parameters ?? []).map(({ key, min, max, initial }) => {
    const value = Number.isInteger(values[key]) ? (values[key] as number) : initial;
    return [key, Math.min(max, Math.max(min, value))];
  });
  return Object.fromEntries(entries);
}
