// Lesson 5: the three regions that an instance can lie in, and how coreness cuts the search short.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Region } from "../../engine/index.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { bound } from "../../shared/state/bound.js";
import type { OpenNetwork } from "../../shared/state/network.js";
import { isOneOf, saved } from "../../shared/state/saved.js";
import { useTask } from "../../shared/state/task.js";
import { verticesWhere } from "../../shared/state/use-marks.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { Segmented } from "../../shared/ui/controls.js";
import { counted, grouped } from "../../shared/ui/format.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { numbersIn, REGION_TEXT } from "../instances/use-sample.js";
import { Lesson } from "./lesson.js";
import { useGoal } from "./progress.js";
import {
  bundledExample,
  FIGURE_1,
  LessonDrawing,
  MotifChips,
  type MotifChoice,
  useLessonMotif,
  useLessonNetwork,
} from "./subject.js";

const stage = saved("lessons.regions.stage", "regions", isOneOf("regions", "aborts"));

/** The instances of one region that the reader can step through. */
const MOST_INSTANCES = 200;

// A square with a tree on it, and in it a 3-vertex path for each region.
const POINTS = [
  [6, 22],
  [20, 7],
  [20, 37],
  [34, 22],
  [52, 22],
  [66, 9],
  [66, 35],
];
const CORE_SIZE = 4;
const EDGES = ["01", "02", "13", "23", "34", "45", "46"].map((edge) => [...edge].map(Number));
const PATHS: Record<Region, number[]> = {
  inShell: [4, 5, 6],
  boundary: [1, 3, 4],
  inCore: [0, 1, 2],
};

function RegionSketch({ region }: { region: Region }): JSX.Element {
  const lit = PATHS[region];
  return (
    <svg class="region-sketch" viewBox="0 0 72 44" aria-hidden="true">
      {EDGES.map(([a, b]) => {
        const on = lit.includes(a) && lit.includes(b);
        return (
          <path
            key={`${a}${b}`}
            d={`M${POINTS[a]}L${POINTS[b]}`}
            stroke={on ? "var(--text)" : "var(--line-strong)"}
            stroke-width={on ? 2 : 1}
          />
        );
      })}
      {POINTS.map(([x, y], vertex) => {
        const color = vertex < CORE_SIZE ? "var(--core)" : "var(--shell)";
        const on = lit.includes(vertex);
        const fill = on ? color : `color-mix(in srgb, ${color} 35%, var(--card))`;
        return <circle key={vertex} cx={x} cy={y} r={on ? 5 : 3.5} fill={fill} />;
      })}
    </svg>
  );
}

interface FigureProps {
  open: OpenNetwork;
  choice: MotifChoice;
}

/** Only the paper's method gives up by coreness, so both stages ask for it by name. */
function useCount({ open, choice: { motif } }: FigureProps) {
  return useTask(
    (run) => open.network.count(motif.text, { ...run, method: "subtrees" }),
    [open, motif.text],
  );
}

function Regions(props: FigureProps): JSX.Element {
  const { network } = props.open;
  const { text } = props.choice.motif;
  const counting = useCount(props);
  const result = counting.result.value;
  const [clicks, setClicks] = useState<Region[]>([]);
  const region = clicks.at(-1);
  const instances = useTask(
    region &&
      ((run) => network.instances(text, { ...run, region, limit: MOST_INSTANCES, seed: 1 })),
    [network, text, region],
  ).result.value?.instances;
  const turn = clicks.filter((clicked) => clicked === region).length - 1;
  const names = instances?.[turn % instances.length];
  const halo = useMemo(() => names?.flatMap((name) => numbersIn(network).get(name) ?? []), [names]);
  const regions = Object.keys(PATHS) as Region[];
  const isSeen = (each: Region): boolean => clicks.includes(each) || result?.[each] === 0n;
  useGoal(clicks.length > 0 && regions.every(isSeen), false);
  return (
    <>
      <LessonDrawing open={props.open} halo={halo} />
      <div class="lesson-controls">
        <MotifChips {...props.choice} />
        <div class="patient">
          <TaskStatus task={counting} label="Counting" />
        </div>
        {result && (
          <div class="region-sum">
            {regions.map((each) => (
              <button
                key={each}
                type="button"
                class="button region-button"
                data-testid={each}
                disabled={result[each] === 0n}
                aria-pressed={each === region && halo !== undefined}
                onClick={() => setClicks([...clicks, each])}
              >
                <RegionSketch region={each} />
                <span class="region-name">{REGION_TEXT[each]}</span>
                <BigNumber value={result[each]} maxDigits={7} />
              </button>
            ))}
            <p data-testid="region-total">
              <span class="region-name">in all</span> <BigNumber value={result.count} />
            </p>
          </div>
        )}
      </div>
    </>
  );
}

