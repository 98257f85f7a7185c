import type { JSX } from "preact";
import { SLOTS } from "../shell/views.js";
import { counting, total } from "../state/count.js";
import { BigNumber } from "../ui/big-number.js";
import { TaskStatus } from "../ui/progress.js";

export function CountTab(): JSX.Element {
  return (
    <>
      {total.value !== undefined && <BigNumber value={total.value} />}
      <TaskStatus task={counting} label="Counting" />
      {SLOTS.Instances && <SLOTS.Instances />}
    </>
  );
}
