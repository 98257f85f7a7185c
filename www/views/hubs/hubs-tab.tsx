// The Hubs tab: the hubs by their share of the instances, and the inspector for one.
import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Hub } from "../../engine/index.js";
import { focusOn } from "../../shared/drawing/camera.js";
import { select } from "../../shared/drawing/gestures.js";
import { scene } from "../../shared/drawing/state.js";
import { toCsv } from "../../shared/files/csv.js";
import { SaveButton } from "../../shared/files/save-button.js";
import { bound } from "../../shared/state/bound.js";
import { countHasHubs, counting, induced } from "../../shared/state/count.js";
import { selection } from "../../shared/state/marks.js";
import { motifTitle } from "../../shared/state/motif.js";
import { query } from "../../shared/state/query.js";
import { isBoolean, isOneOf, saved } from "../../shared/state/saved.js";
import { useTask } from "../../shared/state/task.js";
import { useMarks } from "../../shared/state/use-marks.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { Checkbox, Segmented } from "../../shared/ui/controls.js";
import { counted, grouped, percent, ratio } from "../../shared/ui/format.js";
import { HelpTerm } from "../../shared/ui/help-term.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { type Column, savedOrder, Table } from "../../shared/ui/table.js";
import { VertexName } from "../../shared/ui/vertex-name.js";
import { CoreHubTable, coreHubsOf } from "./core-hubs.js";
import "./hubs.css";
import { csvName } from "../count/file-name.js";
import { Inspector, KIND_TEXT } from "./inspector.js";

const sized = saved("hubs.sized", false, isBoolean);
const group = saved("hubs.group", "all", isOneOf("all", "roots", "trees", "core"));
const order = savedOrder("hubs.order", "Share");

const GROUPS = [
  ["all", "With a tree"],
  ["roots", "Roots"],
  ["trees", "In trees"],
  ["core", "In the core"],
] as const;

/** A table of some of the hubs must not be named like that of all. */
const FILE_NAMES = { all: "hubs", roots: "root-hubs", trees: "tree-hubs", core: "core-hubs" };

function measure(
  title: string,
  field: "peripheralDegree" | "treeSize" | "depth",
  hint: string,
): Column<Hub> {
  return {
    title,
    hint,
    width: `${title.length * 0.5 + 1.5}rem`,
    numeric: true,
    cell: (hub) => grouped(hub[field]),
    sortKey: (hub) => hub[field],
  };
}

function columnsFor(total: bigint): Column<Hub>[] {
  return [
    {
      title: "Hub",
      cell: ({ hub, kind }) => (
        <span title={hub}>
          <VertexName name={hub} longest={12} /> <span class="muted">{KIND_TEXT[kind]}</span>
        </span>
      ),
      sortKey: ({ hub }) => hub,
    },
    {
      ...measure(
        "Tree degree",
        "peripheralDegree",
        "Its edges within the trees: the peripheral degree",
      ),
      id: "Degree",
    },
    measure("Tree", "treeSize", "Vertices below the hub"),
    measure("Depth", "depth", "Levels below the hub"),
    {
      title: "Share",
      hint: "The share of all instances that use a vertex below the hub",
      width: "26%",
      numeric: true,
      cell: ({ instances }) => (
        <span
          class="hub-share"
          title={counted(instances, "instance")}
          style={{ "--share": `${100 * ratio(instances, total)}%` }}
        >
          {percent(instances, total)}
        </span>
      ),
      sortKey: ({ instances }) => instances,
    },
  ];
}

function hubsCsv(hubs: readonly Hub[], total: bigint): string {
  const fields = [
    "hub",
    "kind",
    "peripheralDegree",
    "treeSize",
    "depth",
    "instances",
    "without",
  ] as const;
  return toCsv(
    [...fields, "share"],
    hubs.map((hub) => [...fields.map((field) => hub[field]), ratio(hub.instances, total)]),
  );
}

function inGroup(hubs: readonly Hub[], wanted: typeof group.value): Hub[] {
  return hubs.filter(
    ({ kind }) => wanted === "all" || wanted === (kind === "root" ? "roots" : "trees"),
  );
}

