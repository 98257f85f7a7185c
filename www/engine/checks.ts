// Checks arguments before they cross into the engine, which would round or wrap them silently.

import { closest } from "fastest-levenshtein";
import { CoremotifError } from "./errors.js";

/** Throws the error for an argument that is not what was expected. */
export function refuse(name: string, expected: string, value: unknown): never {
  const shown = typeof value === "string" ? `“${value}”` : String(value);
  throw new CoremotifError({
    code: "option",
    message: `${name} must be ${expected}, not ${shown}`,
  });
}

export function whole(name: string, value: unknown, least = 0, most = 2 ** 32 - 1): number {
  const fits =
    typeof value === "number" && Number.isInteger(value) && value >= least && value <= most;
  return fits ? value : refuse(name, `a whole number from ${least} to ${most}`, value);
}

export function text(name: string, value: unknown): string {
  return typeof value === "string" ? value : refuse(name, "a string", value);
}

/** Checks for a list of networks. Text and bytes can be iterated too, but each is one network. */
export function networkList<Items>(name: string, value: Items): Items {
  const isOne = typeof value !== "object" || ArrayBuffer.isView(value);
  const isIterable = Symbol.iterator in Object(value) || Symbol.asyncIterator in Object(value);
  if (isOne || !isIterable) refuse(name, "a list of networks", value?.constructor?.name);
  return value;
}

/**
 * Picks the options that go to the engine, and checks their numbers. `types` has each one's type.
 */
export function engineOptions(options: object, types: Record<string, string> = {}): object {
  const picked: Record<string, unknown> = {};
  for (const [name, type] of Object.entries(types)) {
    const value = Reflect.get(options, name);
    if (value === undefined) continue;
    if (typeof value === "number") {
      if (type !== "float") whole(name, value);
      else if (!(value > 0)) refuse(name, "a number above 0", value);
    }
    picked[name] = value;
  }
  return picked;
}

/** Warns of unknown options. It is no error, since programs that pass them must keep running. */
export function warnOfUnknown(call: string, options: object, known: readonly string[]): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    const nearest = closest(name, known);
    console.warn(
      `coremotif: ${call} ignores the unknown option “${name}”. Did you mean “${nearest}”?`,
    );
  }
}
