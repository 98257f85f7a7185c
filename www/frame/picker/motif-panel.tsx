import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { chooseMotif, type Motif, motif, readMotif } from "../../shared/state/motif.js";
import { messageOf } from "../../shared/state/notices.js";
import { isOneOf, saved } from "../../shared/state/saved.js";
import { useTask } from "../../shared/state/task.js";
import { Segmented, Slider } from "../../shared/ui/controls.js";
import { Editor } from "./editor.js";
import { FAMILIES, GALLERY, MAX_MOTIF_VERTICES } from "./gallery.js";
import "./picker.css";

const mode = saved("picker", "gallery", isOneOf("gallery", "families", "draw"));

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

function Gallery(): JSX.Element {
  const motifs = useTask(() => Promise.all(GALLERY.map(readMotif)), []).result.value;
  return (
    <div class="tiles">
      {motifs?.map((shown) => (
        <Tile
          key={shown.text}
          shown={shown}
          caption={shown.text.replace(/(\w+):(\d+)/, "$2-$1")}
          pressed={shown.graph6 === motif.value?.graph6}
          onClick={() => void chooseMotif(shown.text)}
        />
      ))}
    </div>
  );
}

function Families(): JSX.Element {
  const samples = useTask(() => Promise.all(FAMILIES.map(({ name }) => readMotif(`${name}:6`))), [])
    .result.value;
  const now = motif.value;
  const family = FAMILIES.find(({ name }) => now?.text.startsWith(`${name}:`));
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
          FAMILIES.map((each, at) => (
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

function MotifText(): JSX.Element {
  const now = motif.value;
  const [text, setText] = useState("");
  const [problem, setProblem] = useState<string>();
  useLayoutEffect(() => {
    setText(now?.text ?? "");
    setProblem(undefined);
  }, [now]);
  const submit = (event: Event): void => {
    event.preventDefault();
    setProblem(undefined);
    void chooseMotif(text.trim(), (error) => setProblem(messageOf(error)));
  };
  return (
    <form class="field" onSubmit={submit}>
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
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      {problem ? (
        <p id="motif-help" class="hint error" role="alert">
          {problem}
        </p>
      ) : (
        <p id="motif-help" class="hint">
          Or type <code>star:8</code> or <code>a-b,b-c</code>, then Enter.
        </p>
      )}
    </form>
  );
}

export function MotifPanel(): JSX.Element {
  const now = motif.value;
  return (
    <section class="choice" aria-labelledby="motif-heading">
      <h2 id="motif-heading" class="eyebrow">
        Motif
      </h2>
      <Segmented
        label="How to choose a motif"
        value={mode.value}
        options={[
          ["gallery", "Gallery"],
          ["families", "Families"],
          ["draw", "Draw"],
        ]}
        onChange={(value) => {
          mode.value = value;
        }}
      />
      {now && mode.value === "gallery" && <Gallery />}
      {now && mode.value === "families" && <Families />}
      {now && mode.value === "draw" && <Editor shown={now} />}
      <MotifText />
    </section>
  );
}
