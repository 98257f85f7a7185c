// The whole explorer: its header, then the side panels, the drawing and the results, or else a lesson.
import type { JSX } from "preact";
import { DrawingPanel } from "../shared/drawing/drawing-panel.js";
import { motif } from "../shared/state/motif.js";
import { current } from "../shared/state/network.js";
import { notice } from "../shared/state/notices.js";
import { lessonsOpen, toggleLessons } from "../shared/state/screen.js";
import { theme, toggleTheme } from "../shared/state/theme.js";
import { DialogButton, IconButton } from "../shared/ui/controls.js";
import { helpPage } from "../shared/ui/help-term.js";
import { Icon } from "../shared/ui/icon.js";
import { lazy } from "../shared/ui/lazy.js";
import { Caption } from "./caption.js";
import { HelpDialog } from "./help-dialog.js";
import { Doubts } from "./import/open-file.js";
import { ResultsPanel } from "./results-panel.js";
import { besidePage } from "./share/one-file.js";
import { SidePanels } from "./side-panels.js";
import { ToolButtons, ToolPanel } from "./tools/tools.js";
import "./frame.css";
import { Lessons } from "../views/index.js";

const ShareChoices = lazy(async () => (await import("./share/share-choices.js")).ShareChoices);
const ExportChoices = lazy(async () => (await import("./export/export-choices.js")).ExportChoices);

function Header(): JSX.Element {
  const dark = theme.value === "dark";
  return (
    <header class="header">
      <img src={besidePage("icon.svg")} alt="" />
      <h1>coremotif</h1>
      <p class="tagline clipped">Exact motif counts, and where they come from</p>

      <button
        type="button"
        class="button quiet"
        aria-pressed={lessonsOpen.value}
        onClick={toggleLessons}
      >
        <Icon name="book" />
        <span class="button-text">Lessons</span>
      </button>
      <DialogButton icon="link" title="Share" Content={ShareChoices} />
      <DialogButton icon="download" title="Export" Content={ExportChoices} />
      <button
        type="button"
        class="button quiet"
        aria-haspopup="dialog"
        onClick={() => {
          helpPage.value = { id: "guide" };
        }}
      >
        <Icon name="help" />
        <span class="button-text">Help</span>
      </button>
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
  const isTeaching = lessonsOpen.value && current.value && motif.value;
  return (
    <>
      <Header />
      <main class={isTeaching ? "screen teaching" : "screen"}>
        {/* The side panels stay mounted behind a lesson, so that no work in them is lost. */}
        <SidePanels />
        <div class="middle">
          <Doubts />
          {isTeaching ? (
            <section class="lessons-window" aria-label="Lessons">
              <Lessons />
            </section>
          ) : (
            <>
              <DrawingPanel caption={<Caption />} tools={<ToolButtons />} />
              <ToolPanel />
            </>
          )}
        </div>
        <ResultsPanel />
        <NoticeBar />
        <HelpDialog />
      </main>
    </>
  );
}
