// Checks arguments before they cross into the engine, which would round or wrap them silently.

import { closest } from "fastest-levenshtein";
import { CoremotifError } from "./errors.js";

function refuse(name: string, expected: string, value: unknown): never {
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

export function positive(name: string, value: unknown): number {
  return typeof value === "number" && value > 0 ? value : refuse(name, "a number above 0", value);
}

/** Options that are not whole numbers, though they are numbers. */
const FRACTIONAL = ["seconds"];

/**
 * The options that go to the engine. Those in `others` are the caller's to use, and any further
 * one gets a warning.
 */
export function picked<Options extends object, Name extends keyof Options & string>(
  call: string,
  options: Options,
  names: Name[],
  others: readonly string[],
): Pick<Options, Name> {
  warnOfUnknown(call, options, [...names, ...others]);
  const set = names.filter((name) => options[name] !== undefined);
  for (const name of set.filter((name) => typeof options[name] === "number")) {
    (FRACTIONAL.includes(name) ? positive : whole)(name, options[name]);
  }
  return Object.fromEntries(set.map((name) => [name, options[name]])) as Pick<Options, Name>;
}

/** Only warns, since programs that pass such options have always run. */
export function warnOfUnknown(call: string, options: object, known: readonly string[]): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    const nearest = closest(name, known);
    console.warn(
      `coremotif: ${call} ignores the unknown option “${name}”. Did you mean “${nearest}”?`,
    );
  }
}
