// The core-periphery layout of one component. `core.ts` places its 2-core, and `fans.ts` its trees.
import { Forest } from "../graph/forest.js";
import { placeCore, planCore } from "./core.js";
import { planFans } from "./fans.js";
import type { Component, Layout } from "./graph.js";

/** How far the core may be spaced out before the trees have to close ranks instead. */
const MAX_STRETCH = 1.15;
const MIN_STEP = 5.5;

/** Deeper cores inside, and each root's tree fanned outwards. */
export function corePeriphery(component: Component): Layout {
  const size = component.members.length;
  const layout: Layout = { x: new Float64Array(size), y: new Float64Array(size), coreDiscs: [] };
  const forest = new Forest(component);
  if (component.coreSize === 0) placeTree(layout, component, forest);
  else placeAroundCore(layout, component, forest);
  return layout;
}

function placeTree(layout: Layout, component: Component, forest: Forest): void {
  const clearance = component.radius[0] + 3.5;
  const plan = (step: number) => planFans(component, forest, Math.max(clearance, step), step);
  let step = MIN_STEP;
  while (plan(step).crowding > 1.2) step *= 1.15;
  plan(step).place(layout, [0]);
}

function placeAroundCore(layout: Layout, component: Component, forest: Forest): void {
  const maxDepth = forest.depth.reduce((a, b) => Math.max(a, b));
  const plan = (stretch: number, flare: number) => {
    const core = planCore(component, stretch);
    const step =
      Math.max(MIN_STEP, core.radius * Math.min(0.13, 0.4 / maxDepth)) * (maxDepth > 3 ? flare : 1);
    const gap = Math.max(3, 0.07 * core.radius) * flare;
    return { core, fans: planFans(component, forest, core.radius + gap, step) };
  };
  // A core that is small beside its trees can afford more room.
  const limit =
    MAX_STRETCH * Math.max(1, Math.sqrt(component.members.length / component.coreSize / 3));
  const maxFlare = limit ** 2 / MAX_STRETCH ** 2;
  let stretch = 1;
  let flare = 1;
  while (stretch < limit && plan(stretch, flare).fans.crowding > 1) stretch *= 1.08;
  while (flare < maxFlare && plan(stretch, flare).fans.crowding > 1) flare *= 1.15;
  const { core, fans } = plan(stretch, flare);

  const middles = placeCore(layout, component, core, fans, forest.below);
  fans.place(layout, middles);
  layout.coreDiscs = core.coreDiscs;
  if (middles.length === 0) return;
  // The largest tree points to the right, where a landscape screen has room for it.
  const sizes = fans.roots.map((root) => forest.below[root]);
  turn(layout, -middles[sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b)))]);
}

function turn({ x, y }: Layout, angle: number): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let vertex = 0; vertex < x.length; vertex++) {
    [x[vertex], y[vertex]] = [x[vertex] * cos - y[vertex] * sin, x[vertex] * sin + y[vertex] * cos];
  }
}
