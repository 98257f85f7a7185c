// What the editing tools do to vertices, which are numbers in the open network.
import { layoutKind, scene, view } from "../../shared/drawing/state.js";
import { findAttribute, tally, valueAt } from "../../shared/graph/attributes.js";
import type { Change, Values } from "../../shared/graph/edits.js";
import { freeSpot } from "../../shared/layout/keep-places.js";
import { selection } from "../../shared/state/marks.js";
import type { OpenNetwork } from "../../shared/state/network.js";
import { recipe } from "../../shared/state/revise.js";
import { joining } from "./edge-actions.js";
import { editAndTell, fileColumns, misfit, refuse, typeColumn } from "./editing.js";

/** In a two-mode network, a vertex that grows from one side belongs to the other, and a lone one to the larger. */
function otherSide({ network: { data } }: OpenNetwork, from = -1): Values {
  const modes = findAttribute(data.vertexAttributes, data.modes);
  const side = modes && [...tally(modes).keys()].find((value) => value !== valueAt(modes, from));
  return modes && side ? [[modes.name, side]] : [];
}

/** Without a place, the vertex goes to a free spot near the middle of the view. */
export async function addVertex(
  open: OpenNetwork,
  from?: number,
  place?: { x: number; y: number },
): Promise<boolean> {
  // The recipe runs ahead of the open network when edits come quickly.
  const changes = recipe.peek().edits.flat();
  const { names } = open.original.data;
  const taken = new Set([
    ...names,
    ...changes.flatMap((change) => ("name" in change ? change.name : [])),
  ]);
  const id = names.length + changes.filter((change) => change.do === "add").length;
  let number = 1;
  while (taken.has(`v${number}`)) number++;
  const [shown, now] = [scene.peek(), view.peek()];
  const [x, y] = place
    ? [place.x, place.y]
    : shown && now
      ? freeSpot(shown.x, shown.y, [now.x, now.y])
      : [0, 0];
  const rounded = (along: number): number => Math.round(100 * along) / 100;
  const added: Change = {
    do: "add",
    name: `v${number}`,
    at: [layoutKind.peek(), rounded(x), rounded(y)],
  };
  const values = otherSide(open, from);
  const side: Change[] = values.length > 0 ? [{ do: "describe", vertex: id, values }] : [];
  if (from === undefined) return editAndTell([added, ...side]);
  const joined = joining(open, open.ids[from], id);
  return joined !== undefined && editAndTell([added, ...side, joined.change], joined.choices);
}

export function removeVertex({ ids }: OpenNetwork, vertex: number): Promise<boolean> {
  selection.value = null;
  return editAndTell([{ do: "remove", vertex: ids[vertex] }]);
}

export async function rename(
  { ids, edited }: OpenNetwork,
  vertex: number,
  name: string,
): Promise<boolean> {
  if (name === "") return refuse("A vertex needs a name.");
  if (edited.data.names.includes(name))
    return refuse(`Another vertex is called “${name}” already.`);
  return editAndTell([{ do: "rename", vertex: ids[vertex], name }]);
}

export async function setVertexType(
  open: OpenNetwork,
  vertex: number,
  type: string,
): Promise<boolean> {
  const vertexType = typeColumn(open, "vertexType");
  const problem = misfit(findAttribute(fileColumns(open, "vertexType"), vertexType), type);
  if (problem) return refuse(problem);
  const values: Values = [[vertexType, type]];
  return editAndTell([{ do: "describe", vertex: open.ids[vertex], values }], { vertexType });
}
