// The right column: a tab for each view, of which only the open one is rendered.
import type { JSX } from "preact";
import { motif } from "../shared/state/motif.js";
import { current } from "../shared/state/network.js";
import { tab } from "../shared/state/screen.js";
import { TABS } from "../views/index.js";

function onKeyDown(event: KeyboardEvent, index: number): void {
  const targets: Record<string, number> = {
    ArrowRight: index + 1,
    ArrowLeft: index - 1,
    Home: 0,
    End: -1,
  };
  const next = event.key in targets && TABS.at(targets[event.key] % TABS.length);
  if (!next) return;
  event.preventDefault();
  tab.value = next.id;
  document.getElementById(`tab-${next.id}`)?.focus();
}

export function ResultsPanel(): JSX.Element {
  const active = TABS.find(({ id }) => id === tab.value) ?? TABS[0];
  return (
    <section class={active.wide ? "results wide" : "results"} aria-label="Results">
      <div class="tabs" role="tablist" aria-label="Results">
        {TABS.map(({ id, title }, index) => (
          <button
            key={id}
            id={`tab-${id}`}
            type="button"
            role="tab"
            aria-selected={id === active.id}
            aria-controls="tab-panel"
            tabIndex={id === active.id ? 0 : -1}
            onClick={() => {
              tab.value = id;
            }}
            onKeyDown={(event) => onKeyDown(event, index)}
          >
            {title}
          </button>
        ))}
      </div>
      <div
        key={active.id}
        id="tab-panel"
        class="tab-panel"
        role="tabpanel"
        aria-labelledby={`tab-${active.id}`}
      >
        {current.value && motif.value && <active.View />}
      </div>
    </section>
  );
}
