import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Attribute, NetworkData } from "../../engine/index.js";
import { findAttribute, LOOP } from "../../shared/graph/attributes.js";
import type { OpenNetwork } from "../../shared/state/network.js";
import { typeCandidates } from "../../shared/state/recipe.js";
import { choose, recipe } from "../../shared/state/revise.js";
import { Checkbox, Select } from "../../shared/ui/controls.js";

type Option = readonly [name: string | undefined, text: string];

function optionsOf(attributes: Attribute[] | undefined, chosen: string | undefined): Option[] {
  const offered = new Set([...typeCandidates(attributes), findAttribute(attributes, chosen)]);
  return [...offered].flatMap((attribute) => (attribute ? [[attribute.name, attribute.name]] : []));
}

function hasLoops({ edges }: NetworkData): boolean {
  return edges.some((end, at) => at % 2 === 0 && end === edges[at + 1]);
}

export function DirectedSwitch(): JSX.Element {
  return (
    <Checkbox
      label="Directed"
      value={Boolean(recipe.value.choices.directed)}
      onChange={(directed) => choose({ directed: directed || undefined })}
    />
  );
}

/** What counts beside who is joined to whom. Each control shows only where the data offers it. */
export function Kinds({ open }: { open: OpenNetwork }): JSX.Element | null {
  const { data } = open.edited;
  const { directed, edgeType, vertexType } = recipe.value.choices;
  const [ofEdges, ofVertices] = useMemo(() => {
    const loops: Option[] =
      hasLoops(data) && !findAttribute(data.vertexAttributes, LOOP) ? [[LOOP, "self-loops"]] : [];
    return [
      optionsOf(data.edgeAttributes, edgeType),
      [...optionsOf(data.vertexAttributes, vertexType), ...loops],
    ];
  }, [data, edgeType, vertexType]);
  const offersDirections =
    !(open.example || open.original.report?.undirected) || data.directed || directed;
  if (!offersDirections && ofEdges.length + ofVertices.length === 0) return null;
  return (
    <div class="kinds">
      {offersDirections && (
        <div class="kinds-direction">
          <DirectedSwitch />
          {!open.example && <span class="hint">first end to second</span>}
        </div>
      )}
      {ofEdges.length > 0 && (
        <Select<string | undefined>
          label="Edge types"
          value={edgeType}
          options={[[undefined, "None"], ...ofEdges]}
          onChange={(edgeType) => choose({ edgeType })}
        />
      )}
      {ofVertices.length > 0 && (
        <Select<string | undefined>
          label="Vertex types"
          value={vertexType}
          options={[[undefined, "None"], ...ofVertices]}
          onChange={(vertexType) => choose({ vertexType })}
        />
      )}
    </div>
  );
}
