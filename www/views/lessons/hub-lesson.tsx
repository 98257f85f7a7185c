// Lesson 3: the stars at a hub are a binomial, which soon outgrows any listing.
import type { JSX } from "preact";
import { Plot, Ticks } from "../../shared/charts/plot.js";
import { linearAxis, roundTicks } from "../../shared/charts/scale.js";
import { bound } from "../../shared/state/bound.js";
import { isInteger, saved } from "../../shared/state/saved.js";
import { useTask } from "../../shared/state/task.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { Slider } from "../../shared/ui/controls.js";
import { duration } from "../../shared/ui/format.js";
import { Binomial, Term, Terms } from "../hubs/equation.js";
import { Lesson } from "./lesson.js";
import { leavesOf, ringOf, useLatestResult, withPractice } from "./practice.js";
import { useGoal } from "./progress.js";

const MOST_LEAVES = 200;
const STAR_LEAVES = { min: 2, max: 7 };
const LISTED_A_SECOND = 1e6;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

const hubDegree = saved("lessons.hub.degree", 12, isInteger(1, MOST_LEAVES));
const starLeaves = saved("lessons.hub.leaves", 5, isInteger(STAR_LEAVES.min, STAR_LEAVES.max));

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index);

/** For each star, by its leaves: its copies at hubs of 1, 2, 3, … leaves. */
function countStars(): Promise<Map<number, bigint[]>> {
  const hubs = range(1, MOST_LEAVES).map(String);
  const edges = [...ringOf(hubs), ...hubs.flatMap((hub) => leavesOf(hub, Number(hub)))];
  return withPractice(edges, async (network) => {
    const curves = new Map<number, bigint[]>();
    for (const leaves of range(STAR_LEAVES.min, STAR_LEAVES.max)) {
      const { roots } = await network.count(`star:${leaves + 1}`);
      const copies = hubs.map(() => 0n);
      for (const { root, shapes } of roots) {
        const whole = shapes.find(({ shape }) => shape === `(${"()".repeat(leaves)})`);
        copies[Number(root) - 1] = whole?.multiplier ?? 0n;
      }
      curves.set(leaves, copies);
    }
    return curves;
  });
}

/** A hub whose leaves lie like sunflower seeds, with one star among them picked out. */
function HubFigure({ degree, chosen }: { degree: number; chosen: number }): JSX.Element {
  const radius = Math.min(6, 36 / Math.sqrt(degree));
  const inner = degree <= 24 ? 1 : Math.max(0.12, 1 - (degree - 24) / 50);
  const leaves = range(0, degree - 1).map((leaf) => {
    const reach = 62 * Math.sqrt(1 - ((1 - inner) * leaf) / degree);
    const angle = inner === 1 ? (2 * Math.PI * leaf) / degree : leaf * GOLDEN_ANGLE;
    return [reach * Math.sin(angle), -reach * Math.cos(angle)];
  });
  const stride = inner === 1 ? degree / chosen : 1;
  const star =
    degree < chosen ? [] : range(0, chosen - 1).map((n) => leaves[Math.floor(n * stride)]);
  const spokes = (ends: number[][]): string => ends.map((end) => `M0 0L${end}`).join("");
  return (
    <svg viewBox="-72 -72 144 144" role="img" aria-label={`A hub with ${degree} leaves`}>
      <path d={spokes(leaves)} stroke="var(--line-strong)" stroke-width={radius / 6} />
      {leaves.map(([x, y], leaf) => (
        <circle key={leaf} cx={x} cy={y} r={radius} fill="var(--shell)" />
      ))}
      <path d={spokes(star)} stroke="var(--text)" stroke-width={1.6} />
      {star.map(([x, y], leaf) => (
        <circle
          key={leaf}
          cx={x}
          cy={y}
          r={Math.max(4.5, radius)}
          fill="var(--boundary)"
          stroke="var(--text)"
          stroke-width={1.3}
        />
      ))}
      <circle r={8} fill="var(--core)" stroke="var(--text)" stroke-width={1.8} />
    </svg>
  );
}

function Growth({ copies, degree }: { copies: readonly bigint[]; degree: number }): JSX.Element {
  const shown = copies.slice(0, Math.max(12, Math.ceil(degree * 1.15))).map(Number);
  return (
    <Plot title="Stars, by the hub’s degree" height={230} axis={linearAxis(shown)} below={14}>
      {(frame) => {
        const x = (at: number): number =>
          frame.left + (at / shown.length) * (frame.right - frame.left - 4);
        const points = shown.map((value, index) => `${x(index + 1)} ${frame.y(value)}`);
        return (
          <>
            <path
              d={`M${x(0)} ${frame.bottom}L${points.slice(0, degree).join("L")}V${frame.bottom}`}
              fill="var(--accent-soft)"
            />
            <path d={`M${points.join("L")}`} fill="none" stroke="var(--accent)" stroke-width={2} />
            <circle cx={x(degree)} cy={frame.y(shown[degree - 1])} r={4.5} fill="var(--accent)" />
            <Ticks
              frame={frame}
              ticks={roundTicks(0, shown.length, 4, 1).map((tick) => [x(tick), `${tick}`])}
            />
          </>
        );
      }}
    </Plot>
  );
}

export function HubLesson(): JSX.Element {
  const degree = hubDegree.value;
  const leaves = starLeaves.value;
  const copies = useLatestResult(useTask(countStars, []))?.get(leaves);
  const seconds = Number(copies?.[degree - 1] ?? 0n) / LISTED_A_SECOND;
  useGoal(seconds > 3600);
  return (
    <Lesson
      text={
        <>
          <p>
            Take a hub and any {leaves} of its leaves, and you have a star. So the hub has one star
            for every way of choosing them: a <dfn>binomial</dfn>.
          </p>
          <p>
            A search that visits instances one by one drowns here. Arithmetic gives the same number
            at once.
          </p>
        </>
      }
      tryIt="Grow the hub and the star until listing would take over an hour."
      answer={`Doubling a large hub multiplies its stars of ${leaves} leaves by about ${2 ** leaves}.`}
    >
      <div class="lesson-sliders">
        <Slider label="Hub’s degree" min={1} max={MOST_LEAVES} {...bound(hubDegree)} />
        <Slider label="Leaves of the star" {...STAR_LEAVES} {...bound(starLeaves)} />
      </div>
      <div class="hub-growth">
        <HubFigure degree={degree} chosen={leaves} />
        {copies && <Growth copies={copies} degree={degree} />}
      </div>
      {copies && (
        <Terms>
          <Term caption="choices">
            <Binomial from={degree} choose={leaves} />
          </Term>
          <Term sign="=" caption={`${leaves + 1}-vertex stars`} tone="result" testId="stars">
            <BigNumber value={copies[degree - 1]} maxDigits={15} />
          </Term>
        </Terms>
      )}
      {copies && (
        <p class="lesson-aside">
          Listing them at a million a second takes <strong>{duration(seconds)}</strong>.
        </p>
      )}
    </Lesson>
  );
}
