// The package's error, and its form as plain data.

import type { TablePreview } from "./types.js";

/** The engine's own codes, then those of the package. */
const CODES = [
  "read",
  "motif",
  "option",
  "rewire",
  "limit",
  "crash",
  "unsupported",
  "download",
] as const;

/** An error as plain data. A worker would strip the fields from an `Error`. */
export interface Fault {
  code: (typeof CODES)[number];
  message: string;
  line?: number;
  table?: TablePreview;
}

/** Every error of this package but a cancellation. */
export class CoremotifError extends Error {
  override readonly name = "CoremotifError";
  /** What was at fault. After a "crash" the engine restarts, and networks go on working. */
  readonly code: Fault["code"];
  /** The line of the file, where one is to blame. */
  readonly line?: number;
  /** The start of a table that could not be read, for choosing other columns. */
  readonly table?: TablePreview;

  constructor({ code, message, line, table }: Fault) {
    super(message);
    this.code = code;
    this.line = line;
    this.table = table;
  }
}

/**
 * Classifies whatever a wasm module threw. Anything but one of its own errors is a crash, after
 * which its memory cannot be trusted.
 */
export function faultOf(thrown: unknown): Fault {
  const { code, message, line, table } = Object(thrown) as Fault;
  if (CODES.includes(code)) return { code, message, line, table };
  const cause = "It ran out of memory or met a fault of its own";
  return { code: "crash", message: `The engine stopped. ${cause} (${message ?? thrown}).` };
}

/** Returns the fault for a module or a worker that could not be fetched. */
export function notDownloaded(cause: unknown): Fault {
  const message = `Part of coremotif could not be downloaded (${cause}). Check the connection and try again.`;
  return { code: "download", message };
}
