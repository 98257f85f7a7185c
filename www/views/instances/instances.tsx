// The controls that show, list and draw the instances of the current motif.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Region } from "../../engine/index.js";
import { bound } from "../../shared/state/bound.js";
import { counting, total } from "../../shared/state/count.js";
import {
  instanceRegion,
  instanceRoot,
  instanceShown,
  instanceVertex,
  selection,
} from "../../shared/state/marks.js";
import { query } from "../../shared/state/query.js";
import { isBoolean, saved } from "../../shared/state/saved.js";
import { IconButton } from "../../shared/ui/controls.js";
import { lazy } from "../../shared/ui/lazy.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { useEdgeWeights } from "./use-edge-weights.js";
import { chooseScope, REGION_TEXT, type Scope, scopeText, useSample } from "./use-sample.js";
import "./instances.css";

const ExportDialog = lazy(async () => (await import("./export-dialog.js")).ExportDialog);
const InstanceTable = lazy(async () => (await import("./instance-table.js")).InstanceTable);

const ROOTS_OFFERED = 20;

const listed = saved("instances.listed", false, isBoolean);
const drawn = saved("instances.drawn", false, isBoolean);

function Toggle(props: { state: typeof listed; text: string; hint: string }): JSX.Element {
  const { value, onChange } = bound(props.state);
  return (
    <button
      type="button"
      class="button small"
      title={props.hint}
      aria-pressed={value}
      onClick={() => onChange(!value)}
    >
      {props.text}
    </button>
  );
}

/** The root or top of the selected vertex's tree, then the roots with the most instances. */
function rootChoices(): string[] {
  const { network, structure } = query();
  const vertex = selection.value ?? -1;
  const isolated = structure.coreness[vertex] === 0;
  const selected = isolated ? undefined : network.data.names[structure.root[vertex]];
  const busiest = (counting.result.value?.roots ?? [])
    .slice(0, ROOTS_OFFERED)
    .map(({ root }) => root);
  return selected === undefined ? busiest : [selected, ...busiest];
}

function ScopeChoice(props: { scope: Scope; onChange(scope: Scope): void }): JSX.Element {
  const { scope, onChange } = props;
  const roots = new Set([...rootChoices(), ...(scope.root === undefined ? [] : [scope.root])]);
  const { network, structure } = query();
  const selected = selection.value ?? -1;
  const held = new Set([
    structure.coreness[selected] > 0 ? network.data.names[selected] : undefined,
    scope.vertex,
  ]);
  const scopes: Scope[] = [
    {},
    ...(Object.keys(REGION_TEXT) as Region[]).map((region) => ({ region })),
    ...[...held].flatMap((vertex) => (vertex === undefined ? [] : { vertex })),
    ...[...roots].map((root) => ({ root })),
  ];
  return (
    <select
      aria-label="Where the instance lies"
      value={scopeText(scope)}
      onChange={({ currentTarget }) => onChange(scopes[currentTarget.selectedIndex])}
    >
      {scopes.map(scopeText).map((text) => (
        <option key={text} value={text}>
          {text || "anywhere"}
        </option>
      ))}
    </select>
  );
}

export function InstancesControl(): JSX.Element | null {
  const scope = {
    region: instanceRegion.value ?? undefined,
    root: instanceRoot.value ?? undefined,
    vertex: instanceVertex.value ?? undefined,
  };
  const { value: showing, onChange: show } = bound(instanceShown);
  const [exporting, setExporting] = useState(false);
  const sample = useSample(showing ? scope : undefined, () => show(false));
  const hasEdges = query().motif.edges.length > 0;
  const edges = useEdgeWeights(drawn.value && hasEdges && total.value !== 0n ? scope : undefined);
  if (total.value === 0n) return null;
  return (
    <section class="instances" aria-label="Instances">
      <div class="instances-row">
        <button type="button" class="button" onClick={showing ? sample.next : () => show(true)}>
          {showing ? "Show next" : "Show one"}
        </button>
        <ScopeChoice scope={scope} onChange={chooseScope} />
        <IconButton icon="download" label="Export instances" onClick={() => setExporting(true)} />
      </div>
      <TaskStatus task={sample.task} label="Drawing instances" />
      <p class="hint" role="status">
        {sample.names && (
          <>
            Instance {sample.position}:{" "}
            <span class="instance-names" data-testid="instance">
              {sample.names.join(", ")}
            </span>{" "}
            {sample.canGoBack && (
              <button type="button" class="link" onClick={sample.back}>
                Previous
              </button>
            )}
          </>
        )}
        {sample.task.result.value?.total === 0n && `There is none ${scopeText(scope)}.`}
      </p>
      <div class="row">
        <Toggle
          state={listed}
          text="List them"
          hint="A table of the instances, to search and click"
        />
        {hasEdges && (
          <Toggle
            state={drawn}
            text="Draw all at once"
            hint="Each edge by the instances that use it"
          />
        )}
      </div>
      <div class="patient">
        <TaskStatus task={edges} label="Counting on each edge" />
      </div>
      {listed.value && <InstanceTable scope={scope} />}
      {exporting && <ExportDialog scope={scope} onClose={() => setExporting(false)} />}
    </section>
  );
}
