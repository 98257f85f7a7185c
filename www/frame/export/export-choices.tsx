// The Export dialog: one button for each file that the screen can be saved as.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";

import { flagsOf } from "../../shared/command/command.js";
import { OfferedCommand } from "../../shared/command/offered-command.js";
import { showNames } from "../../shared/drawing/settings.js";
import { isMarkable, isUpToDate, lit, scene, view } from "../../shared/drawing/state.js";

import { download } from "../../shared/files/download.js";
import { withEdgeCounts } from "../../shared/files/edge-counts.js";
import { toGraphml } from "../../shared/files/graphml.js";
import { rootsCsv } from "../../shared/files/roots.js";
import { edgesCsv, verticesCsv } from "../../shared/files/tables.js";
import { bound } from "../../shared/state/bound.js";
import { counting, induced } from "../../shared/state/count.js";
import { motif, motifTitle, spelled } from "../../shared/state/motif.js";
import { current, type OpenNetwork } from "../../shared/state/network.js";
import { reportError } from "../../shared/state/notices.js";
import { describeChanges, fileNameOf, question } from "../../shared/state/question.js";
import { isBoolean, saved } from "../../shared/state/saved.js";
import { useTask } from "../../shared/state/task.js";
import { Checkbox } from "../../shared/ui/controls.js";
import { counted as countOf } from "../../shared/ui/format.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { toHtml } from "../share/one-file.js";
import { captureSession } from "../share/session.js";
import "./export.css";
import { type Picture, toPng, toSvg } from "./picture.js";

const edgeCounts = saved("export.edgeCounts", false, isBoolean);

type Maker = () => string | Promise<Blob | string>;

function Choice(props: {
  file: string;
  title: string;
  about: string;
  make: Maker | undefined;
  /** The network that the file is about, where that may not be the current one. */
  of?: OpenNetwork;
}): JSX.Element {
  const { file, make } = props;
  const save = async (): Promise<void> => {
    try {
      if (make) download(file, await make(), question({}, props.of));
    } catch (error) {
      reportError(error, `Could not make ${file}`);
    }
  };
  return (
    <button type="button" class="export-choice" disabled={!make} onClick={save}>
      <strong>{props.title}</strong>
      <span class="hint">{props.about}</span>
    </button>
  );
}

export function ExportChoices(): JSX.Element {
  const [open, result] = [current.value, counting.result.value];
  const session = useMemo(captureSession, []);
  const shown = isUpToDate.value ? scene.value : undefined;
  const own = isMarkable.value ? shown : undefined;
  const picture: Picture | undefined = shown &&
    view.value && {
      scene: shown,
      view: view.value,
      lit: lit.value,
      named: showNames.value,
      notes: own ? [...describeChanges(question({}, own.open)), ...own.notes] : [],
    };
  const subject = motif.value?.edges.length ? motif.value : undefined;
  const counted = useTask(
    open && subject && edgeCounts.value
      ? async (run) => {
          const options = { ...run, induced: induced.peek() };
          const found = await open.network.edgeRoles(subject.text, options);
          return withEdgeCounts(open.network.data, found, spelled(subject));
        }
      : undefined,
    [open, subject, edgeCounts.value],
  );
  const asked = { motif: motif.value && motifTitle(motif.value), induced: induced.value };
  const lone = open?.info.isolated ?? 0;
  const data = subject && edgeCounts.value ? counted.result.value : open?.network.data;
  return (
    <>
      <div class="export-choices">
        <Choice
          file="drawing.svg"
          of={shown?.open}
          title="Drawing as SVG"
          about="As on screen, with its legend. Sharp at any size."
          make={picture && (() => toSvg(picture))}
        />
        <Choice
          file="drawing.png"
          of={shown?.open}
          title="Drawing as PNG"
          about="The same picture, 2,400 pixels wide."
          make={picture && (() => toPng(picture))}
        />
        <Choice
          file="network.graphml"
          title="Network as GraphML"
          about="With its types, coreness, onion layer and root, for Gephi or Cytoscape."
          make={open && data && (() => toGraphml(data, open.structure, own))}
        />
        <Choice
          file="vertices.csv"
          title="Vertices as CSV"
          about="Each vertex’s attributes, coreness, onion layer and root."
          make={open && (() => verticesCsv(open.network.data, open.structure))}
        />
        <Choice
          file="edges.csv"
          title="Edges as CSV"
          about={`The edges that are counted, with their attributes.${lone > 0 ? ` Only GraphML keeps the ${countOf(lone, "vertex", "vertices")} without an edge.` : ""}`}
          make={data && (() => edgesCsv(data))}
        />
        <Choice
          file={`${open ? fileNameOf(question(asked), "roots") : "roots"}.csv`}
          title="Roots as CSV"
          about="Shapes, multipliers and placements for this motif."
          make={result?.roots.length ? () => rootsCsv(result) : undefined}
        />
        <Choice
          file="explorer.html"
          title="Explorer as HTML"
          about="This screen as one file, to mail or attach. It counts with no server."
          make={session && (() => toHtml(session))}
        />
      </div>
      {subject && (
        <Checkbox
          label={`Add each edge’s count of the ${motifTitle(subject)} to GraphML and the edge table`}
          {...bound(edgeCounts)}
        />
      )}
      <div class="patient">
        <TaskStatus task={counted} label="Counting on each edge" />
      </div>
      {open && motif.value && (
        <details>
          <summary>The same count on the command line</summary>
          <OfferedCommand
            template={`coremotif count FILE ${flagsOf({ motif: motif.value.text })}`}
          />
        </details>
      )}
    </>
  );
}
