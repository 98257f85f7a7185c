import type { Attribute, EdgeRoles, NetworkData } from "../../engine/index.js";
import { byPair, pairKey } from "../graph/links.js";

/** The network with each edge's instances as attributes: in all, then by role where there are several. */
export function withEdgeCounts(data: NetworkData, found: EdgeRoles, motif: string): NetworkData {
  const { edges, edgeAttributes = [], edgeKinds = [] } = data;
  const places = byPair(found.pairs, [...found.total.keys()]);
  const codes = Uint32Array.from(
    { length: edges.length / 2 },
    (_, edge) => places.get(pairKey(edges[2 * edge], edges[2 * edge + 1])) as number,
  );
  const subject = found.induced ? motif : `${motif} (not induced)`;
  const column = (name: string, counts: readonly bigint[]): Attribute => ({
    name: `${name} in ${subject}`,
    values: counts.map(String),
    codes,
  });
  const roles = found.roles.length > 1 ? found.roles : [];
  const added = [column("total", found.total), ...roles.map((it) => column(it.name, it.counts))];
  return {
    ...data,
    edgeAttributes: [...edgeAttributes, ...added],
    edgeKinds: [...edgeKinds, ...added.map(({ name }): [string, "number"] => [name, "number"])],
  };
}
