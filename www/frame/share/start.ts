import { openExample } from "../../shared/examples/open-example.js";
import { chooseMotif, motif } from "../../shared/state/motif.js";
import { current, opening } from "../../shared/state/network.js";
import { notice } from "../../shared/state/notices.js";
import { fromFragment, isSessionFragment } from "./link.js";
import { earlierSession, keepAcrossReloads } from "./reload.js";
import { restoreSession } from "./session.js";

async function followLink(): Promise<void> {
  const fragment = location.hash;
  if (!isSessionFragment(fragment)) return;
  await restoreSession("the link", () => fromFragment(fragment));
  // From here on a reload should bring back the reader's own changes, not the link.
  history.replaceState(null, "", location.pathname + location.search);
}

/** Fills the screen: from the link, else as it was before a reload, else with Figure 1. */
export async function startSession(): Promise<void> {
  const earlier = earlierSession();
  const isEmpty = (): boolean => !current.peek() && opening.status.peek() !== "running";
  await followLink();
  let problem = notice.peek();
  if (isEmpty() && earlier) await restoreSession("your last network", earlier);
  problem ??= notice.peek();
  if (!motif.peek()) await chooseMotif("bull");
  if (isEmpty()) await openExample("figure1");
  if (problem) notice.value = problem;
  keepAcrossReloads();
  addEventListener("hashchange", followLink);
}
