import { faultOf } from "./errors.js";
import type * as Bindings from "./wasm/readers.js";

export type Readers = typeof Bindings;

/** Reads a file with an instance of the readers module. It throws faults. */
export async function readWith(
  readers: Readers,
  contents: Uint8Array | Blob,
  options: Bindings.ReadOptions,
): Promise<Bindings.Read> {
  const bytes = contents instanceof Blob ? await bytesOf(contents, readers.maxBytes()) : contents;
  try {
    return readers.read(bytes, options);
  } catch (thrown) {
    throw faultOf(thrown);
  }
}

async function bytesOf(file: Blob, limit: number): Promise<Uint8Array> {
  if (file.size > limit) {
    throw { code: "read", message: `the file is larger than the limit of ${limit / 2 ** 20} MiB` };
  }
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw {
      code: "read",
      message: "the file could not be opened: is it a folder, or was it moved?",
    };
  }
}
