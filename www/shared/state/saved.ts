// Settings that go into links and survive a reload, and the guards that check them on the way back.
import { batch, type Signal, signal } from "@preact/signals";

type Guard<T> = (value: unknown) => value is T;
export type Settings = Record<string, unknown>;

/** Restored values, kept whole because a view that loads later still needs its own. */
const restored = signal<Settings>({});
const entries = signal<
  { key: string; state: Signal<unknown>; initial: unknown; valid: Guard<unknown> }[]
>([]);

/**
 * A small JSON value that goes into share links and saved files and survives a reload.
 * Call it once, at the top of a module. Links last, so a key keeps its meaning for good.
 */
export function saved<T>(key: string, initial: NoInfer<T>, valid: Guard<T>): Signal<T> {
  const stored = restored.peek()[key];
  const state = signal<T>(valid(stored) ? stored : initial);
  entries.value = [...entries.peek(), { key, state, initial, valid }];
  return state;
}

/** Every saved value, initial ones too, so that changing a default never changes an old link. */
export function currentSettings(): Settings {
  const settings = { ...restored.value };
  for (const { key, state } of entries.value) settings[key] = state.value;
  return settings;
}

/** Values that are missing or fail their guard go back to their initial state. */
export function restoreSettings(settings: Settings): void {
  batch(() => {
    restored.value = settings;
    for (const { key, state, initial, valid } of entries.peek()) {
      state.value = valid(settings[key]) ? settings[key] : initial;
    }
  });
}

const unsaved: (() => string | undefined)[] = [];

/** Registers something that neither a link nor a saved file holds. `name` says what, while there is any. */
export function notInLinks(name: () => string | undefined): void {
  unsaved.push(name);
}

export function leftOutOfLinks(): string[] {
  return unsaved.flatMap((name) => name() ?? []);
}

export const isBoolean = (value: unknown): value is boolean => typeof value === "boolean";
export const isString = (value: unknown): value is string => typeof value === "string";

export function isInteger(min: number, max: number): Guard<number> {
  return (value): value is number =>
    typeof value === "number" && Number.isInteger(value) && value >= min && value <= max;
}

export function isOneOf<const T>(...choices: readonly T[]): Guard<T> {
  return (value): value is T => choices.includes(value as T);
}

export function isList<T>(valid: Guard<T>, least: number, most = least): Guard<T[]> {
  return (value): value is T[] =>
    Array.isArray(value) && value.length >= least && value.length <= most && value.every(valid);
}

export function isPair<A, B>(first: Guard<A>, second: Guard<B>): Guard<[A, B]> {
  return (value): value is [A, B] =>
    Array.isArray(value) && value.length === 2 && first(value[0]) && second(value[1]);
}

export function orNull<T>(valid: Guard<T>): Guard<T | null> {
  return (value): value is T | null => value === null || valid(value);
}

export const isNumber = (value: unknown): value is number => Number.isFinite(value);

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function optional<T>(valid: Guard<T>): Guard<T | undefined> {
  return (value): value is T | undefined => value === undefined || valid(value);
}

/** An object whose fields pass these guards. */
export function hasFields<T>(guards: { [Key in keyof T]-?: Guard<T[Key]> }): Guard<T> {
  return (value): value is T =>
    isRecord(value) &&
    Object.entries<Guard<unknown>>(guards).every(([key, valid]) => valid(value[key]));
}
