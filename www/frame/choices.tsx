import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { motif, motifTitle } from "../shared/state/motif.js";
import { current } from "../shared/state/network.js";
import { Icon } from "../shared/ui/icon.js";
import { NetworkPanel } from "./network/network-panel.js";
import { MotifPanel } from "./picker/motif-panel.js";

/** The network and motif panels. On a phone each folds into a drawer above the drawing. */
export function Choices(): JSX.Element {
  const [open, setOpen] = useState<string>();
  const drawers = [
    { name: "Network", value: current.value?.title, Panel: NetworkPanel },
    { name: "Motif", value: motif.value && motifTitle(motif.value), Panel: MotifPanel },
  ];
  return (
    <div class="choices">
      <div class="drawer-handles">
        {drawers.map(({ name, value }) => (
          <button
            key={name}
            type="button"
            aria-expanded={name === open}
            onClick={() => setOpen(name === open ? undefined : name)}
          >
            <span class="eyebrow">{name}</span>
            <strong class="clipped">{value ?? "…"}</strong>
            <Icon name="chevron" />
          </button>
        ))}
      </div>
      {drawers.map(({ name, Panel }) => (
        <div key={name} class={name === open ? "drawer" : "drawer shut"}>
          <Panel />
        </div>
      ))}
      <a class="licences hint" href="./licences.txt" target="_blank" rel="noopener">
        Licences
      </a>
    </div>
  );
}
