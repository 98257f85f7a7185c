// Calls the readers module. Both the reading worker and Node's own thread use this.

import { faultOf } from "./errors.js";
import type * as Bindings from "./wasm/readers.js";

export type Readers = typeof Bindings;

export type Bytes = Uint8Array | Blob;

/**
 * A file to read, with or without choices; or a network's data and a vertex table to join to it.
 */
export type Request =
  | { file: Bytes; options: Bindings.ReadOptions; choices?: Bindings.Choices; vertexTable?: Bytes }
  | { data: Bindings.NetworkData; vertexTable: Bytes };

export type Reply<To extends Request> = To extends { file: Bytes }
  ? Bindings.Contents
  : Bindings.Joined;

/** Serves a request with an instance of the readers module. It throws a `Fault`. */
export async function readWith(readers: Readers, request: Request): Promise<Reply<Request>> {
  const bytes = (file: Bytes): Promise<Uint8Array> | Uint8Array =>
    file instanceof Blob ? bytesOf(file, readers.maxBytes()) : file;
  try {
    if ("data" in request) {
      return readers.addVertexTable(request.data, await bytes(request.vertexTable));
    }
    const { file, options, choices, vertexTable } = request;
    const table = vertexTable && (await bytes(vertexTable));
    return readers.read(await bytes(file), options, choices, table);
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
