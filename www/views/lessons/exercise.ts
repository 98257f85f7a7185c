// A class shares an exercise by its seed, so what this gives for a seed must never change.
import { seededRandom } from "../../shared/graph/random.js";
import { type NamedEdge, ringOf } from "./practice.js";

export interface Exercise {
  edges: NamedEdge[];
  /** The root and the shape whose multiplier is asked for. */
  root: string;
  shape: string;
  /** Its trees hang at one vertex, so each instance with a tree is counted at one root. */
  motif: string;
}

const LETTERS = "ABCDEFGHJKLMNPRSTUVWXYZ";
const SHAPES = ["((())())", "((())(()))", "((()())())", "((()())(()))", "((())()())"];
const MOTIFS = ["paw", "cricket", "tadpole"];

/** Two cycles, perhaps joined by a path that looks like a tree's, with trees at three vertices. */
export function makeExercise(seed: number): Exercise {
  const random = seededRandom(seed);
  const below = (limit: number): number => Math.floor(random() * limit);
  const takeFrom = <T>(items: T[]): T => items.splice(below(items.length), 1)[0];
  const unused = [...LETTERS];
  const fresh = (count: number): string[] => Array.from({ length: count }, () => takeFrom(unused));

  const triangle = fresh(3);
  const second = fresh(3);
  const [bridge] = fresh(1);
  const joints: NamedEdge[][] = [
    [...ringOf(second), [triangle[0], bridge], [bridge, second[0]]],
    [...ringOf([bridge, ...second]), [triangle[0], bridge]],
    [...ringOf([triangle[0], bridge, second[0]]), ...ringOf(second)],
    [...ringOf([bridge, ...second]), [second[0], second[2]], [triangle[0], bridge]],
  ];
  const edges = [...ringOf(triangle), ...takeFrom(joints)];
  const hang = (parent: string, count: number): string[] => {
    const children = fresh(count);
    edges.push(...children.map((child): NamedEdge => [parent, child]));
    return children;
  };

  const root = triangle[1];
  const [large, middling, small] = hang(root, 3);
  hang(large, 2 + below(2));
  hang(middling, 1 + below(2));
  hang(small, below(2));
  const others = [triangle[2], bridge, ...second];
  hang(takeFrom(others), 1 + below(3));
  hang(hang(takeFrom(others), 1)[0], below(2));
  return { edges, root, shape: takeFrom([...SHAPES]), motif: takeFrom([...MOTIFS]) };
}
