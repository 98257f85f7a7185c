// The controls that say whether directions and types count.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { NetworkData } from "../../engine/index.js";
import {
  type Column,
  edgeColumns,
  findAttribute,
  LOOP,
  numbersOf,
  vertexColumns,
} from "../../shared/graph/attributes.js";
import type { OpenNetwork } from "../../shared/state/network.js";
import { type Choices, typeCandidates } from "../../shared/state/recipe.js";
import { choose, recipe } from "../../shared/state/revise.js";
import { Checkbox, Select } from "../../shared/ui/controls.js";

type Option = readonly [name: string | undefined, text: string];

function optionsOf(columns: Column[], chosen: string | undefined): Option[] {
  const offered = new Set([...typeCandidates(columns), findAttribute(columns, chosen)]);
  return [...offered].flatMap((column) => (column ? [[column.name, column.name]] : []));
}

function hasLoops({ edges }: NetworkData): boolean {
  return edges.some((end, at) => at % 2 === 0 && end === edges[at + 1]);
}

function hasBothSigns(column: Column): boolean {
  const numbers = numbersOf(column) ?? [];
  return numbers.some((number) => number < 0) && numbers.some((number) => number > 0);
}

/** The ways to give the edges types, by their text in the menu. */
function edgeTypeChoices(data: NetworkData, chosen: Choices): Map<string, Choices> {
  const columns = edgeColumns(data);
  const ways = new Map<string, Choices>();
  for (const column of columns) {
    if (hasBothSigns(column) || column.name === chosen.signOf)
      ways.set(`sign of ${column.name}`, { edgeType: undefined, signOf: column.name });
  }
  for (const [edgeType, text] of optionsOf(columns, chosen.edgeType))
    ways.set(text, { edgeType, signOf: undefined });
  return ways;
}

/** Why a file that is counted without directions may well have some. */
function signOfDirections({ original: { report, data } }: OpenNetwork): string | undefined {
  if (!report || report.directed || report.undirected || report.statesChoices) return undefined;
  if (report.seemsDirected)
    return "Many pairs are given both ways and many are not, so it is probably directed.";
  const signs = data.edgeAttributes?.find(
    ({ values }) => values.includes("+") && (values.includes("-") || values.includes("−")),
  );
  return signs && `“${signs.name}” holds + and -, which mostly say who acts on whom.`;
}

export function DirectionsOffer({ open }: { open: OpenNetwork }): JSX.Element | null {
  const reason = open.options.directed ? undefined : signOfDirections(open);
  if (reason === undefined) return null;
  return (
    <p class="hint kinds-arrows" data-testid="arrows">
      {reason}{" "}
      <button type="button" class="link" onClick={() => choose({ directed: true })}>
        Count it as directed
      </button>
    </p>
  );
}

/** Which way a file's arrows run, or that it seems to have some. */
function Arrows({ open }: { open: OpenNetwork }): JSX.Element | null {
  const { report } = open.original;
  const { names, edges, directed } = open.network.data;
  if (!directed) return <DirectionsOffer open={open} />;
  if (edges.length === 0 || report?.undirected) return null;
  const example = `as in "${names[edges[0]]}" → "${names[edges[1]]}".`;
  return (
    <p class="hint kinds-arrows" data-testid="arrows">
      {open.recipe.choices.reverse
        ? `Arrows now run the other way, ${example}`
        : (report?.arrows ?? `Arrows run from an edge’s first end to its second, ${example}`)}
    </p>
  );
}

export function DirectedSwitch(): JSX.Element {
  return (
    <Checkbox
      label="Directed"
      value={Boolean(recipe.value.choices.directed)}
      onChange={(directed) => choose({ directed: directed || undefined })}
    />
  );
}

/** What counts beside who is joined to whom. Each control shows only where the data offers it. */
export function Kinds({ open }: { open: OpenNetwork }): JSX.Element | null {
  const { data } = open.edited;
  const { choices } = recipe.value;
  const { directed, reverse, edgeType, signOf, vertexType } = choices;
  const ofEdges = useMemo(() => edgeTypeChoices(data, choices), [data, choices]);
  const ofVertices = useMemo(() => {
    const options = optionsOf(vertexColumns(data), vertexType);
    if (hasLoops(data) && !findAttribute(data.vertexAttributes, LOOP))
      options.push([LOOP, "self-loops"]);
    return options;
  }, [data, vertexType]);
  const offersDirections =
    !(open.example || open.original.report?.undirected) || open.original.data.directed || directed;
  if (!offersDirections && ofEdges.size + ofVertices.length === 0) return null;
  return (
    <div class="kinds">
      {offersDirections && (
        <div class="kinds-direction">
          <DirectedSwitch />
          {directed && !open.example && !open.original.report?.undirected && (
            <Checkbox
              label="Reversed"
              value={Boolean(reverse)}
              onChange={(on) => choose({ reverse: on || undefined })}
            />
          )}
        </div>
      )}
      {!open.example && <Arrows open={open} />}
      {ofEdges.size > 0 && (
        <Select<string | undefined>
          label="Edge types"
          value={signOf === undefined ? edgeType : `sign of ${signOf}`}
          options={[
            [undefined, "None"],
            ...[...ofEdges.keys()].map((text): Option => [text, text]),
          ]}
          onChange={(text) =>
            choose(ofEdges.get(text ?? "") ?? { edgeType: undefined, signOf: undefined })
          }
        />
      )}
      {ofVertices.length > 0 && (
        <Select<string | undefined>
          label="Vertex types"
          value={vertexType}
          options={[[undefined, "None"], ...ofVertices]}
          onChange={(vertexType) => choose({ vertexType })}
        />
      )}
    </div>
  );
}
