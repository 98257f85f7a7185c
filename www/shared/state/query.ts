// What a view asks about: the current network and motif, and work on them that outlasts the view.
import { effect, untracked } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { isTyped } from "../graph/links.js";
import { chooseMotif, type Motif, motif } from "./motif.js";
import { current, type OpenNetwork } from "./network.js";
import { inform } from "./notices.js";
import { Task, type Work } from "./task.js";

const WORTH_A_REMINDER_SECONDS = 10;

/** The network and motif on screen, for the views, which are shown only once both are there. */
export function query(): OpenNetwork & { motif: Motif } {
  if (!current.value || !motif.value) throw new Error("No network is open yet.");
  return { ...current.value, motif: motif.value };
}

/** Long work on the current network that goes on, and keeps its result, while its view is away. */
export class BackgroundTask<T> extends Task<T> {
  #started: { network: OpenNetwork | undefined; key: string } | undefined;

  readonly #title: string;

  constructor(title: string) {
    super();
    this.#title = title;
    effect(() => {
      if (current.value === this.#started?.network) return;
      this.#started = undefined;
      untracked(() => this.reset());
    });
  }

  /** A hook: starts `work` unless it has been started for this network and `key` already. */
  use(key: string, work: Work<T>): void {
    const network = current.value;
    useLayoutEffect(() => {
      if (this.#started?.network === network && this.#started?.key === key) return;
      this.#started = { network, key };
      void this.run(work);
    }, [network, key]);
    useLayoutEffect(() => () => this.#remind(), []);
  }

  #remind(): void {
    const left = this.progress.peek()?.secondsLeft ?? 0;
    if (this.status.peek() === "running" && left > WORTH_A_REMINDER_SECONDS) {
      inform(`${this.#title} goes on in the background. Its tab can stop it.`);
    }
  }

  /** Stops the work and lets what it has done stand as the answer for `key`. */
  settle(key: string): void {
    this.cancel();
    this.#started = { network: current.peek(), key };
  }
}

interface Entry {
  graph6: string;
  motif: string;
}

/** The key of a result's entry in pictures and links. A graph6 string cannot tell typed motifs apart. */
export function entryKey({ graph6, motif }: Entry): string {
  return current.value && isTyped(current.value.network.data) ? motif : graph6;
}

export function chooseEntry(entry: Entry): Promise<boolean> {
  return chooseMotif(entryKey(entry) === entry.graph6 ? `g6:${entry.graph6}` : entry.motif);
}
