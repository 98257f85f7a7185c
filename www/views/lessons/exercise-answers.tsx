// The engine's answers to an exercise, and how each comes about.
import type { JSX } from "preact";
import { Forest } from "../../shared/graph/forest.js";
import { layoutMotif } from "../../shared/pictures/motif-layout.js";
import { ShapePicture } from "../../shared/pictures/shape-picture.js";
import { readMotif } from "../../shared/state/motif.js";
import { counted } from "../../shared/ui/format.js";
import { Equation, Matrix } from "../hubs/derivation.js";
import type { Place } from "./board.js";
import { makeExercise } from "./exercise.js";
import { withPractice } from "./practice.js";

export const BOARD = { width: 440, height: 250, radius: 11 };

/** Lays the network out with no regard to its cores, lengthwise on the board. */
function placesOf(names: readonly string[], edges: readonly (readonly string[])[]) {
  const numbered = edges.map(([a, b]) => [names.indexOf(a), names.indexOf(b)] as const);
  const points = layoutMotif({ vertices: names.length, edges: numbered });
  const moment = (of: (x: number, y: number) => number): number =>
    points.reduce((sum, [x, y]) => sum + of(x, y), 0);
  const angle =
    Math.atan2(
      moment((x, y) => 2 * x * y),
      moment((x, y) => x * x - y * y),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const stretched = (values: number[], room: number): number[] => {
    const least = Math.min(...values);
    const most = Math.max(...values);
    const margin = BOARD.radius + 3;
    return values.map((value) => margin + ((value - least) / (most - least)) * (room - 2 * margin));
  };
  const xs = stretched(
    points.map(([x, y]) => x * cos + y * sin),
    BOARD.width,
  );
  const ys = stretched(
    points.map(([x, y]) => y * cos - x * sin),
    BOARD.height,
  );
  const places = names.map((name, at): [string, Place] => [name, [xs[at], ys[at]]]);
  return Object.fromEntries(places.sort(([a], [b]) => a.localeCompare(b)));
}

export function solve(seed: number) {
  const exercise = makeExercise(seed);
  return withPractice(exercise.edges, async (network) => {
    const { names } = network.data;
    const structure = await network.structure();
    const where = (test: (vertex: number) => boolean): string[] =>
      names.filter((_, vertex) => test(vertex)).sort();
    const { coreness, layer, root } = structure;
    const shellLayers = new Set(layer.filter((_, vertex) => coreness[vertex] < 2).sort());
    return {
      ...exercise,
      names,
      places: placesOf(names, exercise.edges),
      forest: new Forest(structure),
      core: where((vertex) => coreness[vertex] >= 2),
      roots: where((vertex) => root[vertex] === vertex),
      rounds: [...shellLayers].map((round) => where((vertex) => layer[vertex] === round)),
      derivation: await network.derive(exercise.root, exercise.shape),
      motif: await readMotif(exercise.motif),
      result: await network.count(exercise.motif),
    };
  });
}

export type Solved = Awaited<ReturnType<typeof solve>>;

export function WhyRoots(props: { solved: Solved; picked: readonly string[] }): JSX.Element {
  const { core, roots, rounds, names, forest } = props.solved;
  const missed = roots.filter((root) => !props.picked.includes(root));
  const wrong = props.picked.filter((name) => !roots.includes(name));
  const childrenOf = (root: string): string[] =>
    forest.children(names.indexOf(root)).map((child) => names[child]);
  return (
    <ul class="exercise-steps">
      <li>Peel off the leaves: {rounds.map((round) => round.join(" ")).join(", then ")}.</li>
      <li>
        That leaves the 2-core, {core.join(" ")}. The roots are those that lost a neighbour:{" "}
        <strong>{roots.join(" ")}</strong>.
      </li>
      {missed.map((root) => (
        <li key={root}>
          You missed {root}, which lost {childrenOf(root).sort().join(" ")}.
        </li>
      ))}
      {wrong.map((name) => (
        <li key={name}>
          {name} is no root: {core.includes(name) ? "no tree hangs from it" : "it is peeled off"}.
        </li>
      ))}
    </ul>
  );
}

export function WhyMultiplier({ solved }: { solved: Solved }): JSX.Element {
  return (
    <>
      <Matrix {...solved} />
      <Equation derivation={solved.derivation} />
    </>
  );
}

export function WhyCount({ solved: { result } }: { solved: Solved }): JSX.Element {
  const terms = result.roots.flatMap(({ root, shapes }) => shapes.map((it) => ({ root, ...it })));
  const parts = terms.map(({ placements, multiplier }) => placements * multiplier);
  return (
    <ul class="exercise-steps">
      <li>Wholly in the 2-core: {counted(result.inCore, "instance")}.</li>
      {terms.map(({ root, shape, placements, multiplier }) => (
        <li key={root + shape}>
          <ShapePicture shape={shape} height={26} /> hangs from {root} in{" "}
          {counted(multiplier, "way")}, and the rest fits the core there in{" "}
          {counted(placements, "way")}: {String(multiplier * placements)}.
        </li>
      ))}
      <li data-testid="exercise-sum">
        In all, {[result.inCore, ...parts].join(" + ")} = <strong>{String(result.count)}</strong>.
      </li>
    </ul>
  );
}
