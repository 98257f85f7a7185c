import { createHash } from "node:crypto";
import { expect, test, vi } from "vitest";
import { makeExercise } from "../../www/views/lessons/exercise.js";
import { BOARD, solve } from "../../www/views/lessons/exercise-answers.js";

vi.mock("../../www/engine/index.js", () => import("coremotif"));

const SEEDS = Array.from({ length: 200 }, (_, at) => at + 1);

// Classes hold links to these.
test("a seed keeps its exercise", () => {
  const digest = createHash("sha256").update(JSON.stringify(SEEDS.map(makeExercise)));
  expect(digest.digest("hex").slice(0, 12)).toBe("afbeae4c0da1");
});

test("every exercise has three roots, answers worth finding, and a legible picture", async () => {
  for (const seed of SEEDS) {
    const { roots, root, derivation, result, places } = await solve(seed);
    expect(roots, `seed ${seed}`).toHaveLength(3);
    expect(roots).toContain(root);
    expect(derivation.multiplier).toBeGreaterThan(0n);
    const terms = result.roots.flatMap(({ shapes }) => shapes);
    const sum = terms.reduce((sum, it) => sum + it.multiplier * it.placements, result.inCore);
    expect([sum > 0n, sum]).toEqual([true, result.count]);
    const points = Object.values(places);
    const gaps = points.flatMap(([x, y], at) =>
      points.slice(0, at).map(([a, b]) => Math.hypot(x - a, y - b)),
    );
    expect(Math.min(...gaps), `seed ${seed}`).toBeGreaterThan(2 * BOARD.radius);
  }
});
