// Tells which of several files is the network, and which describes its vertices.
import { read } from "../../engine/index.js";

const TABLE_NAME = /node|vert|attr|label|annot|meta|type|class|group/i;
const NETWORK_NAME = /edge|link/i;

/** Below 0 for what looks like a table of vertices, and above for a network. */
async function networkScore(file: File): Promise<number> {
  const byName = Number(NETWORK_NAME.test(file.name)) - Number(TABLE_NAME.test(file.name));
  try {
    const { report } = await read(file);
    if (report.format === "vertices") return -3;
    if (!report.table || report.oriented) return 3;
    return 2 * byName + (report.doubts.length > 0 ? -0.5 : 1);
  } catch {
    return byName - 2;
  }
}

/** The first network among the files, and the likeliest table of vertices if there is one. */
export async function paired(files: readonly File[]): Promise<[network: File, vertexTable?: File]> {
  const scores: number[] = [];
  for (const file of files) scores.push(await networkScore(file));
  const isNetwork = (each: number): boolean => each > 0 || each === Math.max(...scores);
  const network = scores.findIndex(isNetwork);
  const least = Math.min(...scores.toSpliced(network, 1));
  const table = scores.findIndex((each, at) => at !== network && each === least && each <= 0);
  return [files[network], files[table]];
}
