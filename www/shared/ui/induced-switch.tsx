// The switch between instances and copies, which holds for every view.
import type { JSX } from "preact";
import { bound } from "../state/bound.js";
import { induced } from "../state/count.js";
import { Checkbox } from "./controls.js";
import { HelpTerm } from "./help-term.js";

export function InducedSwitch(): JSX.Element {
  return (
    <div class="induced-switch hint">
      <Checkbox label="Induced" {...bound(induced)} />
      <HelpTerm term="induced">
        {induced.value
          ? "no further edges among its vertices"
          : "off, so further edges are allowed"}
      </HelpTerm>
    </div>
  );
}
