// Shows counts of any size, and keeps them exact when they are copied.
import type { JSX } from "preact";
import { grouped, readable } from "./format.js";

/** A count that reads at a glance. Hovering shows every digit, and copying gives every digit. */
export function BigNumber(props: { value: bigint | number; maxDigits?: number }): JSX.Element {
  const { value, maxDigits } = props;
  return (
    <data class="number" value={String(value)} title={grouped(value)}>
      {readable(value, maxDigits)}
    </data>
  );
}

/** A `copy` listener that puts exact digits in place of each big number in the selection. */
export function copyExactNumbers(event: ClipboardEvent): void {
  const selected = getSelection();
  if (!selected || selected.isCollapsed || !event.clipboardData) return;
  const numbers = [...document.querySelectorAll<HTMLDataElement>("data.number")].filter((number) =>
    selected.containsNode(number, true),
  );
  const touched = numbers.flatMap((number) => {
    const part = selected.getRangeAt(0).cloneRange();
    if (number.contains(part.startContainer) === false) part.setStart(number, 0);
    if (number.contains(part.endContainer) === false) part.setEnd(number, number.childNodes.length);
    return part.toString() ? [{ shown: part.toString(), exact: number.value }] : [];
  });
  if (touched.length === 0) return;
  let rest = selected.toString();
  let text = "";
  for (const { shown, exact } of touched) {
    const at = rest.indexOf(shown);
    if (at < 0) continue;
    text += rest.slice(0, at) + exact;
    rest = rest.slice(at + shown.length);
  }
  event.clipboardData.setData("text/plain", (text + rest).trim());
  event.preventDefault();
}
