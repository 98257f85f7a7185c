// Adds a motif's count on each edge to a network's columns, for exports.
import type { Attribute, EdgeRoles, NetworkData } from "../../engine/index.js";
import { linksOf } from "../graph/links.js";

/** The network with each edge's instances as attributes: in all, then by role where there are several. */
export function withEdgeCounts(data: NetworkData, found: EdgeRoles, motif: string): NetworkData {
  const { edgeAttributes = [], edgeKinds = [] } = data;
  // Without directions and types, the pairs are the edges.
  const { ends, types, total, roles } = found.byEdge ?? {
    ends: found.pairs,
    total: found.total,
    roles: found.roles.map(({ counts }) => counts),
  };
  const keyOf = (from: number, to: number, type = ""): string =>
    data.directed || from < to ? `${from} ${to} ${type}` : `${to} ${from} ${type}`;
  const rows = new Map(
    total.map((_, row) => [keyOf(ends[2 * row], ends[2 * row + 1], types?.[row]), row]),
  );
  const codes = Uint32Array.from(
    linksOf(data),
    ({ from, to, type }) => rows.get(keyOf(from, to, type)) as number,
  );
  const subject = found.induced ? motif : `${motif} (not induced)`;
  const column = (name: string, counts: readonly bigint[]): Attribute => ({
    name: `${name} in ${subject}`,
    values: counts.map(String),
    codes,
  });
  const added = [column("total", total)];
  if (roles.length > 1) added.push(...roles.map((it, role) => column(found.roles[role].name, it)));
  return {
    ...data,
    edgeAttributes: [...edgeAttributes, ...added],
    edgeKinds: [...edgeKinds, ...added.map(({ name }): [string, "number"] => [name, "number"])],
  };
}
