// The first stage of lesson 10: the reader tells feed-forward loops from other sets of three genes.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { useTask } from "../../shared/state/task.js";
import { Board, FoundSlots, keyOf, type Place, toggled, verdictColor } from "./board.js";
import { dataOf, type NamedEdge, useLatestResult, withNetwork } from "./practice.js";
import { useGoal } from "./progress.js";

const PLACES: Record<string, Place> = {
  A: [24, 20],
  B: [24, 108],
  C: [104, 64],
  D: [184, 20],
  E: [184, 108],
  F: [264, 64],
};
const ARCS = ["AB", "AC", "BC", "CD", "DE", "EC", "DF", "EF"].map(([a, b]): NamedEdge => [a, b]);

/** What three connected vertices of this network can be, with the verdict on them. */
const VERDICTS = {
  ffl: "Yes: one reaches another both directly and by a detour.",
  feedback: "No: these arrows run in a circle. That is a feedback loop.",
  cascade: "No: a cascade has the detour, but not the direct route.",
  "fan-out:3": "No: one regulates two that leave each other alone.",
  "fan-in:3": "No: two that leave each other alone regulate one.",
};

function classify(): Promise<Map<string, string>> {
  return withNetwork({ ...dataOf(ARCS), directed: true }, async (network) => {
    const verdicts = new Map<string, string>();
    for (const [motif, verdict] of Object.entries(VERDICTS)) {
      const { instances } = await network.instances(motif, { limit: 100 });
      for (const instance of instances) verdicts.set(keyOf(instance), verdict);
    }
    return verdicts;
  });
}

export function FeedForwardPuzzle(): JSX.Element {
  const verdicts = useLatestResult(useTask(classify, [])) ?? new Map<string, string>();
  const [picked, setPicked] = useState<string[]>([]);
  const [found, setFound] = useState<string[]>([]);
  const loops = [...verdicts.keys()].filter((key) => verdicts.get(key) === VERDICTS.ffl);
  const complete = picked.length === 3;
  const isLoop = loops.includes(keyOf(picked));
  useGoal(found.length > 0 && found.length === loops.length, false);
  if (verdicts.size === 0) return <div class="puzzle" />;

  function toggle(name: string): void {
    const next = toggled(picked, name, 3);
    setPicked(next);
    if (loops.includes(keyOf(next))) setFound([...new Set([...found, keyOf(next)])]);
  }

  return (
    <div class="puzzle">
      <Board
        width={288}
        height={128}
        radius={15}
        places={PLACES}
        edges={ARCS}
        directed
        picked={picked}
        color={verdictColor(complete, isLoop)}
        onToggle={toggle}
      />
      <p role="status" data-testid="verdict">
        {complete
          ? (verdicts.get(keyOf(picked)) ?? "No: these three are not connected.")
          : `Pick ${3 - picked.length} more.`}
      </p>
      <FoundSlots found={found} of={loops.length}>
        <MotifPicture motif="ffl" size={30} label="The feed-forward loop" />
      </FoundSlots>
    </div>
  );
}
