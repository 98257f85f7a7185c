// The Edit tool: fields for the selected vertex and its edges, and what a click on the drawing does.
import type { JSX } from "preact";
import { useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { select } from "../../shared/drawing/gestures.js";
import { onEditClick } from "../../shared/drawing/state.js";
import { openExample } from "../../shared/examples/open-example.js";
import {
  edgeTypes,
  findAttribute,
  LOOP,
  tally,
  typeAt,
  UNTYPED,
  vertexTypes,
} from "../../shared/graph/attributes.js";
import type { Link } from "../../shared/graph/links.js";
import { selection } from "../../shared/state/marks.js";
import { current, type OpenNetwork } from "../../shared/state/network.js";
import { reportError } from "../../shared/state/notices.js";
import { recipe, revise } from "../../shared/state/revise.js";
import { Select } from "../../shared/ui/controls.js";
import { DirectedSwitch } from "../network/kinds.js";
import {
  changeEdge,
  columnsInUse,
  edgeValue,
  linksAt,
  newEdgeType,
  newEdgeValues,
  setEdgeType,
  setEdgeValue,
  toggleEdge,
} from "./edge-actions.js";
import { fileColumns, misfit, refuse } from "./editing.js";
import { HistoryButtons } from "./history-buttons.js";
import { addVertex, removeVertex, rename, setVertexType } from "./vertex-actions.js";

const MOST_SUGGESTIONS = 500;

/** Text that takes effect on Enter or on leaving. Where `onCommit` gives false, the old text returns. */
function TextField(props: {
  label: string;
  value: string;
  placeholder?: string;
  suggestions?: Iterable<string>;
  onCommit(text: string): unknown;
}): JSX.Element {
  const { label, value, placeholder, suggestions = [], onCommit } = props;
  const list = useId();
  const [text, setText] = useState(value);
  const shown = useRef(value);
  shown.current = value;
  useLayoutEffect(() => setText(value), [value]);
  const offered = [...suggestions].filter((each) => each !== UNTYPED).slice(0, MOST_SUGGESTIONS);
  return (
    <div class="field">
      <label class="field-label" for={`${list}-text`}>
        {label}
      </label>
      <input
        id={`${list}-text`}
        type="text"
        autocomplete="off"
        spellcheck={false}
        list={list}
        placeholder={placeholder}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
        onChange={async ({ currentTarget }) => {
          const typed = currentTarget.value.trim();
          if (typed === value || (await onCommit(typed)) === false) setText(shown.current);
        }}
      />
      <datalist id={list}>
        {offered.map((each) => (
          <option key={each} value={each} />
        ))}
      </datalist>
    </div>
  );
}

const shownType = (type: string | undefined): string => (type === UNTYPED ? "" : (type ?? ""));

function Action(props: { text: string; label?: string; onClick(): unknown }): JSX.Element {
  return (
    <button type="button" class="button" aria-label={props.label} onClick={props.onClick}>
      {props.text}
    </button>
  );
}

function EdgeFields({ open, vertex }: { open: OpenNetwork; vertex: number }): JSX.Element | null {
  const { names } = open.network.data;
  const links = useMemo(() => linksAt(open, vertex), [open, vertex]);
  const [place, setPlace] = useState(0);
  const at = Math.min(place, links.length - 1);
  const link = links[at];
  if (!link) return null;
  const title = ({ from, to, directed, type }: Link): string =>
    `${directed && to === vertex ? "from" : "to"} ${names[from + to - vertex]}${shownType(type) && ` (${type})`}`;
  return (
    <div class="tool-fields">
      <Select
        label="Its edge"
        value={at}
        options={links.map((each, index) => [index, title(each)])}
        onChange={setPlace}
      />
      <TextField
        key={at}
        label="Edge’s type"
        placeholder="none"
        value={shownType(link.type)}
        suggestions={tally(edgeTypes(open.chosen)).keys()}
        onCommit={(type) => setEdgeType(open, link, type)}
      />
      {columnsInUse(open).map(({ name }) => (
        <TextField
          key={`${at} ${name}`}
          label={`Edge’s ${name}`}
          placeholder="none"
          value={edgeValue(open, link, name)}
          onCommit={(value) => setEdgeValue(open, link, name, value)}
        />
      ))}
      {link.directed && <Action text="Reverse" onClick={() => changeEdge(open, link, "reverse")} />}
      <Action text="Delete edge" onClick={() => changeEdge(open, link, "part")} />
    </div>
  );
}

function VertexFields({ open, vertex }: { open: OpenNetwork; vertex: number }): JSX.Element {
  const { data } = open.network;
  const joinTo = (name: string): false => {
    const other = data.names.indexOf(name);
    if (other < 0) reportError(`No vertex is called “${name}”.`);
    else if (other === vertex) reportError("A vertex cannot be joined to itself.");
    else void toggleEdge(open, vertex, other);
    return false;
  };
  return (
    <div class="tool-fields">
      <TextField
        label="Name"
        value={data.names[vertex]}
        onCommit={(name) => rename(open, vertex, name)}
      />
      {data.vertexType !== LOOP && (
        <TextField
          label="Vertex’s type"
          placeholder="none"
          value={shownType(typeAt(vertexTypes(data), vertex))}
          suggestions={tally(vertexTypes(open.chosen)).keys()}
          onCommit={(type) => setVertexType(open, vertex, type)}
        />
      )}
      <TextField
        label="Join to or part from"
        placeholder="a name"
        value=""
        suggestions={data.names}
        onCommit={joinTo}
      />
      <Action text="Delete vertex" onClick={() => removeVertex(open, vertex)} />
    </div>
  );
}

/** A new edge gets only what is filled in here. Under signs, its number gives its type. */
function NewEdgeFields({ open }: { open: OpenNetwork }): JSX.Element {
  const { edgeType, signOf } = open.options;
  const fits = (name: string | undefined, value: string): boolean => {
    const problem = misfit(findAttribute(fileColumns(open, "edgeType"), name), value);
    return problem === undefined || refuse(problem);
  };
  return (
    <>
      {signOf === undefined && (
        <TextField
          label="Type of new edges"
          placeholder="none"
          value={newEdgeType.value}
          suggestions={tally(edgeTypes(open.chosen)).keys()}
          onCommit={(type) => {
            if (fits(edgeType, type)) newEdgeType.value = type;
            return newEdgeType.peek() === type;
          }}
        />
      )}
      {columnsInUse(open).map(({ name }) => (
        <TextField
          key={name}
          label={`${name} of new edges`}
          placeholder="none"
          value={newEdgeValues.value.get(name) ?? ""}
          onCommit={(value) => {
            if (!fits(name, value)) return false;
            newEdgeValues.value = new Map(newEdgeValues.peek()).set(name, value);
            return true;
          }}
        />
      ))}
    </>
  );
}

function NetworkFields({ open }: { open: OpenNetwork }): JSX.Element {
  const { edits, settled } = recipe.value;
  const add = async (): Promise<void> => {
    const last = (await addVertex(open)) ? current.peek() : undefined;
    const added = last?.ids.indexOf(last.edited.nextId - 1) ?? -1;
    if (added >= 0) select(added);
  };
  return (
    <>
      <div class="tool-fields">
        <NewEdgeFields open={open} />
        <DirectedSwitch />
      </div>
      <div class="tool-fields">
        <Action text="New vertex" onClick={add} />
        {settled < edits.length && (
          <Action text="Lay out again" onClick={() => revise({ settled: edits.length })} />
        )}
        {open.chosen.names.length > 0 && (
          <Action text="Start empty" onClick={() => openExample("empty")} />
        )}
      </div>
    </>
  );
}

function onClick(vertex: number | undefined, at: { x: number; y: number }): void {
  const [open, from] = [current.peek(), selection.peek() ?? undefined];
  if (!open) return;
  select(from === undefined ? vertex : undefined);
  if (vertex === undefined) void addVertex(open, from, at);
  else if (from !== undefined && from !== vertex) void toggleEdge(open, from, vertex);
}

function onKeyDown({ key, target }: KeyboardEvent): void {
  const [open, vertex] = [current.peek(), selection.peek()];
  const isOnDrawing = target instanceof Element && target.matches(".surface");
  if (open && vertex !== null && isOnDrawing && (key === "Delete" || key === "Backspace"))
    void removeVertex(open, vertex);
}

export function EditTool(): JSX.Element | null {
  return current.value ? <Editing open={current.value} /> : null;
}

function Editing({ open }: { open: OpenNetwork }): JSX.Element {
  const { aside } = recipe.value;
  const vertex = selection.value ?? -1;
  const name = open.network.data.names[vertex];
  useEffect(() => {
    newEdgeType.value = "";
    newEdgeValues.value = new Map();
  }, [open.original]);
  useLayoutEffect(() => {
    if (aside) return;
    onEditClick.value = onClick;
    addEventListener("keydown", onKeyDown);
    return () => {
      onEditClick.value = undefined;
      removeEventListener("keydown", onKeyDown);
    };
  }, [aside]);
  return (
    <>
      <div class="tool-head">
        <p class="hint">
          {aside
            ? "This is the original. Your edits are kept."
            : name === undefined
              ? "Click a vertex to work on it, or an empty spot to add one."
              : "Click another vertex to join or part them, or an empty spot to grow an edge."}
        </p>
        <HistoryButtons />
      </div>
      {aside && (
        <div class="tool-fields">
          <Action text="Go on editing" onClick={() => revise({ aside: false })} />
        </div>
      )}
      {!aside && name === undefined && <NetworkFields open={open} />}
      {!aside && name !== undefined && (
        <>
          <VertexFields key={open.ids[vertex]} open={open} vertex={vertex} />
          <EdgeFields key={`edges of ${open.ids[vertex]}`} open={open} vertex={vertex} />
        </>
      )}
    </>
  );
}
