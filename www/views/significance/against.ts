// Reads the user's own files as the open network was read, checks them, and tests against them.
// Each network is let go before the next is read, so there may be any number.
import { load, type Network, read, type Significance } from "../../engine/index.js";
import type { OpenNetwork } from "../../shared/state/network.js";
import { messageOf } from "../../shared/state/notices.js";
import type { TaskRun } from "../../shared/state/task.js";
import { extensionOf, hashOfEdges, type Outline, oddities } from "./oddities.js";

export interface CheckedFile {
  file: File;
  /** A file that has no outline is refused, and cannot be counted. */
  outline?: Outline;
  /** Why it is refused, or why it is odd. */
  problem?: string;
}

/** How a file was laid out says nothing of a file of another kind, or of another archive. */
function readOptionsFor(file: File, { original: { reading } }: OpenNetwork) {
  const isSameKind = reading && extensionOf(reading.file.name) === extensionOf(file.name);
  const layout = isSameKind ? { ...reading.options, member: undefined } : {};
  return { ...layout, name: file.name, vertexTable: reading?.vertexTable };
}

async function loadLike(open: OpenNetwork, file: File, signal: AbortSignal) {
  const { data, report } = await read(file, { ...readOptionsFor(file, open), signal });
  // The types that a file states must give way to those that are chosen, even if none are.
  const untyped = { ...data, edgeType: undefined, vertexType: undefined };
  return { network: await load(untyped, { ...open.options, signal }), doubts: report.doubts };
}

function outlineOf(name: string, { data }: Network, doubt?: string): Outline {
  const [vertices, edges] = [data.names.length, data.edges.length / 2];
  return { name, vertices, edges, hash: hashOfEdges(data), doubt };
}

async function check(open: OpenNetwork, file: File, signal: AbortSignal): Promise<CheckedFile> {
  if (file.size === 0) return { file, problem: "It is empty." };
  try {
    const { network, doubts } = await loadLike(open, file, signal);
    const outline = outlineOf(file.name, network, doubts[0]);
    network.close();
    return outline.edges > 0 ? { file, outline } : { file, problem: "It has no edge to count." };
  } catch (error) {
    signal.throwIfAborted();
    const message = messageOf(error).replace(/\.?$/, ".");
    return { file, problem: message[0].toUpperCase() + message.slice(1) };
  }
}

export async function checkFiles(
  open: OpenNetwork,
  files: readonly File[],
  { signal, onProgress }: TaskRun,
): Promise<CheckedFile[]> {
  const checked: CheckedFile[] = [];
  for (const file of files) {
    onProgress({ fraction: checked.length / files.length, seconds: 0 });
    checked.push(await check(open, file, signal));
  }
  const readable = checked.filter(({ outline }) => outline);
  if (readable.length === 0) return checked;
  const outlines = readable.flatMap(({ outline }) => outline ?? []);
  for (const [at, oddity] of oddities(outlineOf(open.title, open.network), outlines).entries()) {
    readable[at].problem = oddity;
  }
  return checked;
}

export async function testAgainst(
  open: OpenNetwork,
  files: readonly File[],
  subject: number | string,
  { signal, onProgress, induced }: TaskRun & { induced: boolean },
): Promise<Significance> {
  let beingCounted: File | undefined;
  async function* networks() {
    for (const [at, file] of files.entries()) {
      onProgress({ fraction: at / files.length, seconds: 0 });
      beingCounted = file;
      const { network } = await loadLike(open, file, signal);
      try {
        yield network;
      } finally {
        network.close();
      }
    }
    beingCounted = undefined;
  }
  try {
    return await open.network.significance(subject, { against: networks(), induced, signal });
  } catch (error) {
    if (!beingCounted) throw error;
    const message = messageOf(error).replace(/^network \d+ of against: /, "");
    throw new Error(`In ${beingCounted.name}: ${message}`);
  }
}
