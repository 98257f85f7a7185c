import type { JSX } from "preact";
import { bound } from "../state/bound.js";
import { induced } from "../state/count.js";
import { Checkbox } from "./controls.js";

export function InducedSwitch(): JSX.Element {
  return (
    <div class="induced-switch hint">
      <Checkbox label="Induced" {...bound(induced)} />
      {induced.value
        ? "no further edges among a copy’s vertices"
        : "off, so further edges are allowed in a copy"}
    </div>
  );
}
