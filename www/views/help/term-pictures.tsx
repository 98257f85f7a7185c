// A tiny picture for each term of docs/terms.md, by the first of its names.
import type { JSX } from "preact";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { ShapePicture } from "../../shared/pictures/shape-picture.js";
import { corenessColor } from "../../shared/pictures/small-graph.js";

/** One network serves most terms: the 3-core a b c d, the root e, and its tree. */
const VERTICES: Record<string, [x: number, y: number, coreness: number]> = {
  a: [9, 16, 3],
  b: [35, 16, 3],
  c: [9, 44, 3],
  d: [35, 44, 3],
  e: [57, 30, 2],
  f: [78, 10, 1],
  g: [80, 30, 1],
  h: [78, 50, 1],
  i: [102, 19, 1],
  j: [102, 41, 1],
};
const EDGES = ["ab", "ac", "ad", "bc", "bd", "cd", "be", "de", "ef", "eg", "eh", "gi", "gj"];

/** Each of these props lists vertices by their letters. */
function Specimen(props: {
  /** Marked in yellow, with the edges among them, or else with only `edges`. */
  marked?: string;
  edges?: string[];
  /** All others fade. */
  kept?: string;
  ringed?: string;
  crossed?: string;
}): JSX.Element {
  const { marked = "", kept = Object.keys(VERTICES).join(""), ringed = "", crossed = "" } = props;
  const among = (vertices: string): string[] =>
    EDGES.filter(([from, to]) => vertices.includes(from) && vertices.includes(to));
  const place = (vertex: string): number[] => VERTICES[vertex].slice(0, 2);
  const lines = (edges: string[]): string =>
    edges.map(([from, to]) => `M${place(from)}L${place(to)}`).join("");
  const dots = [...marked].map((vertex) => `M${place(vertex)}h0`).join("");
  return (
    <svg viewBox="0 0 111 60" aria-hidden="true">
      <path class="term-halo" d={lines(props.edges ?? among(marked))} stroke-width={7} />
      <path class="term-halo" d={dots} stroke-width={17} />
      <path d={lines(EDGES)} stroke="var(--line-strong)" stroke-width={0.6} />
      <path d={lines(among(kept))} stroke="var(--edge)" stroke-width={1.3} />
      {Object.entries(VERTICES).map(([vertex, [x, y, coreness]]) => (
        <circle
          key={vertex}
          cx={x}
          cy={y}
          r={ringed.includes(vertex) ? 5.5 : 4.5}
          fill={kept.includes(vertex) ? corenessColor(coreness) : "var(--line)"}
          stroke={ringed.includes(vertex) ? "var(--text)" : undefined}
          stroke-width={2}
        />
      ))}
      {[...crossed].map((vertex) => (
        <path
          key={vertex}
          d={`M${place(vertex)}m-7-7 14 14m0-14-14 14`}
          stroke="var(--danger)"
          stroke-width={2.2}
        />
      ))}
    </svg>
  );
}

function Motifs({ texts }: { texts: string[] }): JSX.Element {
  return (
    <>
      {texts.map((text) => (
        <MotifPicture key={text} motif={text} size={texts.length > 1 ? 30 : 52} label="" />
      ))}
    </>
  );
}

/** The spread of the random counts, with whatever is drawn over it. */
function Bell({ children }: { children: JSX.Element }): JSX.Element {
  return (
    <svg viewBox="0 0 111 60" aria-hidden="true">
      <path d="M2 54C26 54 28 12 42 12S58 54 82 54z" fill="var(--line-strong)" />
      <path d="M0 54h111" stroke="var(--edge)" />
      {children}
    </svg>
  );
}

/** Two edges exchange their ends, which keeps every degree. */
function Switch(): JSX.Element {
  const corners = [8, 36, 75, 103].flatMap((x) => [`M${x} 14h0`, `M${x} 46h0`]);
  return (
    <svg viewBox="0 0 111 60" aria-hidden="true" fill="none" stroke-linecap="round">
      <path d="M8 14h28M8 46h28M75 14l28 32m0-32-28 32" stroke="var(--edge)" stroke-width={1.6} />
      <path d="M47 30h16m-5-5 5 5-5 5" stroke="var(--text)" stroke-width={1.4} />
      <path d={corners.join("")} stroke="var(--core)" stroke-width={9} />
    </svg>
  );
}

export const TERM_PICTURES: Record<string, JSX.Element> = {
  motif: <Motifs texts={["bull"]} />,
  instance: <Specimen marked="bdeg" />,
  induced: <Specimen marked="bde" />,
  copy: <Specimen marked="bde" edges={["be", "de"]} />,
  census: <Motifs texts={["star:4", "paw", "square"]} />,
  "triad census": <Motifs texts={["cascade", "ffl", "feedback"]} />,
  role: <MotifPicture motif="a-b,b-c,c-a,c-d" size={52} role={[0, 1]} label="" />,
  "graphlet degree vector": (
    <>
      {[[0], [1]].map((role) => (
        <MotifPicture key={role[0]} motif="a-b,b-c" size={30} role={role} label="" />
      ))}
      <MotifPicture motif="triangle" size={30} role={[0]} label="" />
    </>
  ),
  dyad: <Motifs texts={["a<->b"]} />,
  twins: <Specimen marked="ij" />,
  "1-shell": <Specimen kept="fghij" />,
  "2-core": <Specimen kept="abcde" />,
  "k-core": <Specimen kept="abcd" />,
  "onion layer": <Specimen marked="fhij" />,
  root: <Specimen kept="efghij" ringed="e" />,
  top: <ShapePicture shape="((())(()()))" height={56} zoom={1.4} inCore={false} />,
  hub: <Specimen marked="e" />,
  region: <Specimen marked="deh" />,
  shape: <ShapePicture shape="(()())" height={56} zoom={1.8} />,
  multiplier: <Specimen kept="efghij" marked="efh" ringed="e" />,
  placements: <Specimen kept="abcdef" marked="bde" ringed="e" />,
  "search step": <Specimen marked="ab" ringed="d" />,
  "coreness abort": <Specimen marked="bd" crossed="e" />,
  "null model": <Switch />,
  "z-score": (
    <Bell>
      <path
        d="M100 54V14M42 36h56m-5-4 5 4-5 4"
        fill="none"
        stroke="var(--accent)"
        stroke-width={2}
      />
    </Bell>
  ),
  "q-value": (
    <Bell>
      <path d="M60 54V39c5 9 11 15 22 15z" fill="var(--deep)" />
    </Bell>
  ),
  estimate: (
    <Bell>
      <path d="M18 36h48m0-5v10M18 31v10" stroke="var(--accent)" stroke-width={2} />
    </Bell>
  ),
};
