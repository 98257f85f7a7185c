// A small network whose vertices the reader picks, and the slots for what has been found.
import type { ComponentChildren, JSX } from "preact";
import { toggleProps } from "./lesson.js";

export type Place = readonly [x: number, y: number];

interface BoardProps {
  width: number;
  height: number;
  radius: number;
  places: Record<string, Place>;
  edges: readonly (readonly [string, string])[];
  directed?: boolean;
  /** These vertices stand out in `color`. */
  picked: readonly string[];
  color: string;
  /** Whether the edges among the picked vertices stand out too. */
  induced?: boolean;
  /** A vertex's own colour, once that gives nothing away. */
  tint?(name: string): string;
  onToggle?(name: string): void;
}

function arrowhead([x, y]: Place, [toX, toY]: Place, radius: number): string {
  const length = Math.hypot(toX - x, toY - y);
  const [dx, dy] = [(toX - x) / length, (toY - y) / length];
  const corner = (back: number, aside: number): number[] => [
    toX - (radius + back) * dx - aside * dy,
    toY - (radius + back) * dy + aside * dx,
  ];
  return `M${corner(0, 0)}L${corner(12, 6)}L${corner(12, -6)}Z`;
}

/** A small network of a lesson's own, whose vertices the reader picks. */
export function Board(props: BoardProps): JSX.Element {
  const { radius, places, picked, color, induced = true, tint, onToggle } = props;
  const litWidth = props.directed ? 3 : 5;
  return (
    <fieldset
      class="lesson-board"
      aria-label="A small network"
      style={{ aspectRatio: `${props.width} / ${props.height}` }}
    >
      <svg viewBox={`0 0 ${props.width} ${props.height}`} role="none">
        {props.edges.map(([a, b]) => {
          const lit = induced && picked.includes(a) && picked.includes(b);
          const ink = lit ? color : "var(--line-strong)";
          const width = lit ? litWidth : 2;
          return (
            <g key={`${a} ${b}`}>
              <path d={`M${places[a]}L${places[b]}`} stroke={ink} stroke-width={width} />
              {props.directed && (
                <path
                  d={arrowhead(places[a], places[b], radius)}
                  fill={lit ? ink : "var(--edge)"}
                />
              )}
            </g>
          );
        })}
        {Object.entries(places).map(([name, [x, y]]) => {
          const on = picked.includes(name);
          const own = tint?.(name) ?? (on ? color : undefined);
          return (
            <g
              key={name}
              {...(onToggle && toggleProps(`Vertex ${name}`, on, () => onToggle(name)))}
            >
              <circle
                cx={x}
                cy={y}
                r={radius}
                fill={
                  own ? `color-mix(in srgb, ${own} ${tint ? 40 : 22}%, var(--card))` : "var(--card)"
                }
                stroke={on ? color : (own ?? "var(--edge)")}
                stroke-width={on ? radius * 0.23 : 1.5}
              />
              <text x={x} y={y + 4.5}>
                {name}
              </text>
            </g>
          );
        })}
      </svg>
    </fieldset>
  );
}

/** Picks a vertex or puts it back. A pick past `most` starts afresh. */
export function toggled(picked: readonly string[], name: string, most = Infinity): string[] {
  if (picked.length >= most) return [name];
  return picked.includes(name) ? picked.filter((other) => other !== name) : [...picked, name];
}

/** The same for the same vertices in any order. */
export const keyOf = (names: readonly string[]): string => names.toSorted().join(" ");

/** A slot for each set of vertices that is to be found, after a picture of the motif. */
export function FoundSlots(props: {
  found: readonly string[];
  of: number;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="puzzle-found" data-testid="found">
      {props.children}
      {Array.from({ length: props.of }, (_, slot) => (
        <span key={slot} class={props.found[slot] ? "filled" : undefined}>
          {props.found[slot] ?? "?"}
        </span>
      ))}
    </div>
  );
}

/** Blue while a set is being picked, and then green if it is right and red if it is not. */
export function verdictColor(isComplete: boolean, isRight: boolean): string {
  if (!isComplete) return "var(--accent)";
  return isRight ? "var(--shell)" : "var(--deep)";
}
