// The page's icons, as paths on a grid of 16 by 16.
import type { JSX } from "preact";

const PATHS = {
  book: "M8 4C6.5 2.8 4 2.6 1.8 3v9.5c2.2-.4 4.7-.2 6.2 1 1.5-1.2 4-1.4 6.2-1V3C12 2.6 9.5 2.8 8 4zm0 0v9.5",
  chevron: "m4 6 4 4 4-4",
  close: "m4 4 8 8m0-8-8 8",
  copy: "M6 6h7.5v7.5H6zM3.5 10h-1V2.5H10v1",
  download: "M8 2.5v8M4.8 7.5 8 10.7l3.2-3.2M2.5 13.5h11",
  edit: "m2.5 13.5.7-3.2 7.6-7.6 2.5 2.5-7.6 7.6zM9.2 4.3l2.5 2.5",
  narrow: "M2.5 3h11L9.5 8.2v4l-3 1.3V8.2z",
  redo: "m10.5 3 3 3-3 3m3-3H6a3.5 3.5 0 0 0 0 7h3",
  undo: "m5.5 3-3 3 3 3m-3-3H10a3.5 3.5 0 0 1 0 7H7",
  fit: "M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10",
  link: "m6.2 9.8 3.6-3.6M7 4.5l1.2-1.2a3.2 3.2 0 0 1 4.5 4.5L11.5 9M9 11.5l-1.2 1.2a3.2 3.2 0 0 1-4.5-4.5L4.5 7",
  help: "M14.3 8A6.3 6.3 0 1 1 1.7 8a6.3 6.3 0 0 1 12.6 0zM6.1 6.3a1.9 1.9 0 1 1 2.9 1.6c-.6.4-1 .7-1 1.4m0 2v.1",
  check: "m3 8.5 3.2 3.2L13 4.8",
  minus: "M3.5 8h9",
  moon: "M13.5 9.5a5.8 5.8 0 1 1-7-7 5.2 5.2 0 0 0 7 7z",
  open: "M8 10.7v-8M4.8 5.7 8 2.5l3.2 3.2M2.5 10.5v3h11v-3",
  plus: "M3.5 8h9M8 3.5v9",
  search: "M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0zm-1.2 3.3 3.4 3.4",
  sun: "M10.7 8a2.7 2.7 0 1 1-5.4 0 2.7 2.7 0 0 1 5.4 0zM8 1.3v1.2m0 11v1.2M1.3 8h1.2m11 0h1.2M3.3 3.3l.8.8m7.8 7.8.8.8m0-9.4-.8.8m-7.8 7.8-.8.8",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
