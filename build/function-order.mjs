// Orders a wasm module's functions so that it compresses well.
//
// gzip finds repeats only within 32 kB, and the copies of a generic function mostly lie further
// apart. So each next function is the one that shares most with those just before it. That takes
// about a tenth off the engine's download, and changes no code.

/** The length of the byte strings by which functions are compared. */
const GRAM = 6;
/** A function is compared with this many bytes before it. */
const WINDOW = 16_000;
/** A string that more functions have says little about any of them. */
const MOST_OWNERS = 300;
/** This is added to each function's strings, so that a tiny one does not win by a single match. */
const FEW_GRAMS = 30;
const CODE_SECTION = 10;

/**
 * The code of each function that the module defines.
 * @param {Uint8Array} wasm
 */
function functionBodies(wasm) {
  let at = 8;
  const readNumber = () => {
    let number = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = wasm[at++];
      number |= (byte & 127) << shift;
      if (byte < 128) return number;
    }
  };
  while (wasm[at++] !== CODE_SECTION) {
    const size = readNumber();
    at += size;
    if (at >= wasm.length) throw new Error("the module has no code");
  }
  readNumber();
  return Array.from({ length: readNumber() }, () => {
    const size = readNumber();
    at += size;
    return wasm.subarray(at - size, at);
  });
}

/**
 * The hashes of half of a body's byte strings. Every body keeps the same half.
 * @param {Uint8Array} body
 */
function gramsOf(body) {
  /** @type {Set<number>} */
  const grams = new Set();
  for (let start = 0; start + GRAM <= body.length; start++) {
    let hash = 0;
    for (let at = start; at < start + GRAM; at++) hash = Math.imul(hash, 0x1000193) ^ body[at];
    if ((hash >>> 7) % 2 === 0) grams.add(hash);
  }
  return [...grams];
}

/**
 * The indices of the bodies, each as like those before it as can be found greedily.
 * @param {Uint8Array[]} bodies
 */
function bySimilarity(bodies) {
  const grams = bodies.map(gramsOf);
  /** @type {Map<number, { owners: number[], inWindow: number }>} */
  const uses = new Map();
  for (const [index, own] of grams.entries()) {
    for (const gram of own) {
      const use = uses.get(gram) ?? { owners: [], inWindow: 0 };
      use.owners.push(index);
      uses.set(gram, use);
    }
  }
  /** How much each body shares with the window. Rare strings weigh more. */
  const shared = new Float64Array(bodies.length);
  const changeWindow = (/** @type {number} */ index, /** @type {1 | -1} */ change) => {
    for (const use of grams[index].flatMap((gram) => uses.get(gram) ?? [])) {
      const wasThere = use.inWindow > 0;
      use.inWindow += change;
      if (wasThere === use.inWindow > 0 || use.owners.length > MOST_OWNERS) continue;
      for (const owner of use.owners) shared[owner] += change / Math.sqrt(use.owners.length);
    }
  };
  const likeness = (/** @type {number} */ index) =>
    shared[index] / (grams[index].length + FEW_GRAMS);
  const left = new Set(bodies.keys());
  /** @type {number[]} */
  const order = [];
  let [oldest, bytes] = [0, 0];
  while (left.size > 0) {
    const next = [...left].reduce((best, it) => (likeness(it) > likeness(best) ? it : best));
    left.delete(next);
    order.push(next);
    changeWindow(next, 1);
    for (bytes += bodies[next].length; bytes > WINDOW; oldest++) {
      changeWindow(order[oldest], -1);
      bytes -= bodies[order[oldest]].length;
    }
  }
  return order;
}

/**
 * A number as wasm writes it.
 * @param {number} number
 * @returns {number[]}
 */
function leb128(number) {
  return number < 128 ? [number] : [(number & 127) | 128, ...leb128(number >> 7)];
}

/** @param {number[]} bytes */
const withLength = (bytes) => [...leb128(bytes.length), ...bytes];
/** @param {string} text */
const name = (text) => withLength([...Buffer.from(text)]);

/**
 * The module with each function named by its place in that order, for wasm-opt's
 * `--reorder-functions-by-name`. The module must have no names yet.
 * @param {Uint8Array<ArrayBuffer>} wasm
 */
export function namedInOrder(wasm) {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(wasm));
  const first = imports.filter(({ kind }) => kind === "function").length;
  const order = bySimilarity(functionBodies(wasm));
  /** @type {number[][]} */
  const entries = [];
  for (const [place, index] of order.entries())
    entries[index] = [...leb128(first + index), ...name(`f${String(place).padStart(6, "0")}`)];
  const functionNames = [1, ...withLength([...leb128(entries.length), ...entries.flat()])];
  return Buffer.concat([
    wasm,
    Buffer.from([0, ...withLength([...name("name"), ...functionNames])]),
  ]);
}
