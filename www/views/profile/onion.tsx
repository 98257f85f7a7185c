// The onion spectrum, and the slider that peels the drawing layer by layer.
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Info } from "../../engine/index.js";
import { BarChart } from "../../shared/charts/bar-chart.js";
import { corenessColor, corenessLegend } from "../../shared/charts/coreness.js";
import { peeledLayers, selection } from "../../shared/state/marks.js";
import { query } from "../../shared/state/query.js";
import { captionOf, question } from "../../shared/state/question.js";
import { useMarks, verticesWhere } from "../../shared/state/use-marks.js";
import { Slider } from "../../shared/ui/controls.js";
import { counted, grouped } from "../../shared/ui/format.js";
import "./profile.css";

const FRAME_MILLISECONDS = 600;
const MOST_FRAMES = 40;
const LINEAR_UP_TO = 30;
const PEELED_COLOR = "var(--line-strong)";

function describeLayer({ layer, vertices, coreness }: Info["onion"][number]): string {
  return `Layer ${grouped(layer)}: ${counted(vertices, "vertex", "vertices")} of coreness ${coreness}`;
}

/** Vertices by onion layer. A bar lights its layer, and a chosen vertex marks its bar. */
export function OnionSpectrum({ height }: { height: number }): JSX.Element {
  const { info, structure } = query();
  const { onion } = info;
  const [picked, setPicked] = useState(-1);
  const peeled = peeledLayers.value;
  const bars = useMemo(
    () =>
      onion.map(({ layer, vertices, coreness }) => ({
        value: vertices,
        color: layer <= peeled ? PEELED_COLOR : corenessColor(coreness),
      })),
    [onion, peeled],
  );
  const log = onion.some(({ vertices }) => vertices > LINEAR_UP_TO);
  const lit = onion[picked];
  useMarks(
    () =>
      lit && {
        highlight: {
          vertices: verticesWhere(structure.layer, (layer) => layer === lit.layer),
          label: describeLayer(lit),
        },
      },
    [lit],
    () => setPicked(-1),
  );
  useEffect(() => setPicked(-1), [peeled]);
  const ofSelection = selection.value === null ? -1 : (structure.layer[selection.value] ?? 0) - 1;
  const legend = corenessLegend(onion.slice(peeled), ["1-shell", "2-shell", "deeper"]);
  if (peeled > 0) legend.unshift([PEELED_COLOR, "peeled"]);
  return (
    <BarChart
      title={`Vertices in each layer${log ? ", log scale" : ""}`}
      height={height}
      xTitle="Onion layer, from the outside in"
      yTitle="Vertices"
      legend={legend}
      saving={{ name: "onion-spectrum", caption: captionOf(question()) }}
      bars={bars}
      log={log}
      selected={lit ? picked : ofSelection}
      describe={(index) => describeLayer(onion[index])}
      onPick={setPicked}
    />
  );
}

function whatIsLeft({ onion }: Info, peeled: number): string {
  const next = onion[peeled];
  if (!next) return "Nothing is left.";
  const left = onion.slice(peeled).reduce((sum, { vertices }) => sum + vertices, 0);
  const size = counted(left, "vertex", "vertices");
  if (peeled === 0) return `The whole network: ${size}.`;
  if (next.coreness > Math.max(1, onion[peeled - 1].coreness)) {
    return `${size} left: exactly the ${next.coreness}-core.`;
  }
  return `${size} left, part-way through the ${next.coreness}-shell.`;
}

/** Peels the drawing layer by layer, by hand or as a short film. */
export function PeelSlider(props: {
  info: Info;
  value: number;
  onChange(layers: number): void;
}): JSX.Element {
  const { info, onChange } = props;
  const layers = info.onion.length;
  const peeled = Math.min(props.value, layers);
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    if (!playing) return;
    if (peeled >= layers) return setPlaying(false);
    const timer = setTimeout(
      () => onChange(Math.min(layers, peeled + Math.ceil(layers / MOST_FRAMES))),
      layers > MOST_FRAMES / 2 ? FRAME_MILLISECONDS / 2 : FRAME_MILLISECONDS,
    );
    return () => clearTimeout(timer);
  }, [playing, peeled, layers]);
  return (
    <div class="peel">
      <Slider
        label="Layers peeled"
        value={peeled}
        min={0}
        max={layers}
        onChange={(value) => {
          setPlaying(false);
          onChange(value);
        }}
      />
      <button
        type="button"
        class="button small"
        onClick={() => {
          if (peeled >= layers) onChange(0);
          setPlaying(!playing);
        }}
      >
        {playing ? "Pause" : "Play"}
      </button>
      <p role="status" data-testid="peel-left">
        {whatIsLeft(info, peeled)}
      </p>
    </div>
  );
}