function Aborts(props: FigureProps): JSX.Element {
  const { open, choice } = props;
  const { motif } = choice;
  const counting = useCount(props);
  const result = counting.result.value;
  const [isLit, setLit] = useState(false);
  const needed = Math.max(...motif.coreness);
  const deepEnough = useMemo(
    () => verticesWhere(open.structure.coreness, (coreness) => coreness >= needed),
    [open, needed],
  );
  useGoal(isLit);
  return (
    <>
      <LessonDrawing open={open} lit={isLit ? deepEnough : undefined} />
      <div class="lesson-controls">
        <MotifChips {...choice} />
        <div class="lesson-rest">
          <MotifPicture
            motif={motif}
            size={80}
            marked={verticesWhere(motif.coreness, (coreness) => coreness === needed)}
          />
          <p data-testid="deep-enough">
            This needs coreness {needed}, which <strong>{grouped(deepEnough.length)}</strong> of the{" "}
            {counted(open.info.vertices, "vertex", "vertices")} have.
          </p>
        </div>
        <button type="button" class="button" aria-pressed={isLit} onClick={() => setLit(!isLit)}>
          Light those vertices
        </button>
        <div class="patient">
          <TaskStatus task={counting} label="Counting" />
        </div>
        {result && (
          <p class="lesson-outcome" data-testid="early-abort">
            To find {counted(result.count, "instance")}, the search{" "}
            {result.corenessAborts > 0n ? (
              <strong>gave up early {counted(result.corenessAborts, "time")}.</strong>
            ) : (
              "never had to try a vertex that was too shallow."
            )}
          </p>
        )}
      </div>
    </>
  );
}

const STAGES = {
  regions: {
    Figure: Regions,
    example: FIGURE_1,
    motifs: ["path:3", "paw", "triangle", "a-b,a-c,a-d,b-c,b-d,c-d,d-e"],
    text: (
      <>
        <p>
          An instance lies in the shell, in the core, or across the <dfn>boundary</dfn>.
        </p>
        <p>
          Those in the shell are pure arithmetic. For the rest, search only for the part in the
          core, and multiply by what can hang from it.
        </p>
      </>
    ),
    tryIt: "Choose each region, to mark an instance there. Then try the other motifs.",
    answer: "Only a tree can lie wholly in the shell, since the shell has no cycle.",
  },
  aborts: {
    Figure: Aborts,
    example: bundledExample("karate"),
    motifs: ["clique:5", "clique:6"],
    text: (
      <>
        <p>
          A motif has cores too, and each of its vertices can only land on one whose coreness is at
          least its own.
        </p>
        <p>
          So the search can <dfn>give up early</dfn> on a vertex that is too shallow, however many
          neighbours it has.
        </p>
      </>
    ),
    tryIt: "Light the vertices that are deep enough for the clique.",
    answer: "Every instance lies among these. A try anywhere else ends at once.",
  },
};

function Stage({ id }: { id: keyof typeof STAGES }): JSX.Element | null {
  const { Figure, example, motifs } = STAGES[id];
  const open = useLessonNetwork(example);
  const choice = useLessonMotif(id, motifs);
  return open && choice ? <Figure open={open} choice={choice} /> : null;
}

export function RegionsLesson(): JSX.Element {
  const { text, tryIt, answer } = STAGES[stage.value];
  const options = [
    ["regions", "Three regions"],
    ["aborts", "Giving up early"],
  ] as const;
  return (
    <Lesson
      {...{ text, tryIt, answer }}
      stages={<Segmented label="Stage" options={options} {...bound(stage)} />}
    >
      <Stage key={stage.value} id={stage.value} />
    </Lesson>
  );
}