function Hubs({ hubs, total }: { hubs: readonly Hub[]; total: bigint }): JSX.Element {
  const { structure, motif } = query();
  const rows = useMemo(
    () =>
      inGroup(hubs, group.value).sort(
        (a, b) => Number(b.instances - a.instances) || b.peripheralDegree - a.peripheralDegree,
      ),
    [hubs, group.value],
  );
  const byVertex = useMemo(() => new Map(hubs.map((hub) => [hub.vertex, hub])), [hubs]);
  let nearest = selection.value ?? -1;
  while (nearest >= 0 && !byVertex.has(nearest)) nearest = structure.parent[nearest] ?? -1;
  const open = byVertex.get(nearest) ?? rows[0];

  useMarks(
    () =>
      sized.value && {
        sizes: {
          weights: new Map(hubs.map(({ vertex, instances }) => [vertex, ratio(instances, total)])),
          label: `Size: share of the ${motifTitle(motif)}’s instances`,
        },
      },
    [hubs, sized.value],
  );
  const [pointed, setPointed] = useState<Hub>();
  useMarks(
    () => pointed && pointed !== open && { pointed: scene.peek()?.forest.treeAt(pointed.vertex) },
    [pointed, open],
  );

  if (rows.length === 0) return <p class="muted">This network has none.</p>;
  return (
    <>
      <div class="row spread">
        <p data-testid="hubs-summary">
          <strong>
            <HelpTerm term="hub">{counted(rows.length, "hub")}</HelpTerm>
          </strong>{" "}
          <span class="muted">
            · {motifTitle(motif)}
            {!induced.value && ", induced or not"}: <BigNumber value={total} />
          </span>
        </p>
        <div class="row">
          <Checkbox label="Size vertices by share" {...bound(sized)} />
          <SaveButton
            what="the hubs"
            name={csvName(FILE_NAMES[group.value])}
            content={() => hubsCsv(rows, total)}
          />
        </div>
      </div>
      <Table
        label="Hubs"
        rows={rows}
        columns={columnsFor(total)}
        rowHeight={1.9}
        order={order}
        isSelected={(hub) => hub === open}
        onPoint={setPointed}
        onSelect={({ vertex }) => {
          select(vertex);
          const tree = scene.peek()?.forest.treeAt(vertex) ?? [];
          const above = structure.parent[vertex];
          focusOn(above < 0 ? tree : [above, ...tree]);
        }}
      />
      <Inspector hub={open} total={total} />
      <p class="hint">
        An instance can reach into several trees, and an inner hub’s tree is part of its root’s, so
        shares can add up to more than 100%.
      </p>
    </>
  );
}

export function HubsTab(): JSX.Element {
  const { network, motif, info } = query();
  const hasTrees = info.shellSize > info.isolated;
  // Plain search tells nothing of the trees; any other count does.
  const needsOwn = !countHasHubs.value;
  const own = useTask(
    hasTrees && needsOwn
      ? (run) => network.count(motif.text, { ...run, hubs: true, induced: induced.peek() })
      : undefined,
    [network, motif.text, needsOwn, induced.value],
  );
  const task = needsOwn ? own : counting;
  const result = task.result.value;
  const core = useMemo(() => coreHubsOf(query()), [network]);
  const coreTable = core.vertices.length > 0 && <CoreHubTable {...core} />;
  if (!hasTrees) {
    return (
      <div class="stack hubs" style={{ "--rows": core.vertices.length }}>
        <p class="muted">
          This network has no trees in its 1-shell, so it has no peripheral hubs to inspect.
        </p>
        {coreTable && <h2>{counted(core.vertices.length, "hub")} in the core</h2>}
        {coreTable}
      </div>
    );
  }
  if (!result?.hubs?.length) {
    return (
      <div class="patient">
        <TaskStatus task={task} label="Weighing the hubs" />
      </div>
    );
  }
  const { hubs, count } = result;
  const sizeOf = (id: typeof group.value): number =>
    (id === "core" ? core.vertices : inGroup(hubs, id)).length;
  return (
    <div class="stack hubs" style={{ "--rows": sizeOf(group.value) }}>
      <Segmented
        label="Which hubs"
        value={group.value}
        options={GROUPS.map(([id, text]) => [id, `${text} ${grouped(sizeOf(id))}`])}
        onChange={(id) =>
          batch(() => {
            group.value = id;
            select(undefined);
          })
        }
      />
      {group.value === "core" && coreTable ? coreTable : <Hubs hubs={hubs} total={count} />}
    </div>
  );
}
