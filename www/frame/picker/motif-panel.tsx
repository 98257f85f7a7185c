// The panel that chooses the motif: from the gallery, from a family, on the board or as text.
import { batch, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Info } from "../../engine/index.js";
import { isSuggested, suggested } from "../../shared/examples/first-view.js";
import { motifText } from "../../shared/graph/motif-text.js";
import { TRIADS } from "../../shared/graph/triads.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { bound } from "../../shared/state/bound.js";
import { chooseMotif, type Motif, motif, readMotif } from "../../shared/state/motif.js";
import { current, type OpenNetwork } from "../../shared/state/network.js";
import { messageOf } from "../../shared/state/notices.js";
import { isOneOf, saved } from "../../shared/state/saved.js";
import { drawer } from "../../shared/state/screen.js";
import { useTask } from "../../shared/state/task.js";
import { Segmented, Slider } from "../../shared/ui/controls.js";
import { Form } from "../../shared/ui/form.js";
import { lazy } from "../../shared/ui/lazy.js";
import { draft } from "./draft.js";
import {
  CLASSICS,
  DIRECTED_FAMILIES,
  type Entry,
  FAMILIES,
  GALLERY,
  MAX_MOTIF_VERTICES,
  TWO_MODE_GALLERY,
} from "./gallery.js";
import "./picker.css";

const MotifBoard = lazy(async () => (await import("./editor.js")).MotifBoard);

const mode = saved("picker", "gallery", isOneOf("gallery", "families", "draw"));

/** Each pick starts the board afresh, even that of the motif beside which a drawing is unfinished. */
const picks = signal(0);

/** For a choice that is made in one step, after which a phone's drawer has done its job. */
async function pickMotif(...choice: Parameters<typeof chooseMotif>): Promise<void> {
  if (!(await chooseMotif(...choice))) return;
  batch(() => {
    suggested.value = [];
    drawer.value = undefined;
    draft.value = null;
    picks.value++;
  });
}

function Tile(props: {
  shown: Motif;
  caption: string;
  pressed: boolean;
  onClick(): void;
}): JSX.Element {
  return (
    <button type="button" class="tile" aria-pressed={props.pressed} onClick={props.onClick}>
      <MotifPicture motif={props.shown} size={38} label="" />
      {props.caption}
    </button>
  );
}

function Tiles({ entries }: { entries: readonly Entry[] }): JSX.Element {
  const motifs = useTask(() => Promise.all(entries.map(([text]) => readMotif(text))), [entries])
    .result.value;
  return (
    <>
      {motifs?.map((shown, at) => (
        <Tile
          key={shown.text}
          shown={shown}
          caption={entries[at][1]}
          pressed={shown.motif === motif.value?.motif}
          onClick={() => void pickMotif(shown.text)}
        />
      ))}
    </>
  );
}

const [PLAIN, TWO_MODE] = [GALLERY, TWO_MODE_GALLERY].map((texts) =>
  texts.map((text): Entry => [text, text.replace(/(\w+):(\d+)/, "$2-$1")]),
);

function Gallery(): JSX.Element {
  const { directed, twoMode } = current.value?.info ?? {};
  const plain = <Tiles entries={twoMode ? TWO_MODE : PLAIN} />;
  if (!directed) return <div class="tiles">{plain}</div>;
  return (
    <>
      <div class="tiles">
        <Tiles entries={CLASSICS} />
      </div>
      <details open>
        <summary class="hint">The 13 triads</summary>
        <div class="tiles five">
          <Tiles entries={TRIADS} />
        </div>
      </details>
      <details>
        <summary class="hint">In any direction</summary>
        <div class="tiles">{plain}</div>
      </details>
    </>
  );
}

