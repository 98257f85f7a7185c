// The left column, where the network and the motif are chosen.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { total } from "../shared/state/count.js";
import { motif, motifTitle } from "../shared/state/motif.js";
import { current } from "../shared/state/network.js";
import { drawer } from "../shared/state/screen.js";
import { readable } from "../shared/ui/format.js";
import { Icon } from "../shared/ui/icon.js";
import { lazy } from "../shared/ui/lazy.js";
import { useSize } from "../shared/ui/use-size.js";
import { NetworkPanel } from "./network/network-panel.js";
import { MotifPanel } from "./picker/motif-panel.js";

const DirectionsOffer = lazy(async () => (await import("./network/kinds.js")).DirectionsOffer);

/** The network and motif panels. On a phone each folds into a drawer above the drawing. */
export function SidePanels(): JSX.Element {
  const open = drawer.value;
  const handles = useRef<HTMLDivElement>(null);
  const hasDrawers = useSize(handles).height > 0;
  const original = current.value?.original;
  // A file and an example with sliders have more to choose, and keep their drawer.
  useEffect(() => {
    if (original?.example && Object.keys(original.example.values).length === 0)
      drawer.value = undefined;
  }, [original]);
  // A drawer that shuts takes its height with it, and the page may have been scrolled past that.
  useEffect(() => {
    if (open) return () => handles.current?.scrollIntoView({ block: "nearest" });
  }, [open]);
  // The results can be far down a phone's page, so the handle has the count too.
  const count = total.value !== undefined && ` · ${readable(total.value, 6)} found`;
  const drawers = [
    { name: "Network", value: current.value?.title, Panel: NetworkPanel },
    { name: "Motif", value: motif.value && motifTitle(motif.value), Panel: MotifPanel },
  ];
  return (
    <div class="side-panels">
      <div class="drawer-handles" ref={handles}>
        {drawers.map(({ name, value }) => (
          <button
            key={name}
            type="button"
            aria-expanded={name === open}
            onClick={() => {
              drawer.value = name === open ? undefined : name;
            }}
          >
            <span class="eyebrow clipped">
              {name}
              {name === "Motif" && count}
            </span>
            <strong class="clipped">{value ?? "…"}</strong>
            <Icon name="chevron" />
          </button>
        ))}
      </div>
      {hasDrawers && current.value?.original.report && open !== "Network" && (
        <div class="drawer-offer">
          <DirectionsOffer open={current.value} />
        </div>
      )}
      {drawers.map(({ name, Panel }) => (
        <div key={name} class={name === open ? "drawer" : "drawer shut"}>
          <Panel />
        </div>
      ))}
    </div>
  );
}
