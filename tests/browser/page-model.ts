// A plain model of what the page should hold. It shares no code with the page or the engine.

export interface Row {
  source: string;
  target: string;
  [column: string]: string;
}

export interface Condition {
  column: string;
  operator: ">=" | "<" | "=";
  value: string;
}

/** A motif on the vertices 0, 1 and 2: each edge's ends, and its sign if it has one. */
export interface Motif {
  directed: boolean;
  edges: [number, number, string?][];
}

export interface Model {
  /** Changes whenever a file is opened or read again. */
  reading: number;
  /** The file's rows, with the edits. */
  rows: Row[];
  edits: number;
  directed: boolean;
  reversed: boolean;
  /** The edges' types: the signs of logFC, or the column `sign` that an export has. */
  types?: "sign of logFC" | "sign";
  conditions: Condition[];
  /** As the user chose it. What is counted lacks the arrows and signs that the network lacks. */
  motif: Motif;
  /** Whether the file is an export that says it has no directions. */
  isUndirectedFile: boolean;
}

export const COLUMNS = ["logFC", "score", "origin", "note"];

export function seeded(seed: number) {
  let state = seed * 7919 + 13;
  const below = (bound: number) => {
    state = (state * 48271) % 2147483647;
    return Math.floor((state / 2147483647) * bound);
  };
  below(1);
  return { below, pick: <T>(items: readonly T[]) => items[below(items.length)] };
}

/** Some pairs stand both ways. The notes are text that looks like numbers. */
export function randomRows({ below, pick }: ReturnType<typeof seeded>): Row[] {
  const names = ["Fis", "Lrp", "FNR", "ArcA", "galB", "narC", "sucC", "crp"];
  const rows: Row[] = [];
  for (const source of names) {
    for (const target of names) {
      if (source === target || below(100) >= 42) continue;
      rows.push({
        source,
        target,
        logFC: `${pick(["", "", "-"])}${below(3)}.${1 + below(9)}0`,
        score: String(101 + below(890)),
        origin: pick(["lab", "lab", "text"]),
        note: pick(["1,2", "8,336", "007", "12;34", "2,3,4"]),
      });
    }
  }
  return rows;
}

export function toCsv(rows: Row[]) {
  const header = ["source", "target", ...COLUMNS];
  const lines = rows.map((row) => header.map((column) => `"${row[column]}"`).join(","));
  return `${[header.join(","), ...lines].join("\n")}\n`;
}

export function fromCsv(text: string): Row[] {
  const cells = (line: string) =>
    [...`${line},`.matchAll(/(?:"([^"]*)"|([^,]*)),/g)].map(([, quoted, bare]) => quoted ?? bare);
  const [header, ...lines] = text.trim().split("\r\n").map(cells);
  return lines.map((line) => Object.fromEntries(header.map((name, at) => [name, line[at]])) as Row);
}

function meets(row: Row, { column, operator, value }: Condition) {
  if (row[column] === "") return false;
  if (operator === "=") return row[column] === value;
  return operator === "<" ? +row[column] < +value : +row[column] >= +value;
}

function typeOf({ types }: Model, row: Row) {
  if (types === "sign") return row.sign || "untyped";
  if (types === undefined) return "";
  if (row.logFC === "") return "untyped";
  return +row.logFC > 0 ? "+" : "-";
}

export interface Edge {
  from: string;
  to: string;
  type: string;
  /** The rows that are counted as this edge. The first gives it its cells. */
  rows: Row[];
}

export function countedEdges(model: Model): Edge[] {
  const edges = new Map<string, Edge>();
  for (const row of model.rows) {
    if (!model.conditions.every((condition) => meets(row, condition))) continue;
    const ends = [row.source, row.target];
    if (!model.directed) ends.sort();
    else if (model.reversed) ends.reverse();
    const type = typeOf(model, row);
    const key = `${ends} ${type}`;
    if (!edges.has(key)) edges.set(key, { from: ends[0], to: ends[1], type, rows: [] });
    edges.get(key).rows.push(row);
  }
  return [...edges.values()];
}

export function countedMotif({ motif, directed, types }: Model): Motif {
  return {
    directed: motif.directed && directed,
    edges: motif.edges.map(([a, b, sign]) => [a, b, types && sign]),
  };
}

export function motifText({ directed, edges }: Motif) {
  const line = directed ? "->" : "-";
  return edges
    .map(([a, b, sign]) => `${"abc"[a]}${sign ? `-[${sign}]` : ""}${line}${"abc"[b]}`)
    .join();
}

/** Tries every set of three vertices. What the motif never mentions makes no difference. */
export function count(model: Model) {
  const motif = countedMotif(model);
  const hasSigns = motif.edges.some(([, , sign]) => sign);
  const spell = (edges: [string, string, string?][]) => {
    const texts = edges.map(([from, to, type]) => {
      const ends = motif.directed ? [from, to] : [from, to].sort();
      return `${ends} ${hasSigns ? type : ""}`;
    });
    return [...new Set(texts)].sort().join(";");
  };
  const edges = countedEdges(model);
  const names = [...new Set(edges.flatMap(({ from, to }) => [from, to]))];
  const instances = new Set<string>();
  for (const a of names) {
    for (const b of names) {
      for (const c of names) {
        const image = [a, b, c];
        if (new Set(image).size < 3) continue;
        const among = edges.filter(({ from, to }) => image.includes(from) && image.includes(to));
        const found = spell(among.map(({ from, to, type }) => [from, to, type]));
        const wanted = spell(motif.edges.map(([x, y, sign]) => [image[x], image[y], sign]));
        if (found === wanted) instances.add(image.sort().join());
      }
    }
  }
  return instances.size;
}
