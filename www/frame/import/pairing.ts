// Tells which of two files that came together is the network, and which describes its vertices.
import { read } from "../../engine/index.js";

const TABLE_NAME = /node|vert|attr|label|annot|meta|type|class|group/i;
const NETWORK_NAME = /edge|link/i;

/** Below 0 for what looks like a table of vertices, and above for a network. */
async function leaning(file: File): Promise<number> {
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

/** The network first. The other is left out if it is a network too. */
export async function paired(first: File, second: File): Promise<[File, File?]> {
  const [a, b] = await Promise.all([leaning(first), leaning(second)]);
  if (Math.min(a, b) > 0) return [first];
  return a >= b ? [first, second] : [second, first];
}
