import { batch, computed, signal } from "@preact/signals";
import type { Info, Network, Structure } from "../../engine/index.js";
import { clearMarks } from "./marks.js";
import { notice, reportError } from "./notices.js";
import { Task } from "./task.js";

/** A bundled or generated network: its id and the values of its sliders. */
export interface ExampleChoice {
  id: string;
  values: Record<string, number>;
}

export interface Origin {
  title: string;
  example?: ExampleChoice;
  /** What the reader changed. Given for a restored network, whose file is not read again. */
  warnings?: string[];
}

export interface OpenNetwork extends Origin {
  warnings: string[];
  network: Network;
  info: Info;
  structure: Structure;
}

/** The network that every count is about. Undefined only while the page starts. */
export const current = signal<OpenNetwork | undefined>(undefined);
/** Another network, drawn for a moment in place of the current one. */
export const preview = signal<OpenNetwork | undefined>(undefined);
export const drawn = computed(() => preview.value ?? current.value);
export const opening = new Task<boolean>();

async function examine(network: Network, origin: Origin): Promise<OpenNetwork> {
  try {
    const [info, structure] = await Promise.all([network.info(), network.structure()]);
    return { ...origin, warnings: origin.warnings ?? info.warnings, network, info, structure };
  } catch (error) {
    network.close();
    throw error;
  }
}

/**
 * Makes the network that `loader` gives the current one; the latest request wins. On failure the
 * screen keeps what it had and `onError` is called. `alongside` runs in the same batch as the change.
 */
export async function openNetwork(
  origin: Origin,
  loader: (signal: AbortSignal) => Promise<Network>,
  options: { onError?(error: unknown): void; alongside?(opened: OpenNetwork): void } = {},
): Promise<boolean> {
  const { onError = (error) => reportError(error, `Could not open ${origin.title}`) } = options;
  const changed = await opening.run(async ({ signal }) => {
    let next: OpenNetwork;
    try {
      next = await examine(await loader(signal), origin);
    } catch (error) {
      if (!signal.aborted) onError(error);
      return false;
    }
    if (signal.aborted) {
      next.network.close();
      return false;
    }
    const previous = current.peek();
    batch(() => {
      closePreview();
      clearMarks();
      notice.value = undefined;
      current.value = next;
      options.alongside?.(next);
    });
    previous?.network.close();
    return true;
  });
  return changed === true;
}

/** Draws `network` until `closePreview`, which also closes it. */
export async function showPreview(title: string, network: Network): Promise<void> {
  const next = await examine(network, { title });
  const previous = preview.peek();
  preview.value = next;
  previous?.network.close();
}

export function closePreview(): void {
  const previous = preview.peek();
  preview.value = undefined;
  previous?.network.close();
}
