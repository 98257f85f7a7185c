import { load } from "../../engine/index.js";
import { openExample } from "../../shared/examples/open-example.js";
import { motif, readMotif } from "../../shared/state/motif.js";
import { current, type OpenNetwork, openNetwork } from "../../shared/state/network.js";
import { reportError } from "../../shared/state/notices.js";
import { currentSettings, restoreSettings } from "../../shared/state/saved.js";
import {
  makeSession,
  networkDataOf,
  type Session,
  type StoredNetwork,
  storeData,
} from "./format.js";

export function storeNetwork({ example, title, network, warnings }: OpenNetwork): StoredNetwork {
  return example
    ? { example: example.id, values: example.values }
    : storeData(title, network.data, warnings);
}

export function captureSession(): Session | undefined {
  const [open, text] = [current.peek(), motif.peek()?.text];
  return open && text !== undefined
    ? makeSession(storeNetwork(open), text, currentSettings())
    : undefined;
}

/** Puts a session on screen, all at once or not at all. `what` names its source in an error. */
export async function restoreSession(what: string, read: () => Promise<Session>): Promise<void> {
  const onError = (error: unknown): void => reportError(error, `Could not open ${what}`);
  try {
    const { network, settings, motif: text } = await read();
    const restored = await readMotif(text);
    const alongside = (): void => {
      restoreSettings(settings);
      motif.value = restored;
    };
    if ("example" in network)
      await openExample(network.example, network.values, { onError, alongside });
    else {
      const origin = { title: network.title, warnings: network.warnings };
      await openNetwork(origin, (signal) => load(networkDataOf(network), { signal }), {
        onError,
        alongside,
      });
    }
  } catch (error) {
    onError(error);
  }
}
