import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { EXAMPLES, findExample, type Parameter, SEED } from "../../shared/examples/catalogue.js";
import { current, type ExampleChoice, opening } from "../../shared/state/network.js";
import { NumberField, Slider } from "../../shared/ui/controls.js";
import { counted } from "../../shared/ui/format.js";
import { OpenFile } from "../import/open-file.js";
import "./network-panel.css";
import { openExample } from "../../shared/examples/open-example.js";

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

function ExampleMenu({ chosen }: { chosen: string }): JSX.Element {
  return (
    <select
      aria-label="Example"
      value={chosen}
      onChange={({ currentTarget }) => void openExample(currentTarget.value)}
    >
      <option value="" disabled>
        Choose an example…
      </option>
      {[false, true].map((generated) => (
        <optgroup key={generated} label={generated ? "Generated" : "Published"}>
          {EXAMPLES.filter(({ parameters }) => Boolean(parameters) === generated).map(
            ({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ),
          )}
        </optgroup>
      ))}
    </select>
  );
}

export function NetworkPanel(): JSX.Element {
  const open = current.value;
  const example = findExample(open?.example?.id);
  return (
    <section class="choice" aria-labelledby="network-heading">
      <h2 id="network-heading" class="eyebrow">
        Network
      </h2>
      <div>
        <p class="choice-title clipped" data-testid="network-title" title={open?.title}>
          {open?.title ?? "Starting…"}
        </p>
        <p class="muted" data-testid="network-size">
          {open &&
            `${counted(open.info.vertices, "vertex", "vertices")}, ${counted(open.info.edges, "edge")}`}
        </p>
      </div>
      <ExampleMenu chosen={example?.id ?? ""} />
      {example?.credit && (
        <details class="hint">
          <summary>Source and licence</summary>
          {example.about} {example.credit}
        </details>
      )}
      {open?.example && example?.parameters && (
        <>
          <p class="hint">{example.about}</p>
          <Parameters key={example.id} choice={open.example} parameters={example.parameters} />
        </>
      )}
      <OpenFile />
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