function Families(): JSX.Element {
  const directed = current.value?.info.directed;
  const families = directed ? [...FAMILIES, ...DIRECTED_FAMILIES] : FAMILIES;
  const samples = useTask(
    () => Promise.all(families.map(({ name }) => readMotif(`${name}:6`))),
    [directed],
  ).result.value;
  const now = motif.value;
  const family = families.find(({ name }) => now?.text.startsWith(`${name}:`));
  const [size, setSize] = useState(now?.vertices ?? 5);
  useLayoutEffect(() => setSize(now?.vertices ?? size), [now]);
  const choose = ({ name, least }: (typeof FAMILIES)[number], vertices: number): void => {
    setSize(vertices);
    void chooseMotif(`${name}:${Math.max(least, vertices)}`);
  };
  return (
    <>
      <div class="tiles five">
        {samples &&
          families.map((each, at) => (
            <Tile
              key={each.name}
              shown={samples[at]}
              caption={each.name}
              pressed={each === family}
              onClick={() => choose(each, size)}
            />
          ))}
      </div>
      <Slider
        label="Motif vertices"
        min={(family ?? FAMILIES[0]).least}
        max={MAX_MOTIF_VERTICES}
        value={size}
        onChange={(vertices) => choose(family ?? FAMILIES[0], vertices)}
      />
    </>
  );
}

/** A motif that shows how to ask for what this network has. */
function sampleText(info: Info | undefined): string {
  const [vertexType, type] = [info?.vertexTypes, info?.edgeTypes].map((types) => types?.[0]?.name);
  const directed = Boolean(info?.directed);
  const links = [
    { from: 0, to: 1, directed, type },
    { from: 1, to: 2, directed },
  ];
  return motifText(
    {
      vertices: 3,
      edges: [
        [0, 1],
        [1, 2],
      ],
      links,
      vertexTypes: [vertexType],
    },
    (vertex) => "abc"[vertex],
  );
}

/**
 * A word in a typed motif that is also a vertex's name, and so might be meant as that vertex.
 * A motif that uses only a, b, c or 1, 2, 3 is written in the usual way, and means no such thing.
 */
function namesakeIn(typed: Motif | undefined, open: OpenNetwork | undefined): string | undefined {
  if (!typed || !open) return undefined;
  const { vertexNames, text, vertices } = typed;
  const isUsual = (word: string): boolean =>
    Number(word) <= vertices || (/^[a-z]$/.test(word) && word.charCodeAt(0) - 97 < vertices);
  return vertexNames.find(
    (word) => !isUsual(word) && text.includes(word) && open.network.data.names.includes(word),
  );
}

function MotifText(): JSX.Element {
  const now = motif.value;
  const [text, setText] = useState("");
  const [problem, setProblem] = useState<string>();
  const isTyping = useRef(false);
  useLayoutEffect(() => {
    // The page may suggest a motif for a new file while the reader is already typing one.
    if (isTyping.current && isSuggested(now)) return;
    setText(now?.text ?? "");
    setProblem(undefined);
  }, [now]);
  const namesake = useMemo(() => namesakeIn(now, current.value), [now, current.value]);
  const submit = (): void => {
    setProblem(undefined);
    void pickMotif(text.trim(), (error) => setProblem(messageOf(error)));
  };
  return (
    <Form class="field motif-form" onSubmit={submit}>
      <input
        type="text"
        class="motif-text"
        aria-label="Motif as text"
        aria-describedby="motif-help"
        aria-invalid={problem !== undefined}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        enterkeyhint="go"
        value={text}
        onInput={({ currentTarget }) => {
          isTyping.current = true;
          setText(currentTarget.value);
        }}
        onBlur={() => {
          isTyping.current = false;
        }}
      />
      {problem ? (
        <p id="motif-help" class="hint error" role="alert">
          {problem}
        </p>
      ) : (
        <p id="motif-help" class="hint">
          {namesake === undefined ? (
            <>
              Or type <code>star:8</code> or <code>{sampleText(current.value?.info)}</code>.
            </>
          ) : (
            <span role="status">
              Here <code>{namesake}</code> stands for any vertex. For those with the vertex of that
              name, find it and choose “with {namesake}” under the count.
            </span>
          )}
        </p>
      )}
    </Form>
  );
}

export function MotifPanel(): JSX.Element {
  const now = motif.value;
  return (
    <section class="side-panel" aria-labelledby="motif-heading">
      <h2 id="motif-heading" class="eyebrow">
        Motif
      </h2>
      <Segmented
        label="How to choose a motif"
        {...bound(mode)}
        options={[
          ["gallery", "Gallery"],
          ["families", "Families"],
          ["draw", "Draw"],
        ]}
      />
      {now && mode.value === "gallery" && <Gallery />}
      {now && mode.value === "families" && <Families />}
      {now && mode.value === "draw" && <MotifBoard key={picks.value} shown={now} />}
      <MotifText />
    </section>
  );
}
