// The motifs and families that the panel offers.
export const MAX_MOTIF_VERTICES = 32;

/** The motifs in the gallery, as the engine takes them. */
export const GALLERY = [
  "path:3",
  "triangle",
  "star:4",
  "square",
  "paw",
  "diamond",
  "fork",
  "bull",
  "cricket",
  "banner",
  "house",
  "bowtie",
  "dart",
  "kite",
  "gem",
  "net",
];

/** In a two-mode network no cycle is odd. */
export const TWO_MODE_GALLERY = [
  "path:3",
  "star:4",
  "path:4",
  "square",
  "star:5",
  "fork",
  "path:5",
  "banner",
  "path:6",
  "cycle:6",
];

export type Entry = readonly [text: string, caption: string];

export const CLASSICS: Entry[] = [
  ["ffl", "feed-forward"],
  ["feedback", "feedback"],
  ["cascade", "cascade"],
  ["bifan", "bi-fan"],
  ["a->b,a->c,b->d,c->d", "bi-parallel"],
  ["fan-out:4", "fan-out"],
  ["fan-in:4", "fan-in"],
  ["a<->b", "mutual pair"],
];

export const DIRECTED_FAMILIES = [
  { name: "fan-out", least: 3 },
  { name: "fan-in", least: 3 },
];

export const FAMILIES = [
  { name: "star", least: 3 },
  { name: "path", least: 2 },
  { name: "cycle", least: 3 },
  { name: "clique", least: 2 },
  { name: "wheel", least: 4 },
];
