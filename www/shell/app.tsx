import type { JSX } from "preact";
import { Stage } from "../drawing/stage.js";

import { ExportButton } from "../export/export-button.js";
import { ShareButton } from "../share/share-button.js";
import { motif } from "../state/motif.js";
import { current } from "../state/network.js";
import { notice } from "../state/notices.js";
import { lessonsOpen, theme, toggleTheme } from "../state/screen.js";
import { IconButton } from "../ui/controls.js";
import { Icon } from "../ui/icon.js";
import { Choices } from "./choices.js";
import { ResultsPanel } from "./results-panel.js";
import "./shell.css";
import { SLOTS } from "./views.js";

function Header(): JSX.Element {
  const dark = theme.value === "dark";
  return (
    <header class="header">
      <img src="./icon.svg" alt="" />
      <h1>coremotif</h1>
      <p class="tagline clipped">Exact motif counts, and where they come from</p>
      {SLOTS.Lessons && (
        <button
          type="button"
          class="button quiet"
          aria-pressed={lessonsOpen.value}
          onClick={() => {
            lessonsOpen.value = !lessonsOpen.value;
          }}
        >
          <Icon name="book" />
          <span class="button-text">Lessons</span>
        </button>
      )}
      <ShareButton />
      <ExportButton />
      <IconButton
        icon={dark ? "sun" : "moon"}
        label={dark ? "Light theme" : "Dark theme"}
        onClick={toggleTheme}
      />
    </header>
  );
}

function NoticeBar(): JSX.Element {
  const shown = notice.value;
  return (
    <div class="notices" aria-live="polite">
      {shown && (
        <div
          class={`notice notice-${shown.kind}`}
          role={shown.kind === "error" ? "alert" : undefined}
        >
          <p>{shown.text}</p>
          <IconButton
            icon="close"
            label="Dismiss"
            onClick={() => {
              notice.value = undefined;
            }}
          />
        </div>
      )}
    </div>
  );
}

export function App(): JSX.Element {
  const ready = current.value && motif.value;
  return (
    <>
      <Header />
      <main class="screen">
        <Choices />
        <div class="middle">
          <Stage />
          {ready && lessonsOpen.value && SLOTS.Lessons && (
            <section class="lessons-dock" aria-label="Lessons">
              <SLOTS.Lessons />
            </section>
          )}
        </div>
        <ResultsPanel />
        <NoticeBar />
      </main>
    </>
  );
}
