// The field that finds a vertex by its name.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { NetworkData } from "../../engine/index.js";
import { closePreview, current } from "../state/network.js";
import { Icon } from "../ui/icon.js";
import { isNumeral } from "../ui/vertex-name.js";
import { visit } from "./gestures.js";

const SHOWN = 8;

/** Each vertex's name, with its label or id in the file where it has one. */
function captions({ names, labels, ids }: NetworkData): (vertex: number) => string[] {
  return (vertex) => [...new Set([names[vertex], (labels ?? ids)?.[vertex] || names[vertex]])];
}

/**
 * How well a name matches, from 0: as typed, in another case, at its start, or anywhere. The page
 * writes "#" before a name that is a number, so a query may have one that the name lacks.
 */
function rankOf(name: string, query: string): number {
  const typed = query.startsWith("#") && isNumeral(name) ? query.slice(1) : query;
  if (name === typed) return typed === query ? 0 : 1;
  const at = name.toLowerCase().indexOf(typed.toLowerCase());
  if (at < 0) return Infinity;
  if (at > 0) return typed === query ? 3 : Infinity;
  return name.length === typed.length ? 1 : 2;
}

function search(data: NetworkData, query: string): number[] {
  const wanted = query.trim();
  if (!wanted) return [];
  const textsOf = captions(data);
  const ranked: number[][] = [[], [], [], []];
  for (let vertex = 0; vertex < data.names.length; vertex++) {
    const matches = ranked[Math.min(...textsOf(vertex).map((text) => rankOf(text, wanted)))];
    if (matches?.length < SHOWN) matches.push(vertex);
  }
  return ranked.flat().slice(0, SHOWN);
}

export function Search(): JSX.Element {
  const data = current.value?.network.data;
  const [query, setQuery] = useState("");
  const [active, setActive] = useState(0);
  const matches = useMemo(() => (data ? search(data, query) : []), [data, query]);

  function choose(vertex: number): void {
    setQuery("");
    closePreview();
    visit(vertex);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: matches.length - 1 }[event.key];
    if (event.key === "Escape") setQuery("");
    if (matches.length === 0) return;
    if (step !== undefined) setActive((active + step) % matches.length);
    else if (event.key === "Enter") choose(matches[active]);
    else return;
    event.preventDefault();
  }

  // Spread, since Preact’s types allow this role only beside a datalist.
  const combobox: object = { role: "combobox", "aria-expanded": matches.length > 0 };
  return (
    <div class="search">
      <Icon name="search" />
      <input
        type="text"
        {...combobox}
        placeholder="Find a vertex"
        aria-label="Find a vertex"
        autocomplete="off"
        spellcheck={false}
        aria-controls="search-matches"
        aria-activedescendant={matches.length > 0 ? `match-${active}` : undefined}
        value={query}
        onKeyDown={onKeyDown}
        onBlur={() => setQuery("")}
        onInput={({ currentTarget }) => {
          setQuery(currentTarget.value);
          setActive(0);
        }}
      />
      <div
        id="search-matches"
        class="popup matches"
        role="listbox"
        aria-label="Matches"
        hidden={matches.length === 0}
      >
        {data &&
          matches.map((vertex, index) => (
            <div
              key={vertex}
              id={`match-${index}`}
              class="clipped"
              role="option"
              tabIndex={-1}
              aria-selected={index === active}
              onMouseDown={(event) => {
                event.preventDefault();
                choose(vertex);
              }}
            >
              {captions(data)(vertex).join(" · ")}
            </div>
          ))}
      </div>
      {query.trim() && matches.length === 0 && (
        <p class="popup matches hint" role="status">
          No vertex has that name.
        </p>
      )}
    </div>
  );
}
