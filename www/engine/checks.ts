// Checks arguments before they cross into the engine, which would round or wrap them silently.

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

/** The options that are set, among those named. Every number that the engine takes is whole. */
export function picked<Options extends object, Name extends keyof Options & string>(
  options: Options,
  names: Name[],
): Pick<Options, Name> {
  const set = names.filter((name) => options[name] !== undefined);
  for (const name of set) if (typeof options[name] === "number") whole(name, options[name]);
  return Object.fromEntries(set.map((name) => [name, options[name]])) as Pick<Options, Name>;
}
