// A grid of motifs that renders only the rows in view. Arrow keys move, and Enter picks.
import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { MotifCount } from "../../engine/index.js";
import { asEdges } from "../../shared/pictures/as-edges.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { entryKey } from "../../shared/state/query.js";
import { pixelsPerRem, useSize } from "../../shared/ui/use-size.js";

type Pictured = Pick<MotifCount, "graph6" | "motif" | "title">;

const TILE_WIDTH_REM = 5.3;
const TILE_HEIGHT_REM = 6;
const SPARE_ROWS = 1;

export function Gallery<Entry extends Pictured>(props: {
  motifs: readonly Entry[];
  /** What stands under a motif's picture, and what hovering adds. */
  caption(motif: Entry): ComponentChildren;
  detail(motif: Entry): string;
  /** Changes when the motifs are arranged anew. */
  order: unknown;
  /** An index, or -1. */
  selected: number;
  onPick(index: number): void;
}): JSX.Element {
  const { motifs, caption, detail, selected, onPick } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [scrollTop, setScrollTop] = useState(0);
  const [cursor, setCursor] = useState(0);
  const { width, height } = useSize(scroller);
  const rem = pixelsPerRem();
  const columns = Math.max(1, Math.floor(width / (TILE_WIDTH_REM * rem)));
  const rowPixels = Math.round(TILE_HEIGHT_REM * rem);
  const rowsInView = Math.ceil(height / rowPixels);

  function moveTo(index: number): void {
    const box = scroller.current;
    if (!box) return;
    const top = Math.floor(index / columns) * rowPixels;
    box.scrollTop = Math.min(top, Math.max(box.scrollTop, top + rowPixels - box.clientHeight));
    setScrollTop(box.scrollTop);
    setCursor(index);
  }

  // A new order starts from the top; only a new choice scrolls to the chosen motif.
  const chosen = motifs[selected]?.motif;
  useLayoutEffect(() => {
    if (selected >= 0) moveTo(selected);
  }, [chosen]);
  useLayoutEffect(() => moveTo(0), [props.order]);

  function onKeyDown(event: KeyboardEvent): void {
    const target = {
      ArrowRight: cursor + 1,
      ArrowLeft: cursor - 1,
      ArrowDown: cursor + columns,
      ArrowUp: cursor - columns,
      PageDown: cursor + columns * rowsInView,
      PageUp: cursor - columns * rowsInView,
      Home: 0,
      End: motifs.length,
    }[event.key];
    if (target !== undefined) moveTo(Math.max(0, Math.min(motifs.length - 1, target)));
    else if (event.key === "Enter" || event.key === " ") onPick(cursor);
    else return;
    event.preventDefault();
  }

  const firstRow = Math.max(0, Math.floor(scrollTop / rowPixels) - SPARE_ROWS);
  const start = firstRow * columns;
  const tiles = motifs.slice(start, start + (rowsInView + 1 + 2 * SPARE_ROWS) * columns);
  return (
    <div
      class="census-gallery"
      ref={scroller}
      role="listbox"
      tabIndex={0}
      aria-label="Motifs found"
      aria-activedescendant={tiles[cursor - start] && `${id}-${cursor}`}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget }) => setScrollTop(currentTarget.scrollTop)}
    >
      <div
        style={{
          height: `${Math.ceil(motifs.length / columns) * rowPixels}px`,
          paddingTop: `${firstRow * rowPixels}px`,
          gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
          gridAutoRows: `${rowPixels}px`,
        }}
      >
        {tiles.map((motif, offset) => {
          const index = start + offset;
          return (
            <button
              key={motif.motif}
              id={`${id}-${index}`}
              type="button"
              class={index === cursor ? "census-tile cursor" : "census-tile"}
              role="option"
              tabIndex={-1}
              aria-selected={index === selected}
              aria-posinset={index + 1}
              aria-setsize={motifs.length}
              title={`${motif.title ?? asEdges(motif.motif)} · ${detail(motif)}`}
              onClick={() => {
                scroller.current?.focus({ preventScroll: true });
                setCursor(index);
                onPick(index);
              }}
            >
              <MotifPicture motif={entryKey(motif)} size={54} />
              {caption(motif)}
            </button>
          );
        })}
      </div>
    </div>
  );
}
