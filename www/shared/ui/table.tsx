// The table that all views share. It renders only the rows in view.
import type { Signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { isBoolean, isPair, isString, saved } from "../state/saved.js";
import "./table.css";
import { pixelsPerRem, useSize } from "./use-size.js";

type SortKey = bigint | number | string;

export interface Column<Row> {
  title: string;
  /** Its name in links, where that is not its title. */
  id?: string;
  /** Stands above the title. */
  picture?: ComponentChildren;
  /** A CSS width; columns without one share what is left. */
  width?: string;
  /** Right-aligned, and sorted from the largest at first. */
  numeric?: boolean;
  hint?: string;
  cell(row: Row, previous: Row | undefined): ComponentChildren;
  sortKey?(row: Row): SortKey;
}

type Order = [title: string, reversed: boolean];

/** How a table is sorted: at first by the column with this title, or else as its rows come. */
export function savedOrder(key: string, title = ""): Signal<Order> {
  return saved(key, [title, false], isPair(isString, isBoolean));
}

interface TableProps<Row> {
  label: string;
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  /** In rem. Every row has this height, which lets the table render only those in view. */
  rowHeight?: number;
  order: Signal<Order>;
  isSelected?(row: Row): boolean;
  onSelect?(row: Row): void;
  /** Told of the row under the mouse or the keyboard's focus, and then that there is none. */
  onPoint?(row: NoInfer<Row> | undefined): void;
}

const SPARE_ROWS = 6;
const names = new Intl.Collator("en", { numeric: true });

function compare(a: SortKey, b: SortKey): number {
  if (typeof a === "string" && typeof b === "string") return names.compare(a, b);
  if (a > b) return 1;
  return a < b ? -1 : 0;
}

/** A sortable table that stays quick with any number of rows. Arrow keys move, Enter selects. */
export function Table<Row>(props: TableProps<Row>): JSX.Element {
  const { label, rows, columns, order, rowHeight = 2.25, isSelected, onSelect, onPoint } = props;
  const [sortTitle, reversed] = order.value;
  const [scrollTop, setScrollTop] = useState(0);
  const [cursor, setCursor] = useState(0);
  const scroller = useRef<HTMLDivElement>(null);
  const { height } = useSize(scroller);
  const rem = pixelsPerRem();
  const headerRem = columns.some(({ picture }) => picture) ? 4 : 2;
  const rowPixels = Math.round(rowHeight * rem);

  const sortColumn = columns.find(({ title, id = title }) => id === sortTitle);
  const descending = Boolean(sortColumn?.numeric) !== reversed;
  const direction = descending ? "descending" : "ascending";
  const sorted = useMemo(() => {
    const key = sortColumn?.sortKey;
    return key ? [...rows].sort((a, b) => compare(key(a), key(b)) * (descending ? -1 : 1)) : rows;
  }, [rows, order.value]);

  function reveal(index: number): void {
    const box = scroller.current;
    if (!box) return;
    const lowest = (index + 1) * rowPixels + headerRem * rem - box.clientHeight;
    box.scrollTop = Math.min(index * rowPixels, Math.max(box.scrollTop, lowest));
    setScrollTop(box.scrollTop);
    setCursor(index);
  }

  const firstSelected = isSelected ? sorted.findIndex(isSelected) : -1;
  useLayoutEffect(() => {
    const atCursor = sorted[cursor];
    if (firstSelected >= 0 && !(atCursor && isSelected?.(atCursor))) reveal(firstSelected);
  }, [firstSelected]);

  function onKeyDown(event: KeyboardEvent, row: Row, index: number): void {
    if (event.target !== event.currentTarget) return;
    const page = Math.floor(height / rowPixels) - 1;
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: sorted.length,
      Home: -sorted.length,
    };
    const step = steps[event.key];
    if (step !== undefined) {
      const next = Math.max(0, Math.min(sorted.length - 1, index + step));
      reveal(next);
      requestAnimationFrame(() =>
        scroller.current?.querySelector<HTMLElement>(`[aria-rowindex="${next + 2}"]`)?.focus(),
      );
    } else if (event.key === "Enter" || event.key === " ") onSelect?.(row);
    else return;
    event.preventDefault();
  }

  const inView = Math.ceil(height / rowPixels);
  const top = Math.min(Math.floor(scrollTop / rowPixels), sorted.length - inView);
  const start = Math.max(0, top - SPARE_ROWS);
  const end = Math.min(sorted.length, start + inView + 2 * SPARE_ROWS);
  const tabStop = cursor >= start && cursor < end ? cursor : Math.max(0, top);

  return (
    <div
      class="table"
      ref={scroller}
      onScroll={({ currentTarget }) => setScrollTop(currentTarget.scrollTop)}
    >
      <table aria-label={label} aria-rowcount={sorted.length + 1}>
        <thead>
          <tr aria-rowindex={1} style={{ height: `${headerRem}rem` }}>
            {columns.map((column) => {
              const { title, id = title } = column;
              const active = column === sortColumn;
              return (
                <th
                  key={id}
                  scope="col"
                  title={column.hint}
                  class={column.numeric ? "numeric" : undefined}
                  style={{ width: column.width }}
                  aria-sort={active ? direction : undefined}
                >
                  {column.sortKey ? (
                    <button
                      type="button"
                      onClick={() => {
                        order.value = [id, active && !reversed];
                      }}
                    >
                      {column.picture}
                      {title}
                    </button>
                  ) : (
                    title
                  )}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody
          style={{
            "--above": `${start * rowPixels}px`,
            "--below": `${(sorted.length - end) * rowPixels}px`,
          }}
        >
          {sorted.slice(start, end).map((row, offset) => {
            const index = start + offset;
            return (
              <tr
                key={index}
                aria-rowindex={index + 2}
                aria-current={isSelected?.(row) || undefined}
                class={onSelect && "selectable"}
                style={{ height: `${rowPixels}px` }}
                tabIndex={index === tabStop ? 0 : -1}
                onKeyDown={(event) => onKeyDown(event, row, index)}
                onPointerEnter={({ pointerType }) => {
                  if (pointerType === "mouse") onPoint?.(row);
                }}
                onPointerLeave={() => onPoint?.(undefined)}
                onFocus={({ currentTarget }) => {
                  if (currentTarget.matches(":focus-visible")) onPoint?.(row);
                }}
                onBlur={() => onPoint?.(undefined)}
                onClick={() => {
                  setCursor(index);
                  onSelect?.(row);
                }}
              >
                {columns.map((column) => (
                  <td
                    key={column.id ?? column.title}
                    class={column.numeric ? "numeric" : undefined}
                  >
                    {column.cell(row, sorted[index - 1])}
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
