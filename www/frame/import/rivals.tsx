// The other readings of a file that are about as likely as the one taken, side by side.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { NetworkData, ReadOptions, ReadReport } from "../../engine/index.js";
import { messageOf } from "../../shared/state/notices.js";
import type { Reading } from "../../shared/state/recipe.js";
import { counted } from "../../shared/ui/format.js";
import "./rivals.css";
import { read, readContents } from "./source.js";

const FIRST_EDGES = 4;
const MOST_RIVALS = 3;

interface Outline {
  size: string;
  edges: string[];
}

/** The size and the first edges of the simple network in some data. */
function outline({ names, edges }: NetworkData, line: string): Outline {
  const keys = new Float64Array(edges.length / 2);
  const first = new Map<number, string>();
  let pairs = 0;
  for (let at = 0; at < edges.length; at += 2) {
    const [from, to] = [edges[at], edges[at + 1]];
    if (from === to) continue;
    const key = Math.min(from, to) * names.length + Math.max(from, to);
    keys[pairs++] = key;
    if (first.size < FIRST_EDGES && !first.has(key))
      first.set(key, `${names[from]} ${line} ${names[to]}`);
  }
  const sorted = keys.subarray(0, pairs).sort();
  const distinct = sorted.reduce((count, key, at) => count + Number(key !== sorted[at - 1]), 0);
  return {
    size: `${counted(names.length, "vertex", "vertices")}, ${counted(distinct, "edge")}`,
    edges: [...first.values()],
  };
}

interface CardProps {
  label: string;
  reading: Reading;
  /** The reading on screen, which need not be read again. */
  data?: NetworkData;
  /** What stands between an edge's ends. */
  line: string;
  onChoose(): void;
}

function Card({ label, reading, data, line, onChoose }: CardProps): JSX.Element {
  const [shown, setShown] = useState<Outline | string>("Reading…");
  useEffect(() => {
    const stop = new AbortController();
    const contents = data ? Promise.resolve({ data }) : readContents(reading, stop.signal);
    contents.then(
      ({ data }) => setShown(outline(data, line)),
      (error) => stop.signal.aborted || setShown(`This fails: ${messageOf(error)}.`),
    );
    return () => stop.abort();
  }, [reading.file, reading.options, data, line]);
  return (
    <button type="button" class={`import-rival ${data ? "import-taken" : ""}`} onClick={onChoose}>
      <strong>{label}</strong>
      {typeof shown === "string" ? (
        <span class="muted">{shown}</span>
      ) : (
        <>
          <span>{shown.size}</span>
          <span class="import-rival-edges">
            {shown.edges.map((edge, at) => (
              <span key={at} class="clipped">
                {edge}
              </span>
            ))}
          </span>
        </>
      )}
    </button>
  );
}

interface Props {
  reading: Reading;
  data: NetworkData;
  report: ReadReport;
  /** Called when the reading on screen is kept, and no option says so. */
  onKeep(): void;
}

/** A report's doubts, with the reading taken and its rivals side by side. */
export function Rivals({ reading, data, report, onKeep }: Props): JSX.Element {
  const { doubts, confirm, alternatives } = report;
  const readAs = (options: ReadOptions): void => void read({ ...reading, options });
  const rivals = alternatives.filter(({ rival }) => rival).slice(0, MOST_RIVALS);
  const line = confirm?.transpose === undefined ? "–" : "→";
  return (
    <>
      <p class="import-doubts">{doubts.join(" ")}</p>
      <div class="import-rivals">
        <Card
          label="Keep this reading"
          reading={reading}
          data={data}
          line={line}
          onChoose={() => (confirm ? readAs(confirm) : onKeep())}
        />
        {rivals.map(({ label, options }) => (
          <Card
            key={label}
            label={label}
            line={line}
            reading={{ ...reading, options }}
            onChoose={() => readAs(options)}
          />
        ))}
      </div>
    </>
  );
}
