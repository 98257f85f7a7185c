// Finds the files that do not belong among the user's own networks. Just one network that is far
// from the others widens their spread enough to hide every finding.
import type { NetworkData } from "../../engine/index.js";
import { counted, grouped } from "../../shared/ui/format.js";

/** What is known of a network once it has been read and let go. */
export interface Outline {
  name: string;
  vertices: number;
  edges: number;
  /** Equal for networks with the same edges between the same names. */
  hash: number;
  /** Why its file could be read in another way. */
  doubt?: string;
}

/** A size is unlike another if it is more than this many times larger or smaller. */
const LARGEST_RATIO = 2;

/** FNV-1a, of 32 bits. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return hash >>> 0;
}

/** It adds up the hashes of the edges with their types, so their order does not matter. */
export function hashOfEdges(data: NetworkData): number {
  const { names, edges, directed } = data;
  const edgeTypes = data.edgeAttributes?.find(({ name }) => name === data.edgeType);
  const vertexTypes = data.vertexAttributes?.find(({ name }) => name === data.vertexType);
  const typed = (vertex: number): string =>
    `${names[vertex]}\t${vertexTypes?.values[vertexTypes.codes[vertex]]}`;
  let sum = 0;
  for (let edge = 0; edge < edges.length / 2; edge++) {
    const ends = [typed(edges[2 * edge]), typed(edges[2 * edge + 1])];
    if (!directed) ends.sort();
    const text = [...ends, edgeTypes?.values[edgeTypes.codes[edge]]].join("\n");
    // FNV-1a's sums can survive an exchange of ends, so the hash is hashed once more.
    sum = (sum + hashOf(String(hashOf(text)))) % 2 ** 52;
  }
  return sum;
}

export function extensionOf(name: string): string {
  return /\.[a-z]\w*$/i.exec(name)?.[0].toLowerCase() ?? "";
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[Math.floor(values.length / 2)];
}

function areUnlike(a: number, b: number): boolean {
  return Math.max(a, b) > LARGEST_RATIO * Math.min(a, b);
}

/** For each of the `others`, why it is odd, or nothing if it is not. */
export function oddities(real: Outline, others: readonly Outline[]): (string | undefined)[] {
  const typical = {
    edges: median(others.map(({ edges }) => edges)),
    vertices: median(others.map(({ vertices }) => vertices)),
  };
  const isMost = (count: number): boolean => 2 * count > others.length;
  const byExtension = new Map<string, number>();
  for (const { name } of others) {
    byExtension.set(extensionOf(name), (byExtension.get(extensionOf(name)) ?? 0) + 1);
  }
  const [usualExtension] = [...byExtension].find(([, count]) => isMost(count)) ?? [];
  const areDoubtsUsual = isMost(others.filter(({ doubt }) => doubt).length);
  const firstWithHash = new Map([[real.hash, real]]);

  return others.map((other) => {
    const twin = firstWithHash.get(other.hash);
    if (twin === real) return "It is the open network itself.";
    if (twin) return `It is the same network as ${twin.name}.`;
    firstWithHash.set(other.hash, other);
    if (other.doubt && !areDoubtsUsual) return other.doubt;
    for (const [size, one] of [
      ["edges", "edge"],
      ["vertices", "vertex"],
    ] as const) {
      if (areUnlike(other[size], real[size]) && areUnlike(other[size], typical[size])) {
        return `It has ${counted(other[size], one, size)}, where the open network has ${grouped(real[size])} and a typical file ${grouped(typical[size])}.`;
      }
    }
    if (usualExtension && extensionOf(other.name) !== usualExtension) {
      return `Most of the other files end in ${usualExtension}.`;
    }
    return undefined;
  });
}
