// Vertices' names as the page writes them, so that none passes for a count or for another.
import type { JSX } from "preact";
import { shortName } from "../graph/short-names.js";
import { current } from "../state/network.js";

/** Whether a name would pass for a count. */
export function isNumeral(name: string): boolean {
  return /^\d[\d.,]*$/.test(name);
}

/** A name in about `longest` characters, as the page writes it. */
export function nameText(name: string, longest: number): string {
  const short = shortName(name, current.value?.network.data.names ?? [], longest);
  return isNumeral(name) ? `#${short}` : short;
}

/**
 * A vertex's name. One that is a number is marked with "#", which copying leaves out. Past `longest`
 * characters it is shortened so that it still differs from the others.
 */
export function VertexName({ name, longest }: { name: string; longest?: number }): JSX.Element {
  const short = longest ? shortName(name, current.value?.network.data.names ?? [], longest) : name;
  // A name that keeps its start is left whole, since its cell cuts it to the room that there is.
  const isCut = short !== name && !name.startsWith(short.slice(0, -1));
  return (
    <span class={isNumeral(name) ? "numeral" : undefined} title={isCut ? name : undefined}>
      {isCut ? short : name}
    </span>
  );
}
