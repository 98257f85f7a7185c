// The explorer as one HTML file: making one, and being one.

import type { Session } from "./format.js";
import { fetchHosted } from "./hosted-files.js";

/** The element that holds what the file opens with: a session, or files as if they were dropped. */
const SCREEN = /(?<=<script id="screen" type="application\/json">)[^<]*/;

export interface Dropped {
  files: [name: string, base64: string][];
  motif?: string;
}

/** This page's own text, if it is such a file. */
const ownText: string | undefined = Reflect.get(globalThis, "coremotifPage");

export const isOneFile = ownText !== undefined;

/** The JSON that a saved explorer opens with; empty if it has none. */
export function screenIn(page: string): string {
  return SCREEN.exec(page)?.[0] ?? "";
}

export const ownScreen = screenIn(ownText ?? "");

/** The address of one of the site's own files. */
export function besidePage(name: string): string {
  return isOneFile ? Reflect.get(globalThis, "coremotifParts")[name] : `./${name}`;
}

export async function toHtml(session: Session): Promise<string> {
  const page = ownText ?? (await (await fetchHosted("one-file.html")).text());
  if (!SCREEN.test(page)) throw new Error("only the built site can save itself");
  return page.replace(SCREEN, () => JSON.stringify(session).replaceAll("<", "\\u003c"));
}

export function filesOf({ files }: Dropped): File[] {
  const bytes = (base64: string) => Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
  return files.map(([name, base64]) => new File([bytes(base64)], name));
}
