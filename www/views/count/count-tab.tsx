// The Count tab. Each of its parts shows only where it has something to say.
import type { JSX } from "preact";
import { isTyped } from "../../shared/graph/links.js";
import { counting, total } from "../../shared/state/count.js";
import { query } from "../../shared/state/query.js";
import { choose } from "../../shared/state/revise.js";
import { InducedSwitch } from "../../shared/ui/induced-switch.js";
import { lazy } from "../../shared/ui/lazy.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { InstancesControl } from "../instances/instances.js";
import { Headline } from "./headline.js";
import { Method } from "./method.js";
import { OneInstance } from "./one-instance.js";
import { Regions, spansRegions } from "./regions.js";
import { RolesSection } from "./roles.js";
import { Roots } from "./roots.js";
import "./count.css";

// The first screen needs none of these.
const Chance = lazy(async () => (await import("./chance.js")).Chance);
const Variants = lazy(async () => (await import("./variants.js")).Variants);
const WhyNone = lazy(async () => (await import("./why-none.js")).WhyNone);

function NeedsDirections(): JSX.Element {
  return (
    <div class="card stack" role="alert">
      <p>This motif has arrows, and the network is being read without directions.</p>
      <button type="button" class="button" onClick={() => choose({ directed: true })}>
        Read each edge from its first end to its second
      </button>
    </div>
  );
}

/** Lines on chance and on one instance come unasked only where they are cheap. */
const UNASKED_UP_TO = { seconds: 0.5, edges: 20_000 };

export function CountTab(): JSX.Element {
  const { network, info, motif, edited } = query();
  const result = counting.result.value;
  if (motif.links?.some(({ directed }) => directed) && !info.directed) return <NeedsDirections />;
  const isCheap =
    (counting.progress.value?.seconds ?? 0) < UNASKED_UP_TO.seconds &&
    info.edges <= UNASKED_UP_TO.edges;
  const hasAny = total.value !== 0n;
  const hasTypes = isTyped(network.data);
  return (
    <>
      <Headline />
      {hasTypes &&
        isCheap &&
        motif.vertices > 1 &&
        (result ? <Chance key={result} /> : <p class="chance" />)}
      {result && !hasAny && <WhyNone key={result} />}
      {result && hasAny && isCheap && <OneInstance result={result} />}
      {hasAny && (hasTypes || edited.data.edgeAttributes?.length) ? <Variants /> : null}
      {result && spansRegions(result) && <Regions result={result} />}
      <InstancesControl />
      {result && hasAny && <RolesSection result={result} />}
      {result && hasAny && <Roots result={result} />}
      {!result && (
        <div class="patient">
          <TaskStatus
            task={counting}
            label={total.value === undefined ? "Counting" : "Working out the roots"}
          />
        </div>
      )}
      <div class="count-foot">
        <InducedSwitch />
        <Method result={result} />
      </div>
    </>
  );
}
