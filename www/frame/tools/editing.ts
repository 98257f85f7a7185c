// What all edits share: where types are written, what is refused, and a word on what narrowing hides.
import {
  type Column,
  edgeColumns,
  findAttribute,
  isMissing,
  numberIn,
  vertexColumns,
} from "../../shared/graph/attributes.js";
import type { Change, Edit } from "../../shared/graph/edits.js";
import { linksOf } from "../../shared/graph/links.js";
import { current, type OpenNetwork } from "../../shared/state/network.js";
import { inform, reportError } from "../../shared/state/notices.js";
import { narrowingSteps } from "../../shared/state/question.js";
import type { Choices } from "../../shared/state/recipe.js";
import { edit } from "../../shared/state/revise.js";

export function refuse(reason: string): false {
  reportError(reason);
  return false;
}

type TypeChoice = "vertexType" | "edgeType";

/** The vertices' or the edges' columns that came with the network, and not from an edit. */
export function fileColumns({ original, edited }: OpenNetwork, of: TypeChoice): Column[] {
  const columnsOf = of === "vertexType" ? vertexColumns : edgeColumns;
  const own = columnsOf(original.data);
  return columnsOf(edited.data).filter(({ name }) => findAttribute(own, name));
}

/** The column that holds the types. Where none is chosen, it is a new one, and never the file's. */
export function typeColumn(open: OpenNetwork, of: TypeChoice): string {
  const own = fileColumns(open, of);
  let name = "type";
  while (own.some((column) => column.name.toLowerCase() === name)) name = `new ${name}`;
  return open.options[of] ?? name;
}

/** Why a value cannot go into a column, which keeps its kind. */
export function misfit(column: Column | undefined, value: string): string | undefined {
  if (!column || isMissing(value)) return undefined;
  if (column.kind === "number" && (Number.isNaN(numberIn(value)) || /,\d{3}$/.test(value)))
    return `${column.name} holds numbers, such as 1500.5, and “${value}” is none.`;
  if (column.kind === "boolean" && !/^(true|false)$/i.test(value))
    return `${column.name} holds only true and false, and not “${value}”.`;
  return undefined;
}

/** What became of a change, where the drawing does not show it. */
function unseen(change: Change, before: OpenNetwork, now: OpenNetwork): string | undefined {
  const hidden = `hidden by the narrowing to: ${narrowingSteps(now).join("; ")}.`;
  if (change.do === "remove" && change.vertex === now.recipe.narrowing.around?.[0]) {
    const name = before.edited.data.names[before.edited.ids.indexOf(change.vertex)];
    return `${name} was the centre of the ego network, so all distances count again.`;
  }
  if (change.do === "add" && !now.network.data.names.includes(change.name))
    return `${change.name} was added, but is ${hidden}`;
  if (change.do === "describe" && !now.ids.includes(change.vertex))
    return `The vertex was changed, and is now ${hidden}`;
  if (change.do !== "join" && change.do !== "relabel") return undefined;
  const { from, to } = change.do === "join" ? change : change.edge;
  const ends = [now.ids.indexOf(from), now.ids.indexOf(to)];
  if (linksOf(now.network.data).some((it) => ends.includes(it.from) && ends.includes(it.to)))
    return undefined;
  return `The edge was ${change.do === "join" ? "added, but is" : "changed, and is now"} ${hidden}`;
}

/** Makes an edit, and says so if its effect is out of sight. */
export async function editAndTell(changes: Edit, choices?: Choices): Promise<boolean> {
  const before = current.peek();
  const isMade = await edit(changes, choices);
  const now = current.peek();
  if (isMade && before && now && narrowingSteps(before).length > 0) {
    const [news] = changes.flatMap((change) => unseen(change, before, now) ?? []);
    if (news) inform(news);
  }
  return isMade;
}
