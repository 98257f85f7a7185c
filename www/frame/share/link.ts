// A link's fragment is "#v", the format's version, "." and the session's JSON, deflated and in URL-safe base 64.
import { checkSession, checkVersion, type Session } from "./format.js";

/** Longer links get cut off by mail and chat programs. */
const MAX_FRAGMENT = 16_000;
/** No session that fits in a link unpacks to more. */
const MAX_JSON = 2_000_000;
const FRAGMENT = /^#v(\d+)\.(.*)$/s;

export function isSessionFragment(fragment: string): boolean {
  return FRAGMENT.test(fragment);
}

/** Undefined when the session is too large for a link. */
export async function toFragment(session: Session): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(session)]);
  if (json.size > MAX_JSON) return undefined;
  const packed = new Uint8Array(
    await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer(),
  );
  if ((packed.length * 4) / 3 > MAX_FRAGMENT) return undefined;
  const base64 = btoa(String.fromCharCode(...packed));
  return `#v${session.coremotif}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function fromFragment(fragment: string): Promise<Session> {
  const [, version, text] = FRAGMENT.exec(fragment) ?? [];
  checkVersion(Number(version));
  let value: unknown;
  try {
    value = await unpack(text);
  } catch {
    throw new Error("it is cut short or damaged");
  }
  return checkSession(value);
}

function unpack(text: string): Promise<unknown> {
  const packed = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (byte) =>
    byte.charCodeAt(0),
  );
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MAX_JSON) output.error(new RangeError("too large"));
      else output.enqueue(chunk);
    },
  });
  return new Response(
    new Blob([packed])
      .stream()
      .pipeThrough(new DecompressionStream("deflate"))
      .pipeThrough(bounded),
  ).json();
}
