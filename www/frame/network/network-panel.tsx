// The panel that names the network, and offers the examples and the ways to open a file.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { edgesText } from "../../shared/drawing/summaries.js";
import {
  EXAMPLES,
  type Example,
  findExample,
  type Parameter,
  SEED,
} from "../../shared/examples/catalogue.js";
import { current, type OpenNetwork, opening, wayBack } from "../../shared/state/network.js";
import type { ExampleChoice } from "../../shared/state/recipe.js";
import { returnTo, revise } from "../../shared/state/revise.js";
import { NumberField, Slider } from "../../shared/ui/controls.js";
import { counted } from "../../shared/ui/format.js";
import { lazy } from "../../shared/ui/lazy.js";
import { OpenFile } from "../import/open-file.js";
import "./network-panel.css";
import { openExample } from "../../shared/examples/open-example.js";

const Kinds = lazy(async () => (await import("./kinds.js")).Kinds);

/** A plain example has no directions or types to choose, so it needs none of their code. */
function mayHaveKinds({ example, edited: { data }, options }: OpenNetwork): boolean {
  const columns = [...(data.vertexAttributes ?? []), ...(data.edgeAttributes ?? [])];
  return !example || options.directed || columns.length > 0;
}

function Parameters({
  choice,
  parameters,
}: {
  choice: ExampleChoice;
  parameters: Parameter[];
}): JSX.Element {
  // The sliders run ahead of the network, which takes a moment to follow.
  const [ahead, setAhead] = useState<Record<string, number>>();
  const settled = opening.status.value !== "running";
  useEffect(() => {
    if (settled) setAhead(undefined);
  }, [settled]);
  const values = ahead ?? choice.values;
  return (
    <div class="parameters">
      {parameters.map((parameter) => {
        const { key, label, min, max } = parameter;
        const Control = parameter === SEED ? NumberField : Slider;
        const onChange = (value: number): void => {
          const next = { ...values, [key]: value };
          setAhead(next);
          void openExample(choice.id, next);
        };
        return (
          <Control
            key={key}
            label={label}
            min={min}
            max={max}
            value={values[key]}
            onChange={onChange}
          />
        );
      })}
    </div>
  );
}

function groupOf({ group, parameters }: Example): string {
  return group ?? (parameters ? "Generated" : "Published");
}

function ExampleMenu({ chosen }: { chosen: string }): JSX.Element {
  return (
    <select
      aria-label="Example"
      value={chosen}
      onChange={({ currentTarget: { value } }) => void openExample(value)}
    >
      <option value="" disabled>
        Choose an example…
      </option>
      {[...new Set(EXAMPLES.map(groupOf))].map((group) => (
        <optgroup key={group} label={group}>
          {EXAMPLES.filter((example) => groupOf(example) === group).map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

function EditCount({ open }: { open: OpenNetwork }): JSX.Element | null {
  const { edits, aside } = open.recipe;
  if (edits.length === 0) return null;
  const all = counted(edits.length, "edit");
  return (
    <p class="hint" data-testid="edits">
      {aside ? "The original." : `After ${all}.`}{" "}
      <button type="button" class="link way-back" onClick={() => revise({ aside: !aside })}>
        {aside ? `Back to ${all}` : "Show the original"}
      </button>
    </p>
  );
}

function WayBack(): JSX.Element | null {
  const moment = wayBack.value;
  if (!moment) return null;
  const { length } = moment.recipe.edits;
  return (
    <button type="button" class="link way-back clipped" onClick={() => returnTo(moment)}>
      Back to {moment.original.title}
      {length > 0 && ` (${counted(length, "edit")})`}
    </button>
  );
}

export function NetworkPanel(): JSX.Element {
  const open = current.value;
  const example = findExample(open?.example?.id);
  return (
    <section class="side-panel network-panel" aria-labelledby="network-heading">
      <h2 id="network-heading" class="eyebrow">
        Network
      </h2>
      <div>
        <p class="side-panel-title clipped" data-testid="network-title" title={open?.title}>
          {open?.title ?? "Starting…"}
        </p>
        <p class="muted" data-testid="network-size">
          {open && `${counted(open.info.vertices, "vertex", "vertices")}, ${edgesText(open)}`}
        </p>
        {open && <EditCount open={open} />}
      </div>
      <ExampleMenu chosen={example?.id ?? ""} />
      {example?.credit && (
        <details class="hint">
          <summary>Source and licence</summary>
          {example.credit}
        </details>
      )}
      {open?.example && example?.parameters && (
        <Parameters key={example.id} choice={open.example} parameters={example.parameters} />
      )}
      <OpenFile />
      {open && mayHaveKinds(open) && <Kinds open={open} />}
      <WayBack />
      {open && opening.status.value === "running" && (
        <p class="opening patient" role="status">
          Opening…
          <button type="button" class="button small" onClick={() => opening.cancel()}>
            Cancel
          </button>
        </p>
      )}
    </section>
  );
}
