// Long names, shortened so that they still differ.

/** Cuts a name to `longest` characters. Cut 0 keeps its start, 1 its end, and the rest slide along. */
function cut(name: string, longest: number, way: number): string {
  const letters = [...name];
  const kept = longest - 1;
  if (letters.length <= longest) return name;
  const part = (from: number, to?: number): string => letters.slice(from, to).join("");
  if (way === 0) return `${part(0, kept)}…`;
  if (way === 1) return `…${part(-kept)}`;
  if (way === 2) return `${part(0, kept >> 1)}…${part((kept >> 1) - kept)}`;
  const from = (way - 2) * Math.ceil(kept / 3);
  return `…${part(from, from + kept - 1)}…`;
}

const MOST_WAYS = 24;

/** For each list of names, and each length and way to cut, how many names give each short form. */
const tallies = new WeakMap<readonly string[], Map<string, Map<string, number>>>();

function tallyOf(all: readonly string[], longest: number, way: number): Map<string, number> {
  const known = tallies.get(all) ?? new Map<string, Map<string, number>>();
  tallies.set(all, known);
  const key = `${longest} ${way}`;
  let tally = known.get(key);
  if (!tally) {
    tally = new Map();
    for (const name of new Set(all)) {
      const short = name.length > longest ? cut(name, longest, way) : undefined;
      if (short) tally.set(short, (tally.get(short) ?? 0) + 1);
    }
    known.set(key, tally);
  }
  return tally;
}

/**
 * `name` in at most `longest` characters, cut where it still differs from the rest of `all`:
 * ENSG00000141510 among its kind keeps its end. If no cut tells it apart, it keeps both ends.
 */
export function shortName(name: string, all: readonly string[], longest: number): string {
  if (name.length <= longest) return name;
  const startsAlike = (tallyOf(all, longest, 0).get(cut(name, longest, 0)) ?? 0) > 1;
  if (!startsAlike) return cut(name, longest, 0);
  for (let way = 1; way < MOST_WAYS; way++) {
    const short = cut(name, longest, way);
    if (tallyOf(all, longest, way).get(short) === 1) return short;
  }
  return cut(name, longest, 2);
}
