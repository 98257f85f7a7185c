// Copies of networks too large for a tab's own storage. They live in IndexedDB, which all tabs
// share, and a duplicated tab starts with a pointer to another tab's copy.
import { del, delMany, get, keys, set } from "idb-keyval";

const PREFIX = "coremotif-large-";
/** Present only between two pages of one tab, so a duplicate of an open tab never inherits it. */
const HANDED_ON = "coremotif-handed-on";
/** A tab that the browser has put to sleep holds no lock, and looks like a closed one. */
const UNLOCKED_COPIES_KEPT = 4;

/** The copy that this tab wrote, which is the only one that it may delete. */
let own: { key: string; unlock(): void } | undefined;

export function isLargeCopy(pointer: string): boolean {
  return pointer.startsWith(PREFIX);
}

export const readLargeCopy: (key: string) => Promise<unknown> = get;

function hold(key: string): void {
  let unlock = (): void => {};
  const unlocked = new Promise<void>((done) => {
    unlock = done;
  });
  // Plain HTTP has no locks.
  navigator.locks?.request(key, () => unlocked).catch(() => undefined);
  own = { key, unlock };
}

export async function dropOwnCopy(): Promise<void> {
  const dropped = own;
  own = undefined;
  dropped?.unlock();
  if (dropped) await del(dropped.key);
}

/** Writes a copy. If `adopt` then takes its key, it replaces this tab's earlier copy. */
export async function writeLargeCopy(
  value: unknown,
  adopt: (key: string) => boolean,
): Promise<void> {
  const key = `${PREFIX}${Date.now()}-${Math.random().toString(36).slice(2)}`;
  await set(key, value);
  if (!adopt(key)) return del(key);
  const dropping = dropOwnCopy();
  hold(key);
  await dropping;
  const locked = (await navigator.locks?.query())?.held?.map(({ name }) => name) ?? [];
  const copies = (await keys()).map(String).filter(isLargeCopy);
  const unlocked = copies.filter((other) => other !== key && !locked.includes(other));
  await delMany(unlocked.slice(0, -UNLOCKED_COPIES_KEPT));
}

/** Takes over the copy of this tab's last page, and will hand its own to the next. */
export function inheritOwnCopy(): void {
  const takeOver = (): void => {
    const key = sessionStorage.getItem(HANDED_ON);
    sessionStorage.removeItem(HANDED_ON);
    if (key) hold(key);
  };
  takeOver();
  addEventListener("pageshow", takeOver);
  addEventListener("pagehide", () => {
    if (!own) return;
    sessionStorage.setItem(HANDED_ON, own.key);
    own.unlock();
  });
}
