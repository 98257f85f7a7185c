// The Narrow tool: the controls that keep a part of the network.
import type { JSX } from "preact";
import type { Attribute } from "../../engine/index.js";
import { edgeTypes, tally, vertexTypes } from "../../shared/graph/attributes.js";
import { selection } from "../../shared/state/marks.js";
import { current, type OpenNetwork } from "../../shared/state/network.js";
import { narrowBy, recipe } from "../../shared/state/revise.js";
import { Checkbox, Select } from "../../shared/ui/controls.js";
import { counted, grouped } from "../../shared/ui/format.js";
import { Conditions } from "./conditions.js";
import { HistoryButtons } from "./history-buttons.js";

const STEPS = [1, 2, 3, 4, 5, 6];

function Types(props: {
  title: string;
  field: "withoutVertexTypes" | "withoutEdgeTypes";
  types: Attribute | undefined;
}): JSX.Element | null {
  const { title, field, types } = props;
  const without = recipe.value.narrowing[field] ?? [];
  if (!types) return null;
  const toggle = (type: string, kept: boolean): void => {
    const next = kept ? without.filter((other) => other !== type) : [...without, type];
    void narrowBy({ [field]: next.length > 0 ? next : undefined });
  };
  return (
    <fieldset class="narrowing-types">
      <legend class="field-label">{title}</legend>
      {[...tally(types)].map(([type, size]) => (
        <Checkbox
          key={type}
          label={`${type} (${grouped(size)})`}
          value={!without.includes(type)}
          onChange={(kept) => toggle(type, kept)}
        />
      ))}
    </fieldset>
  );
}

/** Around the vertex that it is around already, or else around the selected one. */
function EgoNetwork({ open: { ids, edited } }: { open: OpenNetwork }): JSX.Element {
  const { around } = recipe.value.narrowing;
  const centre = around && edited.ids.includes(around[0]) ? around[0] : ids[selection.value ?? -1];
  const name = edited.data.names[edited.ids.indexOf(centre)];
  return (
    <Select
      label="Ego network"
      value={name !== undefined && around?.[0] === centre ? around[1] : 0}
      options={
        name === undefined
          ? [[0, "Select a vertex first"]]
          : [
              [0, "Any distance"],
              ...STEPS.map((steps) => [steps, `${counted(steps, "step")} from ${name}`] as const),
            ]
      }
      onChange={(steps) => narrowBy({ around: steps > 0 ? [centre, steps] : undefined })}
    />
  );
}

export function NarrowTool(): JSX.Element | null {
  const open = current.value;
  if (!open) return null;
  const { core = 0, largestComponent = false } = recipe.value.narrowing;
  const cores = Array.from({ length: Math.max(1, core, open.info.maxCoreness) }, (_, at) => at + 1);
  return (
    <>
      <div class="tool-head">
        <p class="hint">Only what is kept is drawn and counted.</p>
        <HistoryButtons />
      </div>
      <div class="narrowings">
        <EgoNetwork open={open} />
        <Select
          label="Core"
          value={core}
          options={[[0, "Any coreness"], ...cores.map((k) => [k, `The ${k}-core`] as const)]}
          onChange={(k) => narrowBy({ core: k || undefined })}
        />
        <Checkbox
          label="Largest component"
          value={largestComponent}
          onChange={(only) => narrowBy({ largestComponent: only || undefined })}
        />
        <Types title="Vertex types" field="withoutVertexTypes" types={vertexTypes(open.chosen)} />
        <Types title="Edge types" field="withoutEdgeTypes" types={edgeTypes(open.chosen)} />
        <Conditions key={open.original.title} open={open} />
      </div>
    </>
  );
}
