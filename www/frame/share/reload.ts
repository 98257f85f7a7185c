// Keeps this tab's screen across a reload. It all lives in the tab's own storage, which goes when
// the tab does; only a network too large for that goes to IndexedDB.
import { computed, effect } from "@preact/signals";
import { remember, type Snapshot } from "../../shared/state/history.js";
import { lastingMarks } from "../../shared/state/marks.js";
import { motif } from "../../shared/state/motif.js";
import { current, wayBack } from "../../shared/state/network.js";
import { reportError } from "../../shared/state/notices.js";
import type { Original } from "../../shared/state/recipe.js";
import { latest } from "../../shared/state/revise.js";
import { currentSettings } from "../../shared/state/saved.js";
import { checkSession, makeSession, type Session, type StoredNetwork } from "./format.js";
import {
  dropOwnCopy,
  inheritOwnCopy,
  isLargeCopy,
  readLargeCopy,
  writeLargeCopy,
} from "./large-copies.js";
import { ownScreen } from "./one-file.js";
import { restoreSession, storeNetwork, unpackSession } from "./session.js";

/** Files on a disk may share their storage, and a file may be written anew, so each has its own keys. */
const OWN = ownScreen && `-${hashOf(ownScreen)}`;
const SCREEN = `coremotif-screen${OWN}`;
const NETWORK = `coremotif-network${OWN}`;
/** It stands apart from its network, so that an edit is kept at once however large that is. */
const RECIPE = `coremotif-recipe${OWN}`;

/** The open network, and the edited one that it replaced. */
type Kept = StoredNetwork & { wayBack?: Session };

/** The network that the storage holds now. A large one arrives there a moment after it is opened. */
let keptOriginal: Original | undefined;

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

async function restore(screen: string, network: string, recipe: string | null): Promise<void> {
  let earlier: Session | undefined;
  const isRestored = await restoreSession("your last network", async () => {
    const kept = isLargeCopy(network) ? await readLargeCopy(network) : JSON.parse(network);
    const { wayBack, ...stored }: Kept = kept ?? {};
    if (recipe) stored.recipe = JSON.parse(recipe);
    earlier = wayBack;
    const { motif, settings } = JSON.parse(screen);
    return checkSession(makeSession(stored, motif, settings));
  });
  if (isRestored) keptOriginal = current.peek()?.original;
  if (!earlier) return;
  const marks = { ...lastingMarks(), selection: null, camera: null, moves: [] };
  await unpackSession(earlier).then(
    (snapshot) => remember({ ...snapshot, marks }),
    (error) => reportError(error, "Could not bring back the network before this one"),
  );
}

/** What brings back the screen as it was before a reload, or undefined in a new tab. */
export function earlierSession(): (() => Promise<void>) | undefined {
  try {
    inheritOwnCopy();
    const [screen, network, recipe] = [SCREEN, NETWORK, RECIPE].map((key) =>
      sessionStorage.getItem(key),
    );
    return screen && network ? () => restore(screen, network, recipe) : undefined;
  } catch {
    return undefined;
  }
}

function keepRecipe(): void {
  const { original, recipe } = latest.peek() ?? {};
  if (original && original === keptOriginal) sessionStorage.setItem(RECIPE, JSON.stringify(recipe));
}

/** Counts the calls, so that a slow write never replaces a later one. */
let writes = 0;

async function keepNetwork(
  open: Pick<Snapshot, "original" | "recipe">,
  edited?: Snapshot,
): Promise<void> {
  const write = ++writes;
  const kept: Kept = {
    ...storeNetwork(open),
    wayBack: edited?.motif && makeSession(storeNetwork(edited), edited.motif.text, {}),
  };
  const pointTo = (value: string): void => {
    sessionStorage.setItem(NETWORK, value);
    sessionStorage.removeItem(RECIPE);
    keptOriginal = open.original;
    keepRecipe();
  };
  try {
    pointTo(JSON.stringify(kept));
  } catch {
    // The tab points to it only once it is written, so a reload meanwhile finds the copy before.
    return writeLargeCopy(kept, (key) => {
      if (write === writes) pointTo(key);
      return write === writes;
    });
  }
  await dropOwnCopy();
}

export function keepAcrossReloads(): void {
  let warned = false;
  const warn = (error: unknown): void => {
    const open = latest.peek();
    // An example as it comes is no great loss, and not worth a warning where storage is blocked.
    if (warned || (open?.original.example && open.recipe.edits.length === 0)) return;
    reportError(error, "This browser will not keep your network across a reload");
    warned = true;
  };
  // At every change, since a tab is duplicated or crashes without warning. It also comes first, so
  // that a network never takes its room.
  effect(() => {
    const screen = { motif: motif.value?.text, settings: currentSettings() };
    try {
      if (screen.motif !== undefined) sessionStorage.setItem(SCREEN, JSON.stringify(screen));
    } catch (error) {
      warn(error);
    }
  });
  const original = computed(() => current.value?.original);
  const edited = computed(() => (wayBack.value?.recipe.edits.length ? wayBack.value : undefined));
  effect(() => {
    const [open, before] = [original.value && current.peek(), edited.value];
    if (open) keepNetwork(open, before).catch(warn);
  });
  latest.subscribe(() => {
    try {
      keepRecipe();
    } catch (error) {
      warn(error);
    }
  });
}
